import { beforeEach, describe, expect, test } from '@jest/globals'
import { comment, openDiscussion } from '../rig/comments.js'
import { runHere, succeedHere } from '../rig/in-process.js'
import { longRows, longTest } from '../rig/sets.js'
import { useWorld, world } from '../rig/setup.js'

useWorld()

let lastId: number
beforeEach(() => {
  openDiscussion()
  world.github.roles.bob = 'write'
  lastId = 0
})

const GATE = { command: 'show', checks: 'QA == passed', status: true }
const write = (data: string, inputs = {}) => succeedHere({ data, ...inputs })
const say = (login: string, text: string, inputs = {}) =>
  comment(`/note ${text}`, inputs, { id: ++lastId, login })

/** Runs the gate, and returns the state of its status followed by its errors. */
async function gate(inputs = {}): Promise<string> {
  const { code, outputs, errors } = await runHere({ ...GATE, ...inputs })
  const { state } = world.github.statuses.at(-1)
  expect([code, outputs.passed]).toEqual(state === 'success' ? [0, 'true'] : [1, 'false'])
  return `${state} ${errors}`.trim()
}

async function carryFromOlder(data: string, inputs = {}) {
  await write(data, { object: world.commits[1], ...inputs })
  await succeedHere({ command: 'copy', from: world.commits[1], strategy: 'union', ...inputs })
}

describe.each([{}, { strategy: 'json' }])('with values written under %j', (inputs) => {
  test('the gate waits for a value, and then goes by the newest one', async () => {
    expect(await gate()).toMatch(/^pending .*there is no note/)
    await write('Tests: passed', inputs)
    expect(await gate()).toMatch(/^pending .*no field "QA"/)
    await write('QA: Passed', inputs)
    await write('Size: 1', inputs)
    expect(await gate()).toBe('success')
    await write('QA: failed', inputs)
    expect(await gate()).toMatch(/^failure .*newest value is "failed"/)
    await write('QA: passed', inputs)
    expect(await gate()).toBe('success')
  })

  test('a copied value never opens the gate, even after other writes or with a commit-message', async () => {
    await carryFromOlder('QA: passed', { ...inputs, 'commit-message': 'Built' })
    await write('Size: 1', inputs)
    const remedy = inputs.strategy ? 'stop carrying refs/notes/commits' : 'Write the value again'
    expect(await gate()).toMatch(new RegExp(`^pending .*carried or copied.*${remedy}`))
    if (inputs.strategy) await succeedHere({ command: 'remove' })
    await write('QA: passed', inputs)
    expect(await gate()).toBe('success')
  })

  test("people cannot approve their own work, nor borrow another's name", async () => {
    const text = (name: string, value: string) =>
      inputs.strategy ? `{"${name}": "${value}"}` : `${name}: ${value}`
    const others = { where: 'Noted-by != @alice' }
    await say('alice', text('QA', 'passed'), inputs)
    await say('bob', text('Docs', 'read'), inputs)
    expect(await gate(others)).toMatch(/^pending .*"where" does not count/)
    await say('bob', text('QA', 'failed'), inputs)
    await say('alice', text('QA', 'passed'), inputs)
    expect(await gate(others)).not.toBe('success')
    await say('bob', text('QA', 'failed'), inputs)
    await say('bob', text('QA', 'passed'), inputs)
    await say('alice', text('Docs', 'fixed'), inputs)
    expect(await gate(others)).toBe('success')
  })

  test('a comment whose run is late does not outrank a later one', async () => {
    const text = (value: string) => (inputs.strategy ? `{"QA": "${value}"}` : `QA: ${value}`)
    await comment(`/note ${text('failed')}`, inputs, { id: 2 })
    await comment(`/note ${text('passed')}`, inputs, { id: 1 })
    expect(await gate()).toMatch(/^failure/)
  })

  test('taking back the newest value brings back the one before', async () => {
    await say('bob', inputs.strategy ? '{"QA": "passed"}' : 'QA: passed', inputs)
    await say('alice', inputs.strategy ? '{"QA": "failed"}' : 'QA: failed', inputs)
    await say('alice', '--undo', inputs)
    expect(await gate({ where: 'Noted-by == @bob' })).toBe('success')
  })
})

test.each([['passed', 'failed'], ...longRows(['failed', 'passed'])])(
  'a merge that sets "%s" beside "%s" closes the gate, until a new write',
  async (ours, theirs) => {
    await write(`QA: ${ours}`)
    await write(`QA: ${theirs}`, { ref: 'team/bo' })
    await succeedHere({ command: 'merge', from: 'team/*' })
    expect(await gate()).toMatch(/^failure .*a merge has set .* side by side/)
    await write('QA: passed', { strategy: 'combine' })
    expect(await gate()).toMatch(/^failure/)
    await write('QA: passed')
    expect(await gate()).toBe('success')
  },
)

test('a value that a merge brings opens the gate if no other value contradicts it', async () => {
  await write('QA: failed')
  world.origin.git('update-ref', 'refs/notes/team/bo', 'refs/notes/commits')
  await write('QA: passed', { ref: 'team/bo' })
  await write('Size: 1')
  await succeedHere({ command: 'merge', from: 'team/*' })
  expect(await gate()).toBe('success')
})

test("a later copy neither hides the commit's own value nor replaces it", async () => {
  await write('QA: failed')
  await carryFromOlder('QA: passed')
  expect(await gate()).toMatch(/^failure .*newest value is "failed"/)
})

test("a forced copy does not pass for the commit's own earlier value", async () => {
  for (const value of ['passed', 'failed']) await write(`QA: ${value}`)
  await write('QA: passed', { object: world.commits[1] })
  await succeedHere({ command: 'copy', from: world.commits[1], force: true })
  expect(await gate()).toMatch(/^pending .*carried or copied/)
})

test("a sign-off that git's amend has copied does not count, even after another line is edited", async () => {
  const { work } = world
  work.git('config', 'notes.rewriteRef', 'refs/notes/commits')
  work.appendNote('HEAD', 'QA: passed\nBy: Bo')
  const check = () => world.gnotes(['show', '--check', 'QA == passed'])
  expect(await check()).toMatchObject({ code: 0, stdout: expect.stringContaining('holds') })
  work.later('commit', '-q', '--amend', '--allow-empty', '-m', 'Amended')
  work.git('notes', 'edit', '-m', 'QA: passed\nBy: Bob')
  expect(await check()).toMatchObject({
    code: 1,
    stdout: '',
    stderr: expect.stringContaining('carried'),
  })
})

test('a later value closes the gate even without a space after the colon', async () => {
  for (const message of ['QA: passed', 'QA:failed']) await succeedHere({ message })
  expect(await runHere({ command: 'show', checks: 'QA == passed' })).toMatchObject({
    code: 1,
    errors: expect.stringContaining('the newest value is "failed"'),
  })
})

test('in a sorted note, the value that was written last counts', async () => {
  const sorted = { strategy: 'cat_sort_uniq' }
  await write('QA: passed', sorted)
  await write('QA: failed', sorted)
  await write('A: 1', sorted)
  expect(await gate()).toMatch(/^failure/)
})

test('a check with a star in its name has to hold for every matching field', async () => {
  await write('{"tests": {"mac": "failed", "linux": "passed"}}', { strategy: 'json' })
  expect(await gate({ checks: 'tests.* == passed' })).toMatch(/^failure/)
  await write('{"tests": {"mac": "passed"}}', { strategy: 'json' })
  expect(await gate({ checks: 'tests.* == passed' })).toBe('success')
})

longTest("the gate's own status shows a failed check even if the step only warns", async () => {
  await world.succeed({ data: 'QA: failed', status: true })
  const run = await world.succeed({ ...GATE, 'on-failed-check': 'warn' })
  expect(run).toMatchObject({
    outputs: { passed: 'false' },
    warnings: expect.stringContaining('QA == passed'),
  })
  expect(world.github.statuses).toMatchObject([
    { context: 'notes/commits', state: 'success' },
    { context: 'notes-gate/commits (QA)', state: 'failure', sha: world.head },
  ])
})
