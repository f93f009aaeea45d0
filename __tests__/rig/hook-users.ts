import { existsSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect } from '@jest/globals'
import { shell, type } from './person.js'
import { world } from './setup.js'

// The tools that people have in their hooks, each with a check that reads its input and can refuse.

let serial = 0

const GUARD = 'echo "$PRE_COMMIT_REMOTE_BRANCH $(cat)" >>.git/seen; [ -z "$REFUSE" ]'

async function expectGuardWorks() {
  const seen = join(world.work.path, '.git/seen')
  const { work, origin } = world
  work.commit('Guarded', { 'guarded.txt': `${++serial}` })
  expect((await shell('git push -q', { env: { REFUSE: '1' } })).code).toBe(1)
  expect(origin.tip('main')).not.toBe(work.tip('main'))
  rmSync(seen)
  await type('git push -q')
  expect(readFileSync(seen, 'utf8').match(/.*refs\/heads\/main.*/g)).toHaveLength(1)
}

async function expectFileIsUploaded() {
  const content = `${++serial}`
  world.work.commit('Large', { 'large.bin': content })
  const [, id] = /sha256:(\w+)/.exec(world.work.git('show', 'HEAD:large.bin'))
  await type('git push -q')
  expect(
    existsSync(join(world.origin.path, 'lfs/objects', id.slice(0, 2), id.slice(2, 4), id)),
  ).toBe(true)
}

export const HOOK_USERS = {
  'git-lfs': {
    async install() {
      world.work.git('config', 'lfs.url', pathToFileURL(world.origin.path).href)
      await type("git lfs install --local && git lfs track '*.bin'")
    },
    expectItWorks: expectFileIsUploaded,
  },
  husky: {
    async install() {
      world.work.write('.husky/pre-push', `${GUARD}\n`)
      await type('husky')
    },
    expectItWorks: expectGuardWorks,
  },
  lefthook: {
    async install() {
      world.work.script('guard', GUARD)
      world.work.write(
        'lefthook.yml',
        `# ${++serial}\npre-push:\n  commands:\n    guard:\n      run: ./guard\n      use_stdin: true\n`,
      )
      await type('lefthook install')
    },
    expectItWorks: expectGuardWorks,
  },
  'pre-commit': {
    async install() {
      world.work.script('guard', GUARD)
      const hook = {
        id: 'guard',
        name: 'guard',
        entry: './guard',
        language: 'script',
        stages: ['push'],
        always_run: true,
      }
      world.work.commit('Add hooks', {
        '.pre-commit-config.yaml': JSON.stringify({ repos: [{ repo: 'local', hooks: [hook] }] }),
      })
      await type('pre-commit install -t pre-push')
    },
    expectItWorks: expectGuardWorks,
  },
}

/** In both directions. */
export async function expectNotesTravel() {
  const { origin, work, head } = world
  const [theirs, mine] = ['theirs', 'mine'].map((who) => `${who} ${++serial}`)
  origin.appendNote(head, theirs)
  await type('git fetch -q')
  expect(work.note(head)).toContain(theirs)
  work.appendNote(head, mine)
  await type('git push -q')
  expect(origin.note(head)).toContain(mine)
}
