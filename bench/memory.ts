import { randomBytes } from 'node:crypto'
import { statSync } from 'node:fs'
import { join } from 'node:path'
import { execute, GNOTES } from '../__tests__/rig/runner.js'
import type { World } from '../__tests__/rig/world.js'
import { annotatedId, NOTES } from './fixtures.js'
import { inWorld, peakMemory, table, type Contender } from './measure.js'

const NOTE_BYTES = 50_000
const MEGABYTES = [40, 400]
const OTHER = 'refs/notes/other'

export async function memory(): Promise<void> {
  const rows = new Map<string, string[]>()
  for (const megabytes of MEGABYTES) {
    await inWorld(0, async (world) => {
      const commits = fill(world, (megabytes * 1e6) / NOTE_BYTES)
      for (const [name, work] of Object.entries(works(world, commits)))
        rows.set(name, [...(rows.get(name) ?? []), await peakMemory(world, work)])
    })
  }
  const row = table('Peak memory, with notes of 50 kB', [
    'work',
    ...MEGABYTES.map((megabytes) => `${megabytes} MB of notes`),
  ])
  for (const [name, peaks] of rows) row(name, ...peaks)
}

function fill({ origin }: World, count: number): string[] {
  const commits = origin.importCommits('main', count)
  const log = (): string =>
    randomBytes(NOTE_BYTES / 2)
      .toString('hex')
      .replace(/.{99}/g, '$&\n')
  for (let start = 0; start < count; start += 800)
    origin.importNotes(
      NOTES,
      commits.slice(start, start + 800).map((id) => [id, log()]),
    )
  origin.git('update-ref', OTHER, NOTES)
  for (const ref of [NOTES, OTHER])
    for (const commit of commits.slice(0, 10)) origin.appendNote(commit, ref, ref)
  origin.setNote(annotatedId(-1), 'Of an object that is gone\n')
  return commits
}

function works(world: World, commits: string[]): Record<string, Contender> {
  const { origin, workspace, env } = world
  const [sha = '', all] = [commits.at(-1), commits.length * NOTE_BYTES]
  const file = join(workspace, 'out.json')
  const checkWhole = (): void => {
    if (statSync(file).size < all) throw new Error('Some notes are missing from the file')
  }
  const toFile =
    (inputs: Record<string, string | number>): Contender =>
    (wrapper) =>
    async () => {
      await world.succeed({ ...inputs, 'output-file': 'out.json' }, { sha, wrapper })
      checkWhole()
    }
  const printed =
    (...args: string[]): Contender =>
    (wrapper) =>
    async () => {
      const command = [...wrapper, process.execPath, GNOTES, ...args]
      await execute(['sh', '-c', '"$@" >"$0"', file, ...command], { cwd: origin.path, env })
      checkWhole()
    }
  const changing =
    (inputs: Record<string, string>, event = {}): Contender =>
    (wrapper) =>
    async () => {
      const { outputs } = await world.succeed(inputs, { sha, wrapper, event })
      if (outputs.changed !== 'true') throw new Error(`${inputs.command} changed nothing`)
    }
  // A force-push that changes only when a branch's one commit was committed.
  const commitAt = (date: string): string =>
    origin.run(['commit-tree', '-p', sha, '-m', 'Topic', `${sha}^{tree}`], {
      env: { GIT_COMMITTER_DATE: `${date}T00:00:00Z` },
    })
  const [before, after] = [commitAt('2025-01-01'), commitAt('2025-01-02')]
  origin.setNote(before, 'To be carried\n')
  origin.git('update-ref', 'refs/pull/1/head', before)
  origin.git('update-ref', 'refs/heads/topic', after)
  const forcePush = {
    ref: 'refs/heads/topic',
    before,
    after,
    forced: true,
    repository: { default_branch: 'main' },
  }
  return {
    '`list` into `output-file`': toFile({ command: 'list' }),
    '`log` into `output-file`': toFile({ command: 'log', range: 'main' }),
    '`report` as JSON': toFile({ command: 'report', ref: NOTES, walk: 10_000 }),
    '`gnotes list --json`': printed('list', '--json'),
    '`gnotes log`': printed('log', 'main'),
    '`merge` of 10 notes': changing({ command: 'merge', from: OTHER }),
    '`carry` of one': changing({ command: 'carry' }, forcePush),
    '`prune` of one': changing({ command: 'prune' }),
  }
}
