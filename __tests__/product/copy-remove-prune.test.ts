import { expect, test } from '@jest/globals'
import { runHere, succeedHere } from '../rig/in-process.js'
import { annotateAllKinds, annotated } from '../rig/many-notes.js'
import { longTest } from '../rig/sets.js'
import { fakeId, range, useWorld, world } from '../rig/setup.js'

useWorld()

longTest(
  'copy gives many objects the note in one push, and refuses to overwrite unless told',
  async () => {
    const { origin, commits } = world
    origin.importNotes('refs/notes/commits', [
      ...range(2000).map((n) => [fakeId(n), `${n}\n`]),
      [commits[0], 'source\n'],
    ])
    const inputs = { command: 'copy', from: commits[0], object: 'main\nmain^' }
    await world.succeed(inputs)
    expect([origin.note(commits[1]), origin.note(commits[2]), world.server.count('push')]).toEqual([
      'source\n',
      'source\n',
      1,
    ])
    expect((await runHere(inputs)).errors).toContain('already has a note')
    await succeedHere({ ...inputs, strategy: 'union' })
    expect(origin.note(commits[1])).toBe('source\n\nsource\n')
    await succeedHere({ ...inputs, force: true })
    expect(origin.note(commits[1])).toBe('source\n')
    expect((await runHere({ ...inputs, from: fakeId('bare') })).errors).toContain('has no note')
    expect(origin.fsck()).toBe('')
  },
)

test('remove changes nothing if one object has no note, unless ignore-missing is set', async () => {
  const { origin, commits } = world
  origin.setNote(commits[0], 'x\n')
  origin.setNote(fakeId('gone'), 'x\n')
  const inputs = { command: 'remove', object: [fakeId('gone'), commits[0], commits[1]].join('\n') }
  expect((await world.action(inputs)).errors).toContain(`${commits[1]} has no note`)
  expect(origin.lines('notes', 'list')).toHaveLength(2)
  await world.succeed({ ...inputs, 'ignore-missing': true })
  expect(origin.lines('notes', 'list')).toEqual([])
})

test('prune removes only what the remote lacks, from a shallow checkout too, in few requests', async () => {
  const { kept, gone } = annotateAllKinds(300)
  const workspace = world.clone('--depth=1').path
  const dry = await world.succeed({ command: 'prune', 'dry-run': true }, { workspace })
  expect(dry.outputs).toMatchObject({ object: gone.join('\n'), changed: 'false' })
  expect(annotated()).toHaveLength(kept.length + gone.length)
  world.server.reset()
  await world.succeed({ command: 'prune' }, { workspace })
  expect(annotated()).toEqual(kept)
  expect(world.server.count()).toBeLessThanOrEqual(12)
})

test('prune keeps everything where the server cannot be asked', async () => {
  const { kept, gone } = annotateAllKinds(2)
  world.server.speaksVersion2 = false
  const run = await world.succeed({ command: 'prune' })
  expect(run.warnings).toContain('Kept the notes of 3 objects')
  expect(annotated()).toEqual([...kept, ...gone].sort())
})

test.each([
  { command: 'remove', object: 'v1' },
  { command: 'copy', from: 'v1', object: 'main~1' },
])('$command names the commit of an annotated tag that has no note', async (inputs) => {
  world.origin.git('tag', '-a', '-m', 'One', 'v1', 'main')
  world.origin.setNote(world.head, 'Released\n')
  expect((await runHere(inputs)).errors).toMatch(/has no note[^]*"v1\^\{commit\}"/)
})
