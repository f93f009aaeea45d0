import { describe, expect, test } from '@jest/globals'
import { cpSync, mkdirSync } from 'node:fs'
import { createServer, request } from 'node:http'
import { join } from 'node:path'
import { plain, WRITE_TOKEN } from '../rig/git-server.js'
import type { Repo } from '../rig/repo.js'
import { execute } from '../rig/runner.js'
import { posixTest, useWorld, world } from '../rig/setup.js'

useWorld()

const HELPER = `!f() { echo username=u; echo password=${WRITE_TOKEN}; }; f`
const global = (...args: string[]) => world.work.git('config', '--global', '--add', ...args)
const requireHeader = (name: string) =>
  world.server.on(
    'any',
    ({ headers }) => (headers[name] ? undefined : plain(400, `No ${name}`)),
    Infinity,
  )

/** Puts settings in a file that the global ones include under this condition. */
function includeIf(condition: string, key: string, value: string) {
  const file = join(world.folder, 'included.config')
  world.work.git('config', '--file', file, key, value)
  global(`includeIf.${condition}.path`, file)
}

/** Starts a forward proxy that marks the requests it passes on, only to this test's server. */
async function startProxy() {
  const proxy = createServer((incoming, outgoing) => {
    const { pathname, search } = new URL(incoming.url)
    const options = { method: incoming.method, headers: { ...incoming.headers, via: 'proxy' } }
    const forwarded = request(world.server.url + pathname + search, options, (reply) =>
      reply.pipe(outgoing.writeHead(reply.statusCode, reply.headers)),
    )
    incoming.pipe(forwarded.on('error', () => outgoing.destroy()))
  }).unref()
  await new Promise((resolve) => proxy.listen(0, '127.0.0.1', resolve))
  requireHeader('via')
  return `http://127.0.0.1:${proxy.address().port}`
}

interface Row {
  /** The options to give to `git clone`. */
  clone?: string[]
  /** Whether the setting supplies credentials of its own. */
  authenticates?: boolean
  /**
   * Whether the setting concerns a remote's name or git's credentials, which the Action does not
   * use.
   */
  isCliOnly?: boolean
  apply?: (clone: Repo) => unknown
}

const SETTINGS: Record<string, Row> = {
  'a credential helper from includeIf gitdir': {
    authenticates: true,
    isCliOnly: true,
    apply: (clone) => includeIf(`gitdir:${clone.path}/`, 'credential.helper', HELPER),
  },
  'a credential helper from includeIf onbranch, after one that it resets': {
    authenticates: true,
    isCliOnly: true,
    apply: () => {
      global('credential.helper', '!f() { echo username=u; echo password=wrong; }; f')
      includeIf('onbranch:main', 'credential.helper', '')
      world.work.git(
        'config',
        '--file',
        join(world.folder, 'included.config'),
        '--add',
        'credential.helper',
        HELPER,
      )
    },
  },
  "a credential helper that reads the repository's own settings": {
    authenticates: true,
    isCliOnly: true,
    apply: (clone) => {
      clone.git('config', 'team.token', WRITE_TOKEN)
      global('credential.helper', HELPER.replace(WRITE_TOKEN, '$(git config team.token)'))
    },
  },
  'a header from includeIf hasconfig': {
    apply: () => {
      includeIf(`hasconfig:remote.*.url:${world.server.url}/**`, 'http.extraHeader', 'X-Team: a')
      requireHeader('x-team')
    },
  },
  "a gateway's headers": {
    apply: (clone) => {
      global('http.extraHeader', 'X-Team: a')
      global(`http.${world.server.url}/.extraHeader`, 'X-Gateway-Pass: ok')
      global('http.https://*.example.com/.extraHeader', 'X-Elsewhere: secret')
      clone.git('config', `http.${world.url}.extraHeader`, 'X-Repository: app')
      for (const name of ['x-team', 'x-gateway-pass', 'x-repository']) requireHeader(name)
      world.server.on(
        'any',
        ({ headers }) => headers['x-elsewhere'] && plain(400, 'Leak'),
        Infinity,
      )
    },
  },
  'insteadOf, whose result another rule would match': {
    apply: (clone) => {
      clone.git('remote', 'set-url', 'origin', 'hub:octo/app')
      global(`url.${world.server.url}/.insteadOf`, 'hub:')
      global(`url.${world.server.url}/nowhere/.insteadOf`, `${world.server.url}/`)
    },
    isCliOnly: true,
  },
  'insteadOf that leads to a folder': {
    apply: () => global(`url.${world.folder}/server/.insteadOf`, `${world.server.url}/`),
  },
  'pushInsteadOf, away from a server that only serves': {
    apply: () => {
      global(`url.${world.folder}/server/.pushInsteadOf`, `${world.server.url}/`)
      world.server.settings['http.receivepack'] = 'false'
    },
  },
  'a relative URL': {
    isCliOnly: true,
    apply: (clone) => clone.git('remote', 'set-url', 'origin', '../server/octo/app.git'),
  },
  'http.proxy': { apply: async () => global('http.proxy', await startProxy()) },
  'remote.origin.proxy': {
    apply: async (clone) => clone.git('config', 'remote.origin.proxy', await startProxy()),
  },
  'push, pack, fetch and colour options': {
    apply: () => {
      const settings = {
        'push.pushOption': 'ci.skip',
        'push.gpgSign': 'true',
        'push.followTags': 'true',
        'push.negotiate': 'true',
        'push.default': 'matching',
        'pack.usePathWalk': 'true',
        'feature.experimental': 'true',
        'transfer.fsckObjects': 'true',
        'fetch.prune': 'true',
        'fetch.pruneTags': 'true',
        'color.ui': 'always',
        'core.useReplaceRefs': 'false',
      }
      for (const entry of Object.entries(settings)) global(...entry)
    },
  },
  'the same over the old protocol and a folder': {
    apply: (clone) => {
      SETTINGS['push, pack, fetch and colour options'].apply(clone)
      SETTINGS['insteadOf that leads to a folder'].apply(clone)
      global('protocol.version', '0')
    },
  },
  'failing pre-push hooks, in a folder and in the settings': {
    apply: (clone) => {
      clone.script('shared-hooks/pre-push', 'exit 1')
      global('core.hooksPath', join(clone.path, 'shared-hooks'))
      global('hook.lint.command', 'false')
      global('hook.lint.event', 'pre-push')
    },
  },
  'a partial clone': { clone: ['--filter=blob:none'] },
  'a shallow clone': { clone: ['--depth=1'] },
  'a mirror clone': { clone: ['--mirror'], isCliOnly: true },
}

async function prepare({ clone: options = [], apply }: Row) {
  world.origin.git('config', 'uploadpack.allowFilter', 'true')
  const clone = world.clone(...options)
  clone.git('remote', 'set-url', 'origin', world.url)
  clone.appendNote(world.head, 'local')
  world.origin.appendNote(world.head, 'remote')
  await apply?.(clone)
  return clone
}

describe.each(Object.entries(SETTINGS))('under %s', (_, row) => {
  posixTest('gnotes writes, reads and syncs', async () => {
    const clone = await prepare(row)
    const cwd = join(clone.path, 'sub')
    mkdirSync(cwd)
    if (!row.authenticates) global('credential.helper', HELPER)
    const gnotes = async (...args: string[]) => {
      const options = { cwd, env: { GIT_CONFIG_COUNT: '0' } }
      const run = await world.gnotes(['--timeout', '30', ...args], options)
      expect(run).toMatchObject({ code: 0 })
      return run.stdout
    }
    await gnotes('--remote', 'origin', 'append', '-m', 'written')
    expect(await gnotes('--remote', 'origin', 'show')).toBe('remote\n\nwritten\n')
    await gnotes('sync')
    expect(world.origin.note(world.head)).toBe('remote\n\nwritten\n\nlocal\n')
  })

  if (row.isCliOnly) return
  posixTest('the Action writes, reads and syncs', async () => {
    const options = { workspace: (await prepare(row)).path }
    await world.succeed({ message: 'written', timeout: 30 }, options)
    const { outputs } = await world.succeed({ command: 'show', timeout: 30 }, options)
    expect(outputs.note).toBe('remote\n\nwritten\n')
    await world.succeed({ command: 'sync', timeout: 30 }, options)
    expect(world.origin.note(world.head)).toBe('remote\n\nwritten\n\nlocal\n')
  })
})

test('settings inherited from "git -c" do not override those that gnotes depends on', async () => {
  const header = `'http.${world.url}.extraHeader'='Authorization: Basic c3RhbGU='`
  const env = { GIT_CONFIG_PARAMETERS: `'push.pushOption'='ci.skip' ${header}` }
  await world.succeed({ message: 'one' }, { env })
  expect(await world.gnotes(['--remote', 'origin', 'append', '-m', 'two'], { env })).toMatchObject({
    code: 0,
  })
  expect(world.origin.note(world.head)).toBe('one\n\ntwo\n')
})

// Only git 2.46 and later know both of these settings.
test('a demand to log in first, and an attribute source, stop no write', async () => {
  global('http.proactiveAuth', 'basic')
  await world.succeed({ message: 'one', timeout: 30 }, { env: { GIT_ATTR_SOURCE: 'HEAD' } })
  expect(world.origin.note(world.head)).toBe('one\n')
})

function copyOfOrigin(name: string) {
  const copy = world.repository(name)
  cpSync(world.origin.path, copy.path, { recursive: true })
  return copy
}

describe('push URLs', () => {
  test('sync lands where it pushes, though it fetches from a mirror that is behind', async () => {
    const { work, origin } = world
    work.git('remote', 'set-url', 'origin', copyOfOrigin('octo/mirror').path)
    work.git('remote', 'set-url', '--push', 'origin', world.url)
    origin.appendNote(world.head, 'remote')
    work.appendNote(world.head, 'local')
    expect(await world.gnotes(['--timeout', '30', 'sync'])).toMatchObject({ code: 0 })
    expect(origin.note(world.head)).toBe('remote\n\nlocal\n')
  })

  test.each(['pushurl', 'url'])(
    'with two URLs in %s, a write names the one that it leaves out, and sync pushes to both',
    async (key) => {
      const { work, origin } = world
      const second = copyOfOrigin('octo/second')
      second.appendNote(world.head, 'second')
      work.git('config', `remote.origin.${key}`, world.url)
      work.git('config', '--add', `remote.origin.${key}`, second.path)
      const written = await world.gnotes(['--remote', 'origin', 'append', '-m', 'first'])
      expect(written).toMatchObject({ code: 0, stderr: expect.stringContaining(second.path) })
      expect(await world.gnotes(['--timeout', '30', 'sync'])).toMatchObject({ code: 0 })
      for (const repo of [work, origin, second])
        expect(repo.note(world.head)).toBe('second\n\nfirst\n')
    },
  )
})

test.each([
  ['fetch', 'blob:none'],
  ['sync', 'blob:none'],
  ['sync', 'tree:0'],
])('%s merges into a %s checkout that has fetched notes with git', async (command, filter) => {
  const { origin } = world
  const long = 'a line that makes a delta worth its while\n'.repeat(50)
  origin.setNote(world.head, long)
  const path = join(world.folder, 'partial')
  const git = async (...args: string[]) =>
    expect(
      await execute(['git', ...args], {
        cwd: world.folder,
        env: { ...world.env, ...world.credentials },
      }),
    ).toMatchObject({ code: 0 })
  await git('clone', `--filter=${filter}`, '--no-checkout', `${world.url}.git`, path)
  await git('-C', path, 'fetch', 'origin', 'refs/notes/*:refs/notes/*')
  origin.appendNote(world.head, 'remote')
  await world.succeed({ command, timeout: 30 }, { workspace: path })
  expect(world.work.git('-C', path, 'notes', 'show')).toBe(`${long}\nremote`)
})

test.each(['blob:none', 'tree:0'])(
  'sync from a %s clone sends notes that it has yet to download',
  async (filter) => {
    const { origin, commits, head } = world
    const fork = copyOfOrigin('octo/fork')
    for (const commit of commits) origin.appendNote(commit, `on ${commit}`)
    origin.appendNote(head, 'and more')
    origin.git('config', 'uploadpack.allowFilter', 'true')
    const clone = world.clone(`--filter=${filter}`)
    clone.git('fetch', '-q', 'origin', 'refs/notes/*:refs/notes/*')
    clone.git('remote', 'add', 'fork', `${world.server.url}/octo/fork`)
    const run = await world.gnotes(['--remote', 'fork', 'sync'], { cwd: clone.path })
    expect(run).toMatchObject({ code: 0 })
    expect(world.server.count('push')).toBe(1)
    expect(fork.tip('refs/notes/commits')).toBe(origin.tip('refs/notes/commits'))
    expect(fork.note(head)).toBe(`on ${head}\n\nand more\n`)
    expect(fork.fsck()).toBe('')
  },
)
