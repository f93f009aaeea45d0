import { afterEach, beforeEach, describe, expect, jest, test } from '@jest/globals'
import { spawnSync } from 'node:child_process'
import { appendFileSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { hook } from '../../src/cli/subcommands/hook.js'
import { prePush } from '../../src/cli/subcommands/pre-push.js'
import { runSetup, undoSetup } from '../../src/cli/subcommands/setup/run.js'
import { hookUrl, NOTES_REFSPEC, defaultRemote } from '../../src/cli/travel/chosen-remote.js'
import { writeHookFile } from '../../src/cli/travel/hook-file.js'
import { CALLING_LINES, LEFTHOOK_LINES } from '../../src/cli/travel/hook-script.js'
import { outerPull } from '../../src/cli/travel/outer-pull.js'
import { textAt } from '../../src/cli/travel/own-files.js'
import { publishAll } from '../../src/cli/travel/travel.js'
import { GitConfig } from '../../src/git/config.js'
import { saysDryRun } from '../../src/git/outer-push.js'
import { gnotesHere, withContext } from '../rig/gnotes-here.js'
import { Repo } from '../rig/repo.js'
import { posixTest, useWorld, world } from '../rig/setup.js'

const HOOK = '.git/hooks/reference-transaction'

const inClone = (name: string) => join(world.work.path, name)
const configure = (text: string) => appendFileSync(inClone('.git/config'), `${text}\n`)
const configOf = (...settings: string[][]) =>
  new GitConfig(settings.map(([key, value]) => ({ scope: 'local', key, value })))

afterEach(() => {
  jest.restoreAllMocks()
})

test.each([
  [['origin'], 'origin'],
  [['upstream'], 'upstream'],
  [['fork', 'origin'], 'origin'],
  [['fork', 'upstream'], undefined],
])('of the remotes %j, setup chooses %s unasked', (names, chosen) => {
  expect(defaultRemote(configOf(...names.map((name) => [`remote.${name}.url`, name])))).toBe(chosen)
})

test('of several push addresses, a mirror gets no notes', () => {
  const pushUrls = ['/mirror', '/app'].map((url) => ['remote.origin.pushurl', url])
  expect(hookUrl(configOf(['remote.origin.url', '/app'], ...pushUrls), 'origin')).toBe('/app')
})

test.each([
  ['--dry-run origin', true],
  ['--dry', true],
  ['-fn origin', true],
  ['-n --no-dry-run', false],
  ['-o -n origin', false],
  ['origin main', false],
])('"git push %s" is a dry run: %s', (words, isDry) => {
  expect(saysDryRun(words.split(' '))).toBe(isDry)
})

test.each(['pull fork main', 'pull --rebase fork', 'pull -s ours fork'])(
  '"git %s" is known as a pull from the fork',
  async (action) => {
    expect(await outerPull(action, {})).toMatchObject({ remote: 'fork' })
  },
)

describe('in a clone', () => {
  useWorld()

  describe('whose notes travel with origin', () => {
    const published = () => world.origin.refs('refs/notes')
    const publish = (env = {}) => withContext((context) => publishAll(context, 'origin'), env)

    beforeEach(() => {
      configure(`[remote "origin"]\nfetch = ${NOTES_REFSPEC}`)
      world.work.appendNote(world.head, 'Mine')
    })

    test('a push to another remote sends no notes, under either hook', async () => {
      const fork = world.repository('octo/fork')
      configure(`[remote "fork"]\nurl = ${JSON.stringify(fork.path)}`)
      configure('fetch = +refs/heads/*:refs/remotes/fork/*')
      configure('fetch = +refs/heads/both:refs/remotes/origin/both')
      await gnotesHere(hook, ['pushed', 'refs/remotes/fork/main'])
      await gnotesHere(hook, ['pushed', 'refs/remotes/origin/both'])
      await gnotesHere(prePush, ['fork', fork.path])
      expect([published(), fork.refs('refs/notes')]).toEqual([[], []])
    })

    test('a pull from another remote merges no notes', async () => {
      const fork = world.repository('octo/fork')
      configure(`[remote "fork"]\nurl = ${JSON.stringify(fork.path)}`)
      fork.importNotes('refs/notes/commits', [[world.head, 'Theirs\n']])
      await gnotesHere(hook, ['pulled'], { GIT_REFLOG_ACTION: 'pull fork main' })
      expect(world.work.note(world.head)).toBe('Mine\n')
    })

    test('a push sends no private ref, and does not undo a rewrite on the remote', async () => {
      const { origin, work, head } = world
      configure('[gnotes]\nprivate = Diary/*')
      work.appendNote(head, 'Secret', 'diary/today')
      await publish()
      expect(published()).toEqual(['refs/notes/commits'])
      origin.git('update-ref', '-d', 'refs/notes/commits')
      origin.appendNote(head, 'Rewritten')
      expect(await publish()).toContain('refs/notes/commits was rewritten on origin')
      expect(origin.note(head)).toBe('Rewritten\n')
    })

    test.each(['GITHUB_TOKEN', 'GH_TOKEN', 'CI_JOB_TOKEN'])(
      'a note that holds %s is not sent, and the hook only warns',
      async (name) => {
        const token = 'ghs_0123456789abcdefghij'
        world.work.appendNote(world.head, token)
        expect(await publish({ [name]: token })).toMatch(/^warning: notes were not synced: .*token/)
        expect(published()).toEqual([])
      },
    )
  })

  test("of another repository, the Action's sync publishes nothing", async () => {
    const other = Repo.init(join(world.folder, 'other'), world.env)
    other.git('remote', 'add', 'origin', `${world.server.url}/octo/other`)
    other.appendNote(other.commit('Elsewhere'), 'Theirs')
    const { errors } = await world.action({ command: 'sync' }, { workspace: other.path })
    expect(errors).toContain('would publish its notes')
    expect(world.origin.refs('refs/notes')).toEqual([])
  })

  describe('setup', () => {
    const setUp = () => withContext((context) => runSetup(context, undefined))

    // Without a remote, setup has nothing to fetch.
    beforeEach(() => void world.work.git('config', '--remove-section', 'remote.origin'))

    test("and its undo leave a person's own hooks as they are", async () => {
      const hooks = [HOOK, '.git/hooks/pre-push'].map((name) => world.work.script(name, 'exit 0'))
      const before = hooks.map(textAt)
      await setUp()
      expect(hooks.map(textAt)).toEqual(before)
      await withContext((context) => undoSetup(context.repository))
      expect(hooks.map(textAt)).toEqual(before)
    })

    posixTest.each(['core.hooksPath', 'a link'])(
      'writes nothing into a folder of hooks that is shared by %s',
      async (way) => {
        const shared = inClone('shared-hooks')
        mkdirSync(shared)
        if (way === 'a link') symlinkSync(shared, inClone('.git/hooks'))
        else configure('[core]\nhooksPath = shared-hooks')
        await setUp()
        expect(readdirSync(shared)).toEqual([])
      },
    )
  })

  describe('whose gnotes always fails', () => {
    const calls = () => textAt(join(world.folder, 'calls'))
    const shell = (line: string, env = {}) => {
      const PATH = [join(world.folder, 'bin'), world.env.PATH].join(delimiter)
      const options = { cwd: world.work.path, env: { ...world.env, PATH, ...env } }
      return spawnSync('sh', ['-c', line], { ...options, encoding: 'utf8' })
    }

    beforeEach(() => {
      world.work.script('../bin/gnotes', `echo "$*" >>'${world.folder}/calls'; exit 1`)
      // The hook prefers the program that wrote it, which here would be jest.
      jest.replaceProperty(process, 'argv', [process.execPath, inClone('gone')])
      for (const name of [HOOK, '.git/gnotes/hook']) writeHookFile(inClone(name))
    })

    posixTest('the hook succeeds after a fetch, a pull and a new note', () => {
      const { status } = shell(
        ['refs/gnotes/fetched/commits.tip', 'ORIG_HEAD', 'refs/notes/commits']
          .map((ref) => `echo 0 ${world.head} ${ref} | ${HOOK} committed`)
          .join(' && '),
        { GIT_REFLOG_ACTION: 'pull origin main' },
      )
      expect([status, calls()]).toEqual([0, 'hook fetched\nhook pulled\nhook refresh\n'])
    })

    posixTest('git goes on, and only a push that has happened sends notes', () => {
      world.work.appendNote(world.head, 'Mine')
      const quiet = shell(
        `git push -qn origin main:dry && git fetch -q origin topic/1 &&
         git update-ref refs/remotes/origin/push HEAD && git branch other`,
      )
      expect(quiet.status).toBe(0)
      expect(calls()).not.toContain('pushed')
      expect(shell('git push -q origin main:new').status).toBe(0)
      expect(calls()).toContain('hook pushed refs/remotes/origin/new\n')
    })

    posixTest("the lines for a person's own hook keep its input and its exit status", () => {
      world.work.script('.git/gnotes/hook', 'cat >/dev/null; exit 1')
      world.work.script('first', `${CALLING_LINES}\ncat`)
      world.work.script('last', `(exit $1)\n${CALLING_LINES}`)
      const lefthook = /run: (.*)/.exec(LEFTHOOK_LINES)[1]
      const { stdout } = shell(
        `printf 'a $b\\nc\\n' | ./first; ./last 3; echo $?; ./last 0; echo $?; ${lefthook}; echo $?`,
      )
      expect(stdout).toBe('a $b\nc\n3\n0\n0\n')
    })
  })
})
