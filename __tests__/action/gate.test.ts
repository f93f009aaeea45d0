import { beforeEach, expect, test } from '@jest/globals'
import { withGate } from '../../src/action/gate.js'
import { parseGate } from '../../src/commands/gate.js'
import { withChangeId } from '../../src/store/authoring.js'
import { MemoryNotes } from '../rig/memory-notes.js'
import { fakeId } from '../rig/setup.js'

const REF = 'refs/notes/qa'

let notes: MemoryNotes
beforeEach(() => {
  notes = new MemoryNotes()
})

/** Whether the gate is open, and the step's failures. */
async function gate(checks: string, objects = [notes.object]) {
  const store = notes.project
  const request = { ref: REF, tip: store.refs.get(REF), objects, checks: parseGate([checks]) }
  const run = { store, inputs: { onFailedCheck: 'fail' }, log: {} }
  const { passed, failures } = await withGate({ headline: 'Nothing was found.' }, request, run)
  return [passed, failures]
}

const OPEN = [true, []]
const closedAs = (cause: string) => [false, [expect.stringContaining(cause)]]

async function rewordLastWrite(message: string): Promise<void> {
  const { project } = notes
  const { tree, parents } = await project.history.get(project.refs.get(REF))
  project.refs.set(REF, project.writeCommit(tree, parents, message))
}

test('with no commit to judge, the gate is closed', async () => {
  expect(await gate('QA == passed', [])).toEqual(closedAs('Nothing was found'))
})

test('checks that hold only comments are refused', () => {
  expect(() => parseGate(['# QA == passed'])).toThrow('would always pass')
})

test('every check has to hold, on every commit', async () => {
  await notes.append('qa', 'QA: passed\nDocs: missing')
  expect(await gate('QA == passed')).toEqual(OPEN)
  expect(await gate('QA == passed\nDocs == read')).toEqual(closedAs('"missing"'))
  expect(await gate('QA == passed', [notes.object, fakeId('other')])).toEqual(closedAs('no note'))
})

test.each(['QA != failed', 'QA == ""', 'QA', 'QA* != failed', 'Errors <= 0'])(
  'a missing value does not meet %j',
  async (check) => {
    expect(await gate(check)).toEqual(closedAs('no note'))
    await notes.append('qa', 'Size: 1')
    expect(await gate(check)).toEqual(closedAs('no field'))
  },
)

test.each(['Errors <= 0', 'Errors == 0'])('a word does not meet %j', async (check) => {
  await notes.append('qa', 'Errors: unknown')
  expect(await gate(check)).toEqual(closedAs('"unknown"'))
})

test('of two lines with one key in one write, the last counts', async () => {
  await notes.append('qa', 'QA: passed\nQA: failed')
  expect(await gate('QA == passed')).toEqual(closedAs('"failed"'))
})

test('a name with a star stays closed while one of its fields was only carried', async () => {
  await notes.append('qa', 'Test-Mac: passed')
  await rewordLastWrite("Notes added by 'git notes copy'\n")
  await notes.append('qa', 'Test-Linux: passed')
  expect(await gate('Test-* == passed')).toEqual(closedAs('carried'))
})

test("a value that may be an older release's copy opens nothing, unlike another tool's write", async () => {
  await notes.append('qa', 'QA: passed')
  await rewordLastWrite(withChangeId('Built', 'abc123'))
  expect(await gate('QA == passed')).toEqual(closedAs('the history does not show'))
  await rewordLastWrite('Built\n')
  expect(await gate('QA == passed')).toEqual(OPEN)
})

test('a value that first appears in a removal opens nothing', async () => {
  await notes.append('qa', 'QA: passed')
  await rewordLastWrite("Notes removed by 'git notes remove'\n")
  expect(await gate('QA == passed')).toEqual(closedAs('the history does not show'))
})
