import { expect, test } from '@jest/globals'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fakeId, range, useWorld, world } from '../rig/setup.js'

useWorld()

test('a walk of 1,000 finds the nearest note in three growing steps', async () => {
  const { origin } = world
  const line = origin.importCommits('main', 1100)
  origin.importNotes('refs/notes/commits', [
    ...range(3000).map((n) => [fakeId(n), 'other\n']),
    [line[200], 'near\n'],
    [line[150], 'far\n'],
  ])
  const run = await world.succeed({ command: 'show', walk: 1000 }, { sha: line[1099] })
  expect(run.outputs).toMatchObject({ found: 'true', object: line[200], note: 'near\n' })
  expect(run.summary).toContain('Step 200')
  expect(world.server.count()).toBeLessThanOrEqual(14)
  const found = async (walk) =>
    (await world.succeed({ command: 'show', walk }, { sha: line[203] })).outputs.found
  expect([await found(2), await found(3)]).toEqual(['false', 'true'])
})

test.each([{ command: 'list' }, { command: 'log', range: 'main' }])(
  '$command writes all notes to the output file, even if they are too many for an output',
  async (inputs) => {
    const commits = world.origin.importCommits('main', 120)
    const notes = new Map(commits.map((id) => [id, `${id}\n`.repeat(1500)]))
    world.origin.importNotes('refs/notes/commits', notes)
    const run = await world.succeed({ ...inputs, 'output-file': 'all.json' })
    const written = JSON.parse(readFileSync(join(world.workspace, 'all.json'), 'utf8'))
    expect(new Map(written.map(({ object, note }) => [object, note]))).toEqual(notes)
    expect(run.outputs).toMatchObject({ found: 'true', notes: '' })
    const [, omitted] = /(\d+) more items/.exec(run.summary) ?? []
    expect(Number(omitted) + run.summary.split('<h4>').length - 1).toBe(120)
  },
)

test('list reads any number of notes in the same few requests, and never cuts silently', async () => {
  const notes = range(6000).map((n): [string, string] => [
    fakeId(n),
    `note ${n} ${'x'.repeat(100)}\n`,
  ])
  world.origin.importNotes('refs/notes/commits', notes)
  const run = await world.succeed({ command: 'list', 'output-file': 'all.json' })
  const listed = JSON.parse(readFileSync(join(world.workspace, 'all.json'), 'utf8'))
  expect(listed.map(({ object, note }) => [object, note])).toEqual(notes.sort())
  expect(world.server.count()).toBeLessThanOrEqual(4)
  expect(run.outputs.notes).toBe('')
  expect(run.stdout).toContain('too large for an output')
  expect(Buffer.byteLength(run.summary)).toBeLessThan(2 ** 20)
  expect(run.summary).toMatch(/\d+ more items did not fit/)
})
