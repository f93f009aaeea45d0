import { expect, test } from '@jest/globals'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { runHere, succeedHere } from '../rig/in-process.js'
import { longRows, longTest } from '../rig/sets.js'
import { useWorld, world } from '../rig/setup.js'

useWorld()

const DOCUMENT = '{\n  "name": "app"\n}\n'
const put = (name: string, content: string) => writeFileSync(join(world.workspace, name), content)

test.each([
  [{ ref: 'refs/heads/main' }, 'taken for the notes ref refs/notes/refs/heads/main'],
  [{ ref: 'a'.repeat(40) }, 'does not choose the commit'],
  [{ data: 'Digest:\nOK: 1\nTag=' }, 'empty value for "Digest", "Tag"'],
  [{ data: '{"digest": ""}' }, 'empty value for "digest"'],
  [{ data: 'VERSION="1.2"\nNAME=\'x\'' }, 'quotes around the value of "VERSION", "NAME"'],
  [{ walk: 3 }, '"walk" means nothing'],
])('a write with %j is made, with a warning', async (inputs, warning) => {
  const run = await succeedHere({ message: 'x', ...inputs })
  expect([run.outputs.changed, run.warnings]).toEqual(['true', expect.stringContaining(warning)])
})

test.each([
  { ref: 'refs/notes/refs/heads/main' },
  { data: 'Title: "a" and "b"' },
  { data: '{"title": "\\"a\\""}' },
  { object: 'main\nmain^{tree}' },
])('a write with %j gives no warning', async (inputs) => {
  expect((await succeedHere({ message: 'x', ...inputs })).warnings).toBe('')
})

longTest(
  'a write or copy to an annotated tag, but not a lightweight one, advises naming its commit',
  async () => {
    const { origin, head } = world
    origin.git('tag', '-a', '-m', 'One', 'v1', head)
    origin.git('tag', 'light', `${head}^`)
    expect((await world.succeed({ message: 'x', object: 'v1' })).warnings).toContain('v1^{commit}')
    expect([origin.note('v1'), origin.note(head)]).toEqual(['x\n', undefined])
    expect((await succeedHere({ message: 'y', object: 'light\nv1^{commit}' })).warnings).toBe('')
    const copied = await succeedHere({ command: 'copy', from: head, object: 'v1', force: true })
    expect(copied.warnings).toContain('v1^{commit}')
    expect((await succeedHere({ command: 'remove', object: 'v1' })).warnings).toBe('')
  },
)

test.each([
  ['a document', DOCUMENT],
  ['one line of JSON', '{"name":"app"}'],
  ['a binary file', '\0\x01'],
])('appending %s a second time warns, and names force', async (_, content) => {
  put('sbom', content)
  // A binary note fits no output, which is a warning of its own unless a file takes the note.
  const inputs = { file: 'sbom', stripspace: false, 'output-file': 'note' }
  expect((await succeedHere(inputs)).warnings).toBe('')
  expect((await succeedHere(inputs)).warnings).toContain('"force: true"')
  expect((await succeedHere({ ...inputs, force: true })).warnings).toBe('')
})

longTest('appending text to a document warns, and appending records does not', async () => {
  await succeedHere({ message: DOCUMENT })
  expect((await succeedHere({ message: 'Checked' })).warnings).toContain('one JSON document')
  put('record', '{"run":1}\n')
  for (const inputs of [{ message: '{"run":0}' }, { file: 'record', strategy: 'union' }])
    for (let runs = 0; runs < 2; runs++)
      expect((await succeedHere({ ...inputs, ref: 'log' })).warnings).toBe('')
})

test.each([
  ['combine', 'QA: failed', 'QA: passed'],
  ['combine', '{"qa":"failed"}', '{"qa":"passed"}'],
  ...longRows(['cat_sort_uniq', 'QA: failed', 'QA: passed']),
])(
  '%s gives a notice when repeating %s does not override a later %s',
  async (strategy, failed, passed) => {
    const write = (message: string) => succeedHere({ strategy, message })
    for (const message of [failed, failed, passed, passed])
      expect((await write(message)).notices).toBe('')
    const run = await write(failed)
    expect(run.outputs.changed).toBe('false')
    expect(run.notices).toMatch(/a later entry says otherwise: "qa: passed"/i)
  },
)

test('an empty file is named: in the error, or beside other text in a warning', async () => {
  put('out.txt', '')
  expect((await runHere({ file: 'out.txt' })).errors).toContain('The file "out.txt" is empty')
  expect((await succeedHere({ file: 'out.txt', message: 'x' })).warnings).toContain('"out.txt"')
  expect((await succeedHere({ file: 'out.txt', 'allow-empty': true })).warnings).toBe('')
})

test('remove refuses the input "range", and reminds that the history keeps a removed note', async () => {
  const { origin, head } = world
  origin.setNote(head, 'hunter2\n')
  expect((await world.action({ command: 'remove', range: 'main^..main' })).code).toBe(1)
  expect(origin.note(head)).toBe('hunter2\n')
  const inputs = { command: 'remove', 'ignore-missing': true }
  expect((await succeedHere(inputs)).stdout).toContain('history of refs/notes/commits keeps')
  expect((await succeedHere(inputs)).stdout).not.toContain('history')
})
