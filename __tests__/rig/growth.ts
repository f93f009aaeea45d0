import { createHash } from 'node:crypto'
import type { Repo } from './repo.js'
import { importNotesCommits, type NotesCommit } from './team-refs.js'
import { World } from './world.js'

// Every command on one project, whose notes can be made larger in three ways.

export interface Size {
  refs: number
  /** In the note of the head, and in that of the pull request's head. */
  entries: number
  commits: number
}

export const SMALL: Size = { refs: 20, entries: 20, commits: 300 }
export const DIMENSIONS = ['refs', 'entries', 'commits'] as const
const COMMITS_OF_EACH_MEMBER = 25

export function tenTimesThe(dimension: keyof Size): Size {
  return { ...SMALL, [dimension]: 10 * SMALL[dimension] }
}

const idOf = (seed: string) => createHash('sha1').update(seed).digest('hex')
const times = <T>(count: number, make: (index: number) => T): T[] =>
  Array.from({ length: count }, (_, index) => make(index))

interface Project {
  world: World
  pullHead: string
  squash: string
}

/** Runs outside the count, and returns the run that is counted. */
type Scenario = (project: Project) => Promise<() => Promise<unknown>>

const action =
  (inputs: Record<string, string>): Scenario =>
  async ({ world }) =>
  () =>
    world.succeed(inputs)

const gnotes =
  (...args: string[]): Scenario =>
  async ({ world }) =>
  () =>
    world.gnotesOutput([`--remote=${world.url}`, ...args])

const carry =
  (ref: string): Scenario =>
  async ({ world, squash }) =>
  async () => {
    const event = { ref: 'refs/heads/main', before: world.head, after: squash }
    const { outputs } = await world.succeed({ command: 'carry', ref }, { sha: squash, event })
    if (outputs.changed !== 'true') throw new Error(`Nothing in ${ref} was carried`)
  }

const inClone =
  (command: string, prepare?: (clone: Repo, world: World) => void): Scenario =>
  async ({ world }) => {
    const clone = world.clone('--single-branch')
    prepare?.(clone, world)
    return () => world.succeed({ command, ref: '*' }, { workspace: clone.path })
  }

const bot =
  (body: string): Scenario =>
  async ({ world }) => {
    await comment(world, '/note Earlier\nand longer', 1)
    return () => comment(world, body, 2)
  }

function comment(world: World, body: string, id: number) {
  const event = {
    action: 'created',
    issue: { number: 7, pull_request: { url: 'pull' } },
    comment: {
      id,
      body,
      html_url: `${world.url}/pull/7#issuecomment-${id}`,
      created_at: new Date().toISOString(),
      author_association: 'OWNER',
      user: { login: 'alice', id: 77, type: 'User' },
    },
  }
  return world.succeed({ command: 'bot' }, { eventName: 'issue_comment', event })
}

const MERGE = { command: 'merge', from: 'team/*' }
const RANGE = 'main~3..main'

export const SCENARIOS: Record<string, Scenario> = {
  append: action({ message: 'New' }),
  add: action({ command: 'add', message: 'New', force: 'true' }),
  copy: action({ command: 'copy', from: 'main~1', object: 'main' }),
  remove: action({ command: 'remove' }),
  'show with walk': action({ command: 'show', object: 'main', walk: '10' }),
  'show with latest': action({ command: 'show', latest: 'true', where: 'Step == 0' }),
  'show with checks': action({ command: 'show', checks: 'QA == passed' }),
  list: action({ command: 'list' }),
  log: action({ command: 'log', ref: '*', range: RANGE }),
  'log as Markdown': action({ command: 'log', ref: '*', range: RANGE, 'output-file': 'log.md' }),
  merge: action(MERGE),
  'merge of nothing new': async ({ world }) => {
    await world.succeed(MERGE)
    return () => world.succeed(MERGE)
  },
  fetch: inClone('fetch'),
  sync: inClone('sync', (clone, world) => clone.appendNote(world.head, 'Local')),
  carry: carry('*'),
  prune: action({ command: 'prune' }),
  'bot: /note': bot('/note New'),
  'bot: /note --show': bot('/note --show'),
  'bot: /note --undo': bot('/note --undo'),
  track: action({ command: 'track', ref: 'numbers/0', data: 'size: 5' }),
  compare: action({ command: 'compare', ref: 'numbers/0', data: 'size: 5' }),
  report: action({ command: 'report', ref: '*', range: RANGE, 'output-file': 'report.json' }),
  'gnotes append': gnotes('append', '-m', 'New', 'main~1'),
  'gnotes show': gnotes('show', 'main~1'),
  'gnotes list': gnotes('list'),
  'gnotes log': gnotes('--ref=*', 'log', RANGE),
  'gnotes merge': gnotes('merge', '-s', 'combine', 'team/*'),
}

/** The requests of each scenario, those to the API included. Each starts from the same notes. */
export async function requestsAt(size: Size, names = Object.keys(SCENARIOS)) {
  const world = await World.create({ isLivedIn: false })
  try {
    const project = squashPull(world)
    importNotesCommits(world.origin, notesOf(project, size))
    const start = world.origin.git(
      'for-each-ref',
      '--format=update %(refname) %(objectname)',
      'refs/notes',
    )
    const requests: Record<string, number> = {}
    for (const name of names) {
      const run = await (SCENARIOS[name] as (typeof SCENARIOS)[string])(project)
      world.server.reset()
      await run()
      requests[name] = world.server.count()
      world.origin.run(['update-ref', '--stdin'], { input: `${start}\n` })
    }
    return requests
  } finally {
    await world.dispose()
  }
}

function squashPull(world: World): Project {
  const { work, github } = world
  work.git('checkout', '-q', '-b', 'topic')
  const pullHead = work.commit('Add a file', { 'topic.txt': 'topic' })
  work.git('checkout', '-q', 'main')
  const squash = work.commit('Topic (#7)', { 'topic.txt': 'topic' })
  work.git('push', '-q', 'origin', 'main', 'topic:refs/pull/7/head')
  github.pulls = [{ number: 7, base: world.head, head: pullHead, landed: [squash] }]
  github.roles = { alice: 'write' }
  return { world, pullHead, squash }
}

function notesOf({ world, pullHead }: Project, size: Size): NotesCommit[] {
  const append = (ref: string, objects: string[], text: string): NotesCommit => ({
    ref,
    verb: 'append',
    notes: objects.map((object) => [object, text]),
  })
  const annotated = [world.head, pullHead]
  const entriesUpTo = (last: number) =>
    times(last + 1, (n) => `Step: ${n}\nQA: passed`).join('\n\n')
  const ofMember = (ref: string): NotesCommit[] => [
    ...times(COMMITS_OF_EACH_MEMBER, (n) => append(ref, [idOf(ref)], `Draft ${n}`)),
    append(ref, annotated, `Seen by ${ref}`),
  ]
  const measured = [
    ...world.commits.slice(1, 2),
    ...annotated,
    world.origin.git('rev-parse', 'main^{tree}'),
  ]
  const ofNumbers = (n: number): NotesCommit => ({
    ...append(`numbers/${n}`, measured, `{"size": ${n + 1}}`),
    subject: "Notes added by 'gnotes track'",
  })
  return [
    ...times(size.commits, (n) => append('commits', [idOf(`${n}`)], `Build ${n}`)),
    ...times(size.entries, (n) => append('commits', annotated, entriesUpTo(n))),
    ...times(size.refs, (n) => ofMember(`team/${n}`)).flat(),
    ...times(size.refs / 10, ofNumbers),
  ]
}
