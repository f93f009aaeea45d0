// The example's own scripts, on a ref that has outgrown a flat tree, and with inputs that are wrong.

import { beforeEach, expect, test } from '@jest/globals'
import { parse } from 'yaml'
import { example } from '../../rig/act.js'
import { execute } from '../../rig/runner.js'
import { fakeId, range, useWorld, world } from '../../rig/setup.js'

useWorld()

const REF = 'refs/notes/commits'
const holdsSecret = () => world.origin.git('log', '-m', '-p', REF).includes('hunter2')
const allRefs = () => world.origin.git('for-each-ref')

beforeEach(() => world.succeed({ message: 'Password: hunter2' }))

/** `between` runs after the step that fetches, and before the one that pushes. */
async function purge(inputs = {}, between: () => unknown = () => undefined) {
  const { env, steps } = parse(example('purge-note')).jobs.purge
  const options = {
    cwd: world.clone('--depth=1').path,
    env: { ...world.env, ...env, COMMIT: world.head, REFS: REF, ...inputs },
  }
  const fetched = await execute(['bash', '-ec', steps[1].run], options)
  if (fetched.code !== 0) return fetched
  await between()
  return execute(['bash', '-ec', steps[2].run], options)
}

test("a secret goes from a ref's history, and all else stays", async () => {
  const { origin, head, commits } = world
  // With this many notes, the notes tree is split into folders, so the secret's path changes.
  const many = range(400).map((n) => [fakeId(n), `${n}\n`])
  origin.importNotes(REF, many)
  await world.succeed({ message: 'More' })
  await world.succeed({ message: 'Stays', object: commits[0] })
  await world.succeed({ command: 'remove' })
  await world.gnotesOutput(['sync', world.url])
  const treeAndLength = () => [origin.tip(`${REF}^{tree}`), origin.git('rev-list', '--count', REF)]
  const before = treeAndLength()
  expect(holdsSecret()).toBe(true)

  expect(await purge()).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('(forced update)'),
  })
  expect([holdsSecret(), treeAndLength()]).toEqual([false, before])

  world.work.git('fetch', '--quiet', origin.path, `+${REF}:${REF}`)
  await world.gnotesOutput(['append', '-m', 'Later'])
  await world.gnotesOutput(['sync', world.url])
  expect([holdsSecret(), origin.note(head)]).toEqual([false, 'Later\n'])
})

test.each([
  [{ REFS: `${REF} refs/heads/main` }, 'is no notes ref'],
  [{ REFS: `${REF} refs/notes/typo` }, "couldn't find remote ref"],
  [{ REFS: ' ' }, 'Name a notes ref'],
  [{ COMMIT: '.*' }, 'has never had a note on'],
  [{ COMMIT: fakeId(1) }, 'has never had a note on'],
])('with %j it fails, and changes nothing', async (inputs, message) => {
  const before = allRefs()
  const { code, stdout, stderr } = await purge(inputs)
  expect([code === 0, stdout + stderr, allRefs()]).toEqual([
    false,
    expect.stringContaining(message),
    before,
  ])
})

test('a note that a job writes meanwhile is not lost', async () => {
  const [object] = world.commits
  const { stderr } = await purge({}, () => world.succeed({ message: 'Meanwhile', object }))
  expect([stderr, world.origin.note(object)]).toEqual([
    expect.stringContaining('stale info'),
    'Meanwhile\n',
  ])
})
