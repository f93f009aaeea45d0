import { expect, test } from '@jest/globals'
import { SUBCOMMANDS } from '../../../src/cli/syntax/tables.js'
import { longTest } from '../../rig/sets.js'
import { useWorld, world } from '../../rig/setup.js'

useWorld()

const succeed = (...args: string[]) => world.gnotesOutput(args)

longTest('log takes -n, --oneline and --notes-only', async () => {
  const { work } = world
  work.setNote('HEAD^', 'one\n\ntwo\n')
  work.setNote('HEAD~2', 'three\n')
  const git = (...args: string[]) => work.bytes(['log', '--notes', ...args]).toString()
  for (const args of [['-n', '2'], ['-1'], ['--oneline'], ['--oneline', '--color', '-n2']])
    expect(await succeed('log', ...args)).toBe(git(...args))
  expect(await succeed('log', '--notes-only', '-1')).toBe(git('-1', 'HEAD^'))
})

test('help says what each subcommand does, with an example', async () => {
  const overview = await succeed('help')
  for (const [name, { summary }] of SUBCOMMANDS)
    expect(overview).toMatch(new RegExp(`${name} +${summary.slice(0, 12)}`))
  const help = await succeed('help', 'append')
  expect(help).toContain(`gnotes ${SUBCOMMANDS.get('append')?.example}`)
  expect(await succeed('append', '--help')).toBe(help)
})
