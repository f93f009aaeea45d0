import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { truncateSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Readable } from 'node:stream'
import { identity } from '../__tests__/rig/repo.js'
import { execute, GNOTES } from '../__tests__/rig/runner.js'
import type { ActionOptions, World } from '../__tests__/rig/world.js'
import { NOTES } from './fixtures.js'
import { inWorld, peakMemory, table, type Contender } from './measure.js'

const ENTRIES = 7000
const OTHER = 'refs/notes/other'
const TOO_LARGE = /a note may hold 50 MiB/

export async function limits(): Promise<void> {
  const row = table('Peak memory at the limits', ['work', 'peak', 'target'])
  await inWorld(0, async (world) => {
    for (const [name, refusal] of Object.entries(refusals(world)))
      row(`Refusing ${name}`, await peakMemory(world, refusal), '250 MB')
  })
  await inWorld(0, async (world) => {
    for (const [name, refusal] of Object.entries(refusalsOfJoins(world)))
      row(`Refusing ${name}`, await peakMemory(world, refusal), '250 MB')
  })
  await inWorld(0, async (world) => {
    writeFileSync(join(world.workspace, 'log'), 'ok <test> passed & done\n'.repeat(375_000))
    const plain = await peakMemory(world, action(world, { file: 'log', ref: 'plain' }))
    const comment = action(world, { file: 'log', ref: 'shown', comment: 'commit' })
    row('Writing a note of 9 MB', plain, '')
    row('The same with `comment: commit`', await peakMemory(world, comment), '1.5 times that')
    if (world.github.commitComments.length !== 1) throw new Error('The note got no comment')
  })
  await inWorld(0, async (world) => {
    await appendAndMerge(world, ENTRIES)
    const blame = gnotes(world, ['blame', world.head])
    row('`gnotes blame` of 7,000 entries and a merge', await peakMemory(world, blame), '200 MB')
  })
  await tenTimesTheBytes()
}

async function tenTimesTheBytes(): Promise<void> {
  const row = table('Peak memory, by the size of a note', ['command', '0.9 MB', '9 MB'])
  const [small, large] = [await peaksWithNoteOf(0.9e6), await peaksWithNoteOf(9e6)]
  for (const [name, peak] of small) row(name, peak, large.get(name) ?? '')
}

/** The steps build on each other: a pull request's head has the note, and is squashed at the end. */
function peaksWithNoteOf(bytes: number): Promise<Map<string, string>> {
  return inWorld(0, async (world) => {
    const { origin, github, head } = world
    const [base = '', parent = ''] = world.commits
    const line = 'Test: passed, and a line has forty bytes\n'
    origin.setNote(head, line.repeat(bytes / line.length))
    origin.git('update-ref', OTHER, NOTES)
    origin.git('notes', '--ref', OTHER, 'add', '-f', '-m', 'Replaced', head)
    const pull = { number: 7, base, head }
    github.pulls = [pull]
    github.roles = { alice: 'write' }
    const comment = (id: number, body: string): ActionOptions => {
      const user = { login: 'alice', id: 1, type: 'User' }
      const html_url = `${world.url}/pull/7#issuecomment-${id}`
      const issue = { number: 7, pull_request: {} }
      const written = { id, body, user, html_url, created_at: new Date().toISOString() }
      return { eventName: 'issue_comment', event: { action: 'created', issue, comment: written } }
    }
    const peaks = new Map<string, string>()
    const measure = async (
      name: string,
      inputs: Record<string, string>,
      options?: ActionOptions,
    ): Promise<void> => {
      peaks.set(
        name,
        await peakMemory(world, (wrapper) => () => world.succeed(inputs, { ...options, wrapper })),
      )
    }
    await measure('append', { message: 'More' })
    await measure('show', { command: 'show' })
    await measure('show with `field`', { command: 'show', field: 'Test' })
    await measure('show with `checks`', { command: 'show', checks: 'Test' })
    await measure('show with `latest`', { command: 'show', latest: 'true', where: 'Test' })
    await measure('list with `where`', { command: 'list', where: 'Test' })
    await measure('log', { command: 'log', range: `${parent}..${head}` })
    await measure('/note', { command: 'bot' }, comment(1, '/note Fine'))
    await measure('/note --show', { command: 'bot' }, comment(2, '/note --show'))
    await measure('/note --undo', { command: 'bot' }, comment(3, '/note --undo'))
    const squash = origin.git('commit-tree', '-m', 'Squashed', '-p', base, `${head}^{tree}`)
    origin.git('update-ref', 'refs/heads/landed', squash)
    const event = { action: 'closed', pull_request: github.describe({ ...pull, landed: [squash] }) }
    await measure('carry', { command: 'carry' }, { eventName: 'pull_request', event })
    await measure('merge', { command: 'merge', from: OTHER })
    return peaks
  })
}

function refusals(world: World): Record<string, Contender> {
  const inWorkspace = (name: string): string => join(world.workspace, name)
  const parts = Array.from({ length: 10 }, (_, index) => inWorkspace(`${index}.part`))
  for (const part of parts) {
    writeFileSync(part, '')
    truncateSync(part, 40e6)
  }
  const nested = (bytes: number): string =>
    `${'['.repeat(190)}${'1,'.repeat(bytes / 2)}1${']'.repeat(190)}`
  writeFileSync(inWorkspace('2.json'), nested(2e6))
  writeFileSync(inWorkspace('40.json'), nested(40e6))
  const log = 'A line of a build log, forty bytes long\n'.repeat(1e6)
  writeFileSync(inWorkspace('log'), log)
  world.origin.setNote(world.head, log)

  const byAction = (inputs: Record<string, string>): Contender => action(world, inputs, TOO_LARGE)
  const byGnotes = (...args: string[]): Contender => gnotes(world, ['append', ...args], TOO_LARGE)
  return {
    'ten files of 40 MB': byAction({ file: '*.part' }),
    'the same in `gnotes`': byGnotes(...parts.flatMap((part) => ['-F', part])),
    '2 MB of JSON, 190 levels deep': byAction({ file: '2.json', strategy: 'json' }),
    '40 MB of it in `gnotes`': byGnotes('-s', 'json', '-F', inWorkspace('40.json')),
    'a device without end': byAction({ file: '/dev/zero' }),
    'that device in `gnotes`': byGnotes('-F', '/dev/zero'),
    '40 MB more for a note of 40 MB': byAction({ file: 'log' }),
    'those 40 MB in `gnotes`': byGnotes('-F', inWorkspace('log'), world.head),
  }
}

/** Each text fits in a note, and no line or key is in both. */
function refusalsOfJoins(world: World): Record<string, Contender> {
  const { origin, head, workspace } = world
  const lines = (count: number, line: (number: string) => string): string[] =>
    Array.from({ length: count }, (_, index) => line(String(index).padStart(7, '0')))
  const log = (job: string): string =>
    lines(1.25e6, (number) => `[${job}] Line ${number} of a large build log\n`).join('')
  const json = (job: string): string =>
    `{\n${lines(1e6, (number) => `  "${job}${number}": "test passed"`).join(',\n')}\n}\n`
  const saved = (name: string, text: string): string => {
    writeFileSync(join(workspace, name), text)
    return join(workspace, name)
  }
  const [logFile, jsonFile] = [saved('log', log('two')), saved('json', json('b'))]
  origin.setNote(head, log('one'))
  origin.git('notes', '--ref', OTHER, 'add', '-F', logFile, head)
  origin.git('notes', '--ref=json', 'add', '-F', saved('stored', json('a')), head)

  const joins: Record<string, Contender> = {}
  for (const strategy of ['union', 'combine', 'cat_sort_uniq']) {
    const append = ['append', '-s', strategy, '-F', logFile, head]
    const merge = ['merge', '-s', strategy, OTHER]
    joins[`50 MB more for 50 MB, \`${strategy}\``] = gnotes(world, append, TOO_LARGE)
    joins[`a merge of the two, \`${strategy}\``] = gnotes(world, merge, TOO_LARGE)
  }
  const overlay = ['--ref=json', 'append', '-s', 'json', '-F', jsonFile, head]
  return { ...joins, '29 MB more for 29 MB, `json`': gnotes(world, overlay, TOO_LARGE) }
}

function action(world: World, inputs: Record<string, string>, refusal?: RegExp): Contender {
  return (wrapper) => async () => {
    const { code, errors } = await world.action(inputs, { wrapper: quietly(wrapper) })
    checkEnd(code, errors, refusal)
  }
}

function gnotes({ origin, env }: World, args: string[], refusal?: RegExp): Contender {
  return (wrapper) => async () => {
    const command = [...quietly(wrapper), process.execPath, GNOTES, ...args]
    const options = { cwd: origin.path, env: { ...env, ...identity() } }
    const { code, stderr } = await execute(command, options)
    checkEnd(code, stderr, refusal)
  }
}

/** GNU time would write a failure's exit code among its figures. */
function quietly(time: string[]): string[] {
  return [...time, '--quiet']
}

function checkEnd(code: number | null, said: string, refusal: RegExp | undefined): void {
  const isExpected = refusal ? code !== 0 && refusal.test(said) : code === 0 && said === ''
  if (!isExpected) throw new Error(`The run ended with ${code}: ${said}`)
}

/** One note, to which each commit appends as git does. The last 100 entries come by a merge. */
async function appendAndMerge(world: World, count: number): Promise<void> {
  const { origin, env, head } = world
  const entry = (index: number): string =>
    `Build: ${index}\nResult: passed\nRun: https://ci.example.com/runs/${index}\n`
  function* appends(ref: string, start: string, from: number, to: number): Generator<string> {
    let note = start
    for (let index = from; index < to; index++) {
      note += `${note && '\n'}${entry(index)}`
      const fork = ref === OTHER && index === from ? `from ${NOTES}~100\n` : ''
      yield (
        `commit ${ref}\ncommitter CI <ci@example.com> ${1_600_000_000 + index} +0000\n` +
        `data 34\nNotes added by 'git notes append'\n${fork}M 100644 inline ${head}\ndata ${note.length}\n${note}\n`
      )
    }
  }
  const shared = Array.from({ length: count - 200 }, (_, index) => entry(index)).join('\n')
  for (const commits of [
    appends(NOTES, '', 0, count - 100),
    appends(OTHER, shared, count - 100, count),
  ]) {
    const importer = spawn('git', ['-c', 'pack.compression=1', 'fast-import', '--quiet'], {
      cwd: origin.path,
      env,
      stdio: ['pipe', 'inherit', 'inherit'],
    })
    Readable.from(commits).pipe(importer.stdin)
    const [code] = await once(importer, 'close')
    if (code !== 0) throw new Error('git fast-import failed')
  }
  await world.gnotesOutput(['merge', '-s', 'combine', OTHER], { cwd: origin.path })
}
