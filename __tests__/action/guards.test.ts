import { afterEach, beforeEach, describe, expect, test } from '@jest/globals'
import { existsSync, utimesSync } from 'node:fs'
import { join, relative } from 'node:path'
import { resultOfChanges } from '../../src/action/changes-result.js'
import { runnerGit } from '../../src/action/checkout.js'
import { runCommand } from '../../src/action/commands.js'
import { outputsOf } from '../../src/action/outputs.js'
import { openRun } from '../../src/action/run.js'
import { NotesError } from '../../src/base/errors.js'
import { eventFrom } from '../../src/github/read-event.js'
import { WRITE_TOKEN } from '../rig/git-server.js'
import { inputsFrom } from '../rig/in-process.js'
import { fakeId, range, snapshot } from '../rig/setup.js'
import { InstantClock } from '../rig/virtual-time.js'
import { World } from '../rig/world.js'

const REF = 'refs/notes/commits'

function recordingLog() {
  const warnings: string[] = []
  const ignore = () => undefined
  return {
    warnings,
    warn: (line) => warnings.push(line),
    info: ignore,
    notice: ignore,
    fail: ignore,
  }
}

describe('a write that does not land', () => {
  function failWith(code: string, inputs: object, readOnlyReason?: string) {
    const log = recordingLog()
    const run = {
      inputs: inputsFrom({ command: 'remove', ...inputs }),
      event: { readOnlyReason },
      log,
      targets: { ref: () => REF, refPatterns: () => [REF], objects: async () => [fakeId(1)] },
      store: { update: () => Promise.reject(new NotesError(code, 'Cannot push.')) },
    }
    return { ending: runCommand(run, undefined), warnings: log.warnings }
  }

  test.each([
    ['fail', undefined, 'fails'],
    ['fail', 'forks', 'fails'],
    ['warn', undefined, 'warns'],
    ['warn', 'forks', 'warns'],
    ['auto', undefined, 'fails'],
    ['auto', 'forks', 'warns'],
    ['', undefined, 'fails'],
    ['', 'forks', 'warns'],
  ])(
    'under on-denied: %j, with a token that is read-only for %s, %s',
    async (value, reason, end) => {
      const { ending, warnings } = failWith('denied', { 'on-denied': value }, reason)
      const result = await ending
      const told = [expect.stringContaining('Cannot push.')]
      expect([result.failures, warnings]).toEqual(end === 'fails' ? [told, []] : [[], told])
      expect(outputsOf(result)).toMatchObject({ changed: 'false', commit: '' })
    },
  )

  test.each(['remote', 'unreadable', 'timeout', 'git'])(
    'fails under on-denied: warn too, if the cause is another (%s)',
    async (code) => {
      await expect(failWith(code, { 'on-denied': 'warn' }).ending).rejects.toThrow('Cannot push.')
    },
  )
})

test('a note that has landed and cannot be read back gives a warning, and changed=true', async () => {
  const log = recordingLog()
  const read = () => Promise.reject(new NotesError('remote', 'Down.'))
  const run = { inputs: {}, log, deadline: new InstantClock(300_000), store: { objects: { read } } }
  const outcome = { ref: REF, object: fakeId(1), before: undefined, after: fakeId(2) }
  const applied = { result: [outcome], tips: new Map(), changed: true, attempts: 1 }
  expect(await resultOfChanges(applied, run)).toMatchObject({ changed: true })
  expect(log.warnings).toEqual([expect.stringContaining('could not be read back')])
})

describe('with real git', () => {
  let world: World
  beforeEach(async () => {
    world = await World.create({ isLivedIn: false })
  })
  afterEach(() => world.dispose())

  /** Opens a run on the world's server as the Action does, in this process. */
  async function withRun(
    inputs: object,
    use,
    { workspace = world.workspace, env: extra = {} } = {},
  ) {
    const env = { ...world.env, ...extra }
    const { signal } = new AbortController()
    const invocation = {
      env,
      inputs: inputsFrom({ token: WRITE_TOKEN, ...inputs }),
      event: eventFrom({ name: 'push', payload: {}, sha: world.head, repository: 'octo/app' }),
      workspace,
      log: recordingLog(),
      deadline: Object.assign(new InstantClock(300_000), { signal }),
    }
    const run = await openRun(invocation, runnerGit(env, signal))
    try {
      return await use(run)
    } finally {
      await run.close()
    }
  }

  test('track fails under on-denied: fail, and takes no other failure for a denial', async () => {
    await withRun({ command: 'track', data: 'n: 1', 'on-denied': 'fail' }, async (run) => {
      const failWith = (code) => {
        run.store.update = () => Promise.reject(new NotesError(code, 'Cannot push.'))
        return runCommand(run, undefined)
      }
      expect((await failWith('denied')).failures).toEqual(['Cannot push.'])
      await expect(failWith('remote')).rejects.toThrow('Cannot push.')
    })
  })

  test('a dry run of sync moves no ref on either side', async () => {
    const { origin, work, head } = world
    work.git('remote', 'set-url', 'origin', world.url)
    origin.appendNote(head, 'remote')
    work.appendNote(head, 'local')
    const tips = () => [origin, work].map((repo) => repo.tip(REF))
    const before = tips()
    const sync = (run) => runCommand(run, undefined)
    const result = await withRun({ command: 'sync', 'dry-run': true }, sync, {
      workspace: work.path,
    })
    expect([result.changed, tips()]).toEqual([false, before])
  })

  test('a write that loses a race downloads none of the history, and no distant note', async () => {
    const { origin, head } = world
    const others = range(200).map((n) => fakeId(n))
    const apart = others.filter((id) => !id.startsWith(head.slice(0, 2)))
    origin.importNotes(
      REF,
      apart.map((id) => [id, `${id}\n`]),
    )
    origin.git('update-ref', 'refs/heads/deep', REF)
    const older = origin.importCommits('deep', 20)
    origin.git('update-ref', REF, older.pop())
    world.server.on('push', () => origin.appendNote(head, 'rival'))
    const scratch = await withRun({ message: 'ours', queue: false }, async (run) => {
      await runCommand(run, undefined)
      const { git, history } = run.store
      await run.store.objects.lookUp(head)
      await history.get(older.pop())
      const objects = await git.lines(['cat-file', '--batch-all-objects', '--batch-check'])
      const count = (type) => objects.filter((line) => line.includes(` ${type} `)).length
      expect(objects.filter((line) => older.includes(line.slice(0, 40)))).toEqual([])
      expect(objects.filter((line) => line.startsWith(world.commits[1]))).toEqual([])
      expect(count('tree') + count('blob')).toBeLessThan(15)
      return git.env.GIT_DIR
    })
    expect(origin.note(head)).toBe('rival\n\nours\n')
    expect(existsSync(scratch)).toBe(false)
  })

  test('fetch adds notes and their objects to a checkout, and touches nothing else', async () => {
    const { origin, work, head } = world
    work.git('remote', 'set-url', 'origin', world.url)
    origin.setNote(head, 'remote\n')
    origin.git('tag', 'on-the-notes', REF)
    work.script('.git/hooks/reference-transaction', 'echo ran > hook-ran')
    const eager = '[fetch]\nprune\npruneTags\nwriteCommitGraph\n[maintenance]\nauto\n'
    const tidy =
      '[maintenance "pack-refs"]\nenabled\nauto = -1\n[maintenance "loose-objects"]\nenabled\nauto = -1\n'
    work.write('.git/eager', eager + tidy)
    work.git('config', 'include.path', 'eager')
    const before = snapshot(work.path)
    const env = { GIT_OBJECT_DIRECTORY: join(world.workspace, 'elsewhere') }
    await withRun({ command: 'fetch' }, (run) => runCommand(run, undefined), {
      workspace: work.path,
      env,
    })
    const after = snapshot(work.path)
    const touched = Object.keys({ ...before, ...after })
      .filter((path) => before[path] !== after[path])
      .map((path) => relative(work.path, path).replaceAll('\\', '/'))
    expect(
      touched.filter((path) => !/^\.git\/(objects\/\w\w|(logs\/)?refs\/notes)\//.test(path)),
    ).toEqual([])
    expect(work.note(head)).toBe('remote\n')
  })

  test('a look into a partial clone fetches nothing, and leaves its index alone', async () => {
    const { origin, work } = world
    const absent = origin.blob('only on the server\n')
    origin.git('config', 'uploadpack.allowAnySHA1InWant', 'true')
    work.git('config', 'remote.origin.promisor', 'true')
    utimesSync(join(work.path, 'file.txt'), 1, 1)
    const before = snapshot(work.path)
    const look = async ({ checkout }) => [
      await checkout.resolve([absent]),
      await checkout.hasChangedFiles(),
    ]
    expect(await withRun({ command: 'show' }, look, { workspace: work.path })).toEqual([
      [undefined],
      false,
    ])
    expect(snapshot(work.path)).toEqual(before)
  })
})
