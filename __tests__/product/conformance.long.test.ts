import { afterAll, beforeAll, describe, expect } from '@jest/globals'
import { testWith } from '../rig/programs.js'
import { clientOf, paragraphs, TIMEOUT, type Client } from '../rig/servers/client.js'
import { DULWICH_PROGRAMS, startDulwich } from '../rig/servers/dulwich.js'
import { GIT_DAEMON_PROGRAMS, startGitDaemon } from '../rig/servers/git-daemon.js'
import { GITOLITE_PROGRAMS, startGitolite } from '../rig/servers/gitolite.js'
import { JGIT_PROGRAMS, startJGit } from '../rig/servers/jgit.js'
import { PROXIED_HTTPS_PROGRAMS, startProxiedHttps } from '../rig/servers/proxied-https.js'
import type { Server } from '../rig/servers/server.js'
import { SSHD_PROGRAMS, startSshd } from '../rig/servers/sshd.js'
import { fakeId, range } from '../rig/setup.js'
import { World } from '../rig/world.js'

interface ServerUnderTest {
  name: string
  programs: string[]
  start: (world: World) => Promise<Server>
  /** Whether the server speaks HTTP, which the Action needs. */
  isHttp?: boolean
  /** Whether the server cannot be asked about an object that no ref leads to. */
  servesOnlyTips?: boolean
}

const SERVERS: ServerUnderTest[] = [
  { name: 'JGit', programs: JGIT_PROGRAMS, start: startJGit, isHttp: true, servesOnlyTips: true },
  {
    name: 'dulwich',
    programs: DULWICH_PROGRAMS,
    start: startDulwich,
    isHttp: true,
    servesOnlyTips: true,
  },
  { name: 'OpenSSH', programs: SSHD_PROGRAMS, start: startSshd },
  { name: 'gitolite', programs: GITOLITE_PROGRAMS, start: startGitolite },
  { name: 'git daemon', programs: GIT_DAEMON_PROGRAMS, start: startGitDaemon },
  {
    name: 'HTTPS with a private CA, behind a proxy',
    programs: PROXIED_HTTPS_PROGRAMS,
    start: startProxiedHttps,
    isHttp: true,
  },
]

// The steps share a server, but each has a notes ref of its own, so that one failure hides no other.
describe.each(SERVERS)('$name', ({ programs, start, isHttp, servesOnlyTips }) => {
  const test = testWith(programs)
  let world: World
  let server: Server
  let gnotes: Client

  beforeAll(async () => {
    world = await World.create()
    server = await start(world)
    gnotes = clientOf(world, server)
  })
  afterAll(async () => {
    await server?.stop()
    await world?.dispose()
  })

  const length = (ref: string) =>
    Number(world.origin.git('rev-list', '--count', `refs/notes/${ref}`))

  test('a first write creates the notes ref', async () => {
    await gnotes.succeed(['--ref', 'first', 'add', '-m', 'one', 'main'])
    expect(world.origin.note('main', 'first')).toBe('one\n')
    expect(length('first')).toBe(1)
  })

  test('append adds one commit to a history, for an object that is no tip', async () => {
    const { origin, commits } = world
    origin.appendNote(commits[1], 'one', 'append')
    origin.appendNote(commits[0], 'other', 'append')
    const before = origin.tip('refs/notes/append')
    await gnotes.succeed(['--ref', 'append', 'append', '-m', 'two', commits[1]])
    expect(origin.note(commits[1], 'append')).toBe('one\n\ntwo\n')
    expect(origin.note(commits[0], 'append')).toBe('other\n')
    expect(origin.tip('refs/notes/append^')).toBe(before)
  })

  test('show prints the bytes of a note, or reports that there is none', async () => {
    const bytes = Buffer.from('caf\xe9\0\r\nno newline', 'latin1')
    world.origin.setNote(world.head, bytes, 'show')
    const shown = await gnotes.succeed(['--ref', 'show', 'show', world.head])
    expect(shown.stdoutBytes).toEqual(bytes)
    const missing = await gnotes.attempt(['--ref', 'show', 'show', world.commits[0]])
    expect(missing).toMatchObject({ code: 1, stdout: '' })
  })

  test('log prints what git log does', async () => {
    const { origin, commits } = world
    origin.appendNote(commits[1], 'older', 'log')
    origin.appendNote(commits[2], 'newer', 'log')
    const span = `${commits[0]}..main`
    const { stdout } = await gnotes.succeed(['--ref', 'log', 'log', span])
    expect(stdout).toBe(origin.bytes(['log', '--notes=log', span]).toString())
    expect(stdout).toMatch(/newer[^]*older/)
  })

  test('six writers at once each land once, and leave no queue', async () => {
    const texts = range(6).map((n) => `writer ${n}`)
    await gnotes.race('race', texts)
    expect(paragraphs(world.origin.note(world.head, 'race'))).toEqual(texts)
    expect(length('race')).toBe(6)
    expect(world.origin.refs('refs/notes-queue')).toEqual([])
  })

  test('merge gives the tree and the parents that git notes merge does', async () => {
    const { origin, commits, head } = world
    origin.appendNote(commits[0], 'base', 'ours')
    origin.git('update-ref', 'refs/notes/theirs', 'refs/notes/ours')
    origin.appendNote(head, 'ours', 'ours')
    origin.appendNote(head, 'theirs', 'theirs')
    origin.git('notes', '--ref', 'theirs', 'remove', commits[0])
    const before = origin.tip('refs/notes/ours')
    await gnotes.succeed(['--ref', 'ours', 'merge', '-s', 'union', 'theirs'])

    origin.git('update-ref', 'refs/notes/stock', before)
    origin.git('notes', '--ref', 'stock', 'merge', '-s', 'union', 'theirs')
    const shape = (ref: string) => origin.git('log', '-1', '--format=%T %P', `refs/notes/${ref}`)
    expect(shape('ours')).toBe(shape('stock'))
    expect(origin.note(head, 'ours')).toBe('ours\n\ntheirs\n')
  })

  test('sync leaves a clone and the server with the notes of both', async () => {
    const { origin, commits } = world
    const clone = world.clone()
    origin.appendNote(commits[0], 'from the server', 'sync')
    clone.appendNote(commits[1], 'from the clone', 'sync')
    await gnotes.succeed(['--ref', 'sync', 'sync'], { cwd: clone.path })
    expect(commits.map((id) => origin.note(id, 'sync'))).toEqual([
      'from the server\n',
      'from the clone\n',
      undefined,
    ])
    expect(clone.tip('refs/notes/sync')).toBe(origin.tip('refs/notes/sync'))
    clone.fsck()
  })

  const pruning = servesOnlyTips
    ? 'prune keeps every note, and warns of those whose object no ref leads to'
    : 'prune removes the note of a missing object, and no other'
  test(pruning, async () => {
    const { origin, commits, head } = world
    origin.git('tag', '-a', '-m', 'Annotated', 'annotated-for-prune', commits[0])
    const names = ['annotated-for-prune', `${commits[0]}^{tree}`, `${commits[0]}:file.txt`, head]
    const unreachable = origin.git('commit-tree', '-m', 'Unreachable', `${head}^{tree}`)
    const present = [...origin.lines('rev-parse', ...names), unreachable]
    const fake = fakeId('prune')
    origin.importNotes(
      'refs/notes/prune',
      [...present, fake].map((id) => [id, `On ${id}\n`]),
    )

    const { stdout, stderr } = await gnotes.succeed(['--ref', 'prune', 'prune', '-v'])
    const left = origin.lines('notes', '--ref', 'prune', 'list').map((line) => line.split(' ')[1])
    const warnedOf = [...stderr.matchAll(/^warning: .*?([0-9a-f]{40})/gm)].map(([, id]) => id)
    expect({ left, stdout, warnedOf: warnedOf.sort() }).toEqual(
      servesOnlyTips
        ? { left: [...present, fake].sort(), stdout: '', warnedOf: [fake, unreachable].sort() }
        : { left: present.sort(), stdout: `${fake}\n`, warnedOf: [] },
    )
  })

  if (isHttp) {
    test('the Action appends to a note and shows it', async () => {
      world.origin.appendNote(world.head, 'one', 'action')
      const options = { env: { ...server.env, GITHUB_SERVER_URL: new URL(server.url).origin } }
      const common = { ref: 'action', timeout: TIMEOUT }
      const written = await world.succeed({ ...common, message: 'two' }, options)
      expect(written.outputs.changed).toBe('true')
      expect(world.origin.note(world.head, 'action')).toBe('one\n\ntwo\n')
      const shown = await world.succeed({ ...common, command: 'show' }, options)
      expect(shown.outputs.note).toBe('one\n\ntwo\n')
      // The rig's default server has the same repository, so check that no test above used it.
      expect(world.server.count()).toBe(0)
    })
  }

  test('git fsck finds nothing wrong after these writes', () => {
    expect(world.origin.fsck()).toBe('')
  })
})
