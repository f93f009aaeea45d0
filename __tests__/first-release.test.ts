import { expect, test } from '@jest/globals'
import { readFileSync } from 'node:fs'
import { ACTION } from './rig/runner.js'
import { useWorld, world } from './rig/setup.js'

// What action.yml and the help of commit 34bd8e1 offered. Workflows and scripts rely on all of it.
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

test('every command is still taken', async () => {
  const [, taken] = /Give one of: (.*)\./.exec((await world.action({ command: '?' })).errors) ?? []
  expect(taken.split(', ')).toEqual(expect.arrayContaining(first.commands))
})

test.each(Object.entries(first.flags))('gnotes %s takes all of its flags', async (name, flags) => {
  // Options are read in order, and --help ends the run only if all before it were understood.
  const args = flags.flatMap((flag) => {
    const [, short, long, value] = /^(?:(-\w), )?(--[\w-]+)(.*)/.exec(flag) ?? []
    if (value.startsWith('[')) return [long, `${long}=1`]
    return [short, long].filter(Boolean).flatMap((form) => (value ? [form, '--1'] : [form]))
  })
  const run = await world.gnotes([name, ...args, '--help'].filter(Boolean))
  expect(run).toMatchObject({ code: 0, stderr: '', stdout: expect.stringMatching(/^usage: /) })
})
