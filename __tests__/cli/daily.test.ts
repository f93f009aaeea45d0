import { expect, test } from '@jest/globals'
import { SUBCOMMANDS } from '../../src/cli/syntax/tables.js'
import { useWorld, world } from '../rig/setup.js'

useWorld()

async function succeed(...args: string[]) {
  const run = await world.gnotes(args)
  if (run.code !== 0) throw new Error(run.stderr)
  return run.stdout
}

test('sync says what came and went, and names the refs that it left', async () => {
  const { work, origin, commits } = world
  for (const ref of ['commits', 'ci']) work.appendNote(commits[0], 'mine', ref)
  for (const commit of commits.slice(1)) origin.appendNote(commit, 'theirs')
  origin.appendNote(commits[0], 'theirs', 'review')
  expect(await succeed('sync', '--dry-run')).toBe(
    'Would receive 2 notes in refs/notes/commits from origin, and merge that with yours.\n' +
      'Would send 1 note in refs/notes/commits to origin.\n',
  )
  expect(origin.note(commits[0])).toBeUndefined()
  expect(await world.gnotes(['sync'])).toMatchObject({
    stdout: expect.stringMatching(/^Received 2 notes in .*\nSent 1 note in /),
    stderr: 'Not pushed: refs/notes/ci. Run "gnotes sync --all" for every notes ref.\n',
  })
  expect(await succeed('fetch', '--all')).toBe(
    'Received 1 note in refs/notes/review from origin.\n',
  )
  expect(await succeed('sync', '--all')).toBe('Sent 1 note in refs/notes/ci to origin.\n')
  expect(await world.gnotes(['sync'])).toMatchObject({
    stdout: 'Nothing new in refs/notes/commits here or on origin.\n',
    stderr: '',
  })
})

test('log takes -n, --oneline and --notes-only', async () => {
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
