import { describe, expect, test } from '@jest/globals'
import { readFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { WRITE_TOKEN } from '../../rig/git-server.js'
import { testWith } from '../../rig/programs.js'
import { execute } from '../../rig/runner.js'
import { posixTest, useWorld, world } from '../../rig/setup.js'
import { GNOTES_COMMAND, onTerminal, terminalTest } from '../../rig/terminal.js'

useWorld()

/** Returns an environment that has gnotes on the PATH. */
function installed() {
  world.work.script('.git/bin/gnotes', `exec ${GNOTES_COMMAND} "$@"`)
  return { ...world.env, PATH: join(world.work.path, '.git/bin') + delimiter + world.env.PATH }
}

const succeed = (...args: string[]) => world.gnotesOutput(args)

test("--json has the shape of the Action's notes", async () => {
  world.work.setNote('HEAD', '{"size": 1}\n')
  world.work.setNote('HEAD^', 'text\n')
  world.work.git('push', '-q', 'origin', 'refs/notes/*')
  for (const [command, subcommand] of [
    ['show', 'show'],
    ['list', 'list'],
    ['log', 'log'],
  ]) {
    const { outputs } = await world.succeed({ command, range: command === 'log' ? 'main' : '' })
    const notes = JSON.parse(outputs.notes)
    expect(notes).toHaveLength(command === 'show' ? 1 : 2)
    expect(JSON.parse(await succeed(subcommand, '--json'))).toEqual(notes)
  }
})

describe('a write under --remote', () => {
  test('takes --dry-run and --commit-message, and global options after the subcommand', async () => {
    const args = ['append', '-m', 'x', '--remote', 'origin', '--ref', 'ci']
    expect(await succeed(...args, '--dry-run')).toBe(
      `Dry run: would write the note on ${world.head} in refs/notes/ci on origin.\n`,
    )
    expect(world.origin.refs('refs/notes')).toEqual([])
    await succeed(...args, '--commit-message', 'Record the build')
    expect(world.origin.git('log', '--format=%s', 'refs/notes/ci')).toBe('Record the build')
    await succeed('remove', '--remote=origin', '--ref=ci', '--dry-run')
    expect(world.origin.note(world.head, 'ci')).toBe('x\n')
    expect(await world.gnotes(['add', '-m', 'x', '--dry-run'])).toMatchObject({ code: 129 })
    expect(world.work.refs('refs/notes')).toEqual([])
  })

  test('warns when the remote lacks the commit', async () => {
    const unpushed = world.work.commit('Unpushed')
    const add = (object: string) => world.gnotes(['--remote', world.url, 'add', '-m', 'x', object])
    expect(await add('HEAD^')).toMatchObject({ code: 0, stderr: '' })
    expect(await add('HEAD')).toMatchObject({
      code: 0,
      stderr: expect.stringContaining(`does not have ${unpushed} yet`),
    })
  })
})

test('a mistyped subcommand gets a suggestion', async () => {
  for (const [typed, meant] of Object.entries({
    push: 'sync',
    pull: 'fetch',
    apend: 'append',
    snyc: 'sync',
    xyzzy: 'help',
  }))
    expect(await world.gnotes([typed])).toMatchObject({
      code: 129,
      stderr: expect.stringContaining(`"gnotes ${meant}"`),
    })
})

describe('completion', () => {
  testWith(['bash'])('works in bash', async () => {
    world.work.setNote('HEAD', 'x\n', 'builds')
    const script = `eval "$(gnotes completion bash)"
      try() { COMP_WORDS=(gnotes "$@"); COMP_CWORD=$#; _gnotes; echo "\${COMPREPLY[*]}"; }
      try sy; try --ref log log --not; try show --ref bui; try sync ori; try append --rem`
    expect(
      await execute(['bash', '-c', script], { cwd: world.work.path, env: installed() }),
    ).toMatchObject({
      stdout: 'sync\n--notes-only\nbuilds\norigin\n--remote\n',
      stderr: '',
    })
  })

  terminalTest(['zsh'])('works in zsh', async () => {
    world.work.setNote('HEAD', 'completed\n', 'builds')
    world.work.write(
      '.git/.zshrc',
      `autoload -U compinit; compinit -uD; eval "$(gnotes completion zsh)"; unsetopt zle_bracketed_paste 2>/dev/null; unset zle_bracketed_paste; PS1='ready> '`,
    )
    const { screen } = await onTerminal(world, 'zsh -di', {
      env: { ...installed(), ZDOTDIR: join(world.work.path, '.git') },
      answers: [[/^[^\n]*ready> (?:.\[K)?$/, 'gnotes sho\t--js\t--ref bui\t; exit']],
    })
    expect(screen).toContain('"note":"completed')
  })
})

posixTest("the docs' recipe for other CI systems works in a shallow clone, twice", async () => {
  const [, recipe] =
    /```sh\nnpm install.*\n([^]*?)```/.exec(
      readFileSync('docs/guides/other-ci-systems.md', 'utf8'),
    ) ?? []
  world.origin.setNote(
    world.commits[1],
    '{"coverage": {"lines": {"value": 100, "unit": "%"}}}\n',
    'metrics',
  )
  const job = world.clone('--depth=1')
  job.write('coverage/lcov.info', 'SF:a.c\nDA:1,1\nDA:2,0\nend_of_record\n')
  const env = { ...installed(), NOTES_URL: world.url, NOTES_TOKEN: WRITE_TOKEN, JOB_URL: 'job 7' }
  for (let run = 0; run < 2; run++)
    expect(await execute(['sh', '-ec', recipe], { cwd: job.path, env })).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('fails drop <= 0.5'),
    })
  expect(world.origin.note(world.head, 'builds')).toBe('Built by job 7\n')
  expect(JSON.parse(world.origin.note(world.head, 'metrics')).coverage.lines.value).toBe(50)
})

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
