import { expect, test } from '@jest/globals'
import { COMMANDS, INPUTS } from '../../src/action/input-table.js'
import { inputsFrom } from '../rig/in-process.js'
import { ACTION } from '../rig/runner.js'

function warningsOf(inputs: object) {
  const warnings = []
  inputsFrom(inputs, (message) => void warnings.push(message))
  return warnings
}

const defaults = Object.fromEntries(
  Object.entries(ACTION.inputs)
    .map(([name, input]) => [name, input.default ?? ''])
    .map(([name, value]) => [name, value.includes('${{') ? '' : value]),
)

test('the table has the inputs of action.yml, with their defaults', () => {
  const inTable = Object.entries(INPUTS).map(([name, use]) => [name, use.default ?? ''])
  expect(Object.fromEntries(inTable)).toEqual(defaults)
})

test('action.yml names every command, and beside an input only those that use it', () => {
  const namedBy = (name: string) =>
    COMMANDS.filter((command) => ACTION.inputs[name].description.includes(`\`${command}\``))
  expect(namedBy('command')).toEqual(COMMANDS)
  for (const [name, { usedBy }] of Object.entries(INPUTS))
    expect([name, namedBy(name).filter((command) => !usedBy.includes(command))]).toEqual([name, []])
})

test.each(COMMANDS)(
  '%s does not warn of inputs that have their default, in any letter case',
  (command) => {
    const shouted = Object.entries(defaults).map(([name, value]) => [name, value.toUpperCase()])
    expect(warningsOf({ ...Object.fromEntries(shouted), command, walk: 0 })).toEqual([])
  },
)

test.each([
  [{ message: 'x', walk: 5 }, '"walk" means nothing to "append". Remove it, or set "command"'],
  [{ command: 'add', from: 'main' }, '"from" means nothing to "add"'],
  [{ command: 'add', strategy: 'theirs', range: 'a..b' }, 'Give the range in "object"'],
  [{ command: 'list', message: 'x' }, '"message" means nothing to "list"'],
  [{ command: 'list', object: 'main' }, '"object" means nothing to "list"'],
  [{ command: 'merge', 'output-file': 'x' }, '"output-file" means nothing to "merge"'],
  [{ command: 'show', sign: true }, '"sign" means nothing to "show"'],
  [{ command: 'track', range: 'a..b' }, 'Remove it'],
  [{ command: 'show', 'ignore-missing': true }, 'without "field"'],
  [{ command: 'show', checks: 'QA == ok', key: 'qa' }, 'without "status"'],
  [{ command: 'report', range: 'a..b', walk: 5 }, 'beside "range"'],
  [{ force: true, message: 'x', encoding: 'utf-16le' }, 'without "file"'],
])('%j warns of the unused input', (inputs, warning) => {
  expect(warningsOf(inputs)).toEqual([expect.stringContaining(warning)])
})

test.each([
  [{ command: 'remove', range: 'a..b' }, /Give the range in "object".*"remove" deletes notes/],
  [{ command: 'remove', message: 'one entry' }, '"message" means nothing to "remove"'],
  [{ command: 'remove', 'output-file': 'backup' }, '"output-file" means nothing to "remove"'],
  [{ command: 'prune', object: 'main' }, '"prune" deletes notes'],
  [{ force: true, message: 'x', range: 'a..b' }, 'a forced "add" replaces notes'],
  [{ command: 'copy', strategy: 'overwrite', walk: 3 }, 'a forced "copy" replaces notes'],
  [{ command: 'list', field: 'QA' }, '"field" means nothing to "list"'],
  [{ command: 'log', latest: true }, '"latest" means nothing to "log"'],
  [{ command: 'log', comment: 'commit' }, '"comment: commit" means nothing to "log"'],
  [{ command: 'show', status: true }, '"status" means nothing to "show" without "checks"'],
  [{ command: 'show', checks: 'a == b', status: 'success' }, '"status: success" means nothing'],
  [{ command: 'track', status: 'Failure' }, '"status: failure" means nothing to "track"'],
  [{ status: 'constructor' }, 'one of: true, false, success, failure, error, pending, cancelled'],
  [{ command: 'show', latest: true, walk: 1 }, '"latest: true" contradicts "walk: 1"'],
  [{ command: 'show', latest: true, object: 'main' }, '"latest: true" contradicts "object"'],
  [{ command: 'show', checks: 'a == b', walk: 1 }, 'a gate judges this very commit'],
])('%j is refused for its unused input', (inputs, cause) => {
  expect(() => inputsFrom(inputs)).toThrow(cause)
})

test.each([
  { command: 'show', checks: 'a == b', status: true, key: 'qa', 'on-failed-check': 'warn' },
  { command: 'show', latest: true, walk: 0, field: 'a', 'ignore-missing': true },
  { command: 'remove', 'ignore-missing': true, queue: false, sign: true, 'dry-run': true },
  { command: 'track', checks: 'a > 1', walk: 5, strategy: 'json' },
])('%j is accepted without a warning', (inputs) => {
  expect(warningsOf(inputs)).toEqual([])
})
