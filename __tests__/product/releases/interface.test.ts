import { expect, test } from '@jest/globals'
import { readFileSync } from 'node:fs'
import { Arguments } from '../../../src/cli/syntax/arguments.js'
import { withGlobals } from '../../../src/cli/syntax/global-options.js'
import { SUBCOMMANDS, TOP } from '../../../src/cli/syntax/tables.js'
import { ACTION } from '../../rig/runner.js'
import { useWorld, world } from '../../rig/setup.js'

// The fixture lists what action.yml and the help offered at commit 34bd8e1. Workflows and scripts
// rely on all of it.
const first = JSON.parse(readFileSync('__tests__/fixtures/first-release.json', 'utf8'))

useWorld()

test('every input keeps its default, and every output is still set', async () => {
  const defaults = Object.entries(ACTION.inputs).map(([name, input]) => [
    name,
    `${input.default ?? ''}`,
  ])
  // The default of `walk` depends on the command, and for `show` it is 0.
  expect(Object.fromEntries(defaults)).toMatchObject({ ...first.inputs, walk: '' })
  world.origin.setNote(world.commits[1], 'of the parent\n')
  expect(Object.keys(ACTION.outputs)).toEqual(expect.arrayContaining(first.outputs))
  const { outputs } = await world.succeed({ command: 'show' })
  expect(outputs.found).toBe('false')
  expect(Object.keys(outputs)).toEqual(expect.arrayContaining(first.outputs))
})

test('every command of the first release is still accepted', async () => {
  const [, taken] = /Give one of: (.*)\./.exec((await world.action({ command: '?' })).errors) ?? []
  expect(taken.split(', ')).toEqual(expect.arrayContaining(first.commands))
})

test.each(Object.entries(first.flags))(
  'gnotes %s still accepts every flag of the first release',
  (name, flags) => {
    const syntax = name === '' ? TOP : withGlobals(SUBCOMMANDS.get(name))
    const args = flags.flatMap((flag) => {
      const [, short, long, value] = /^(?:(-\w), )?(--[\w-]+)(.*)/.exec(flag) ?? []
      if (value.startsWith('[')) return [long, `${long}=1`]
      return [short, long].filter(Boolean).flatMap((form) => (value ? [form, '--1'] : [form]))
    })
    const { options, operands } = new Arguments(syntax, args)
    expect([options.length, operands]).toEqual([args.filter((arg) => arg !== '--1').length, []])
  },
)
