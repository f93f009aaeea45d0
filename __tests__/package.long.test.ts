import { expect, test } from '@jest/globals'
import { cpSync, readdirSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { Repo } from './rig/repo.js'
import { execute } from './rig/runner.js'
import { posixTest, useWorld, world } from './rig/setup.js'

useWorld()

/** The project as a fresh clone has it, with nothing installed. */
function freshCopy() {
  const copy = Repo.init(join(world.folder, 'project'), world.env)
  for (const path of ['package.json', 'package-lock.json', '.npmrc', 'dist', 'scripts'])
    cpSync(resolve(path), join(copy.path, path), { recursive: true })
  copy.git('add', '.')
  copy.commit('Release')
  return copy
}

async function succeed(command: string[], cwd: string) {
  const run = await execute(command, {
    cwd,
    env: {
      ...world.env,
      ...world.credentials,
      npm_config_offline: 'true',
      npm_config_update_notifier: 'false',
    },
  })
  expect(run).toMatchObject({ code: 0 })
  return run.stdout
}

posixTest.each(['npm pack', 'a git URL'])(
  'installed from %s, gnotes writes a note to a remote',
  async (way) => {
    const { path } = freshCopy()
    let source = `git+${pathToFileURL(path)}`
    if (way === 'npm pack') {
      await succeed(['npm', 'pack'], path)
      source = join(
        path,
        readdirSync(path).find((name) => name.endsWith('.tgz')),
      )
    }
    const prefix = join(world.folder, 'global')
    await succeed(
      ['npm', 'install', '--global', '--allow-git=all', '--prefix', prefix, source],
      world.workspace,
    )
    await succeed(
      [join(prefix, 'bin/gnotes'), '--remote', world.url, 'add', '-m', way, 'main'],
      world.workspace,
    )
    expect(world.origin.note(world.head)).toBe(`${way}\n`)
    await succeed([join(prefix, 'bin/gnotes'), 'report', '-o', 'page.html'], world.work.path)
  },
)

test('the demo runs without an install, shows every job once and a failed check, and leaves a page', async () => {
  const output = await succeed([process.execPath, 'scripts/demo.js'], freshCopy().path)
  const lines = output.match(/^ {4}Tests passed on .*/gm)
  expect([lines.length, new Set(lines).size]).toEqual([6, 6])
  expect(output).toContain('1 of 2 checks failed: size.app is 44.9 kB')
  expect(readFileSync(output.trim().split('\n').at(-1), 'utf8')).toContain('Add a date picker')
})
