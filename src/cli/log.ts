import { log as findLog } from '../commands/log.js'
import { noteFilter, type Note } from '../commands/read.js'
import { annotated, type Annotated } from '../commands/report.js'
import { displayRefs } from '../git/notes-settings.js'
import { commitColour, startPager } from '../git/pager.js'
import type { Commit } from '../notes/commit-format.js'
import { logText } from '../render/log-text.js'
import { ours, type Arguments } from './options.js'
import type { Place } from './place.js'
import { printJson } from './read.js'
import { countOption, JSON_OPTION, WHERE_OPTION, type Subcommand } from './subcommand.js'
import { Exit, stream } from './terminal.js'

/** So that the first screen of a long history does not wait for the last. */
const COMMITS_AT_ONCE = 5000
const SHORTEST_ABBREVIATION = 7

export const log: Subcommand = {
  summary: 'Print commits with their notes.',
  example: "log --ref '*' --oneline --notes-only -n 10",
  usage: ['log [<options>] [<range>]'],
  options: [
    ...ours(
      { long: 'max-count', short: 'n', value: '<count>', help: 'stop after this many commits' },
      { long: 'oneline', help: 'one line for a commit, above its notes' },
      { long: 'notes-only', help: 'only commits that have a note' },
    ),
    WHERE_OPTION,
    JSON_OPTION,
    {
      long: 'color',
      help: "colour the ids, whatever git's settings say; or --no-color",
      isOurs: true,
    },
  ],
  numberMeans: 'max-count',
  readsOnly: true,
  async run(args, place) {
    args.allowOperands(1)
    const entries = await entriesOf(args, place)
    if (args.flag('json')) return printJson(notesOf(entries))
    const { git, config, options } = place
    const isTerminal = process.stdout.isTTY as true | undefined
    const forced = args.value('color')
    const colourGit =
      forced === undefined
        ? git
        : git.with({ config: [['color.diff', forced ? 'always' : 'never']] })
    const short = place.isLocal
      ? (await git.run(['rev-parse', '--short', 'HEAD'])).stdout.toString().trim()
      : ''
    const text = logText(entries, {
      isOneline: args.flag('oneline'),
      abbreviation: short.length || SHORTEST_ABBREVIATION,
      colour: await commitColour(colourGit, !!isTerminal && !process.env.NO_COLOR),
    })
    const pager = isTerminal && options.pager ? await startPager(git, config) : undefined
    if (!pager) return stream(text)
    // Ctrl-C is the pager's while it runs.
    const ignore = (): void => undefined
    process.on('SIGINT', ignore)
    try {
      await stream(text, { to: pager.input, waitFor: (drained) => place.waitForPerson(drained) })
    } finally {
      pager.input.end()
      await place.waitForPerson(() => pager.closed)
      process.off('SIGINT', ignore)
    }
  },
}

/** Fails for a wrong range at once, before a pager could hide that. */
async function entriesOf(args: Arguments, place: Place): Promise<AsyncIterable<Annotated>> {
  const where = await noteFilter(args.all('where'))
  const needsNote = args.flag('notes-only') || where !== undefined
  const most = countOption(args, 'max-count')
  const batches = await commitBatches(
    args.operands[0] ?? 'HEAD',
    needsNote ? undefined : most,
    place,
  )
  const refs = [place.ref, ...displayRefs(place.config, process.env)]
  const store = place.anyRefStore()
  async function* entries(): AsyncGenerator<Annotated> {
    let left = most ?? Infinity
    for (const load of batches) {
      if (left === 0) return
      const all = await load()
      const { notes } = await findLog(store, { refs, commits: all, where })
      const withNote = new Set(notes.map(({ object }) => object))
      const commits = all.filter(({ id }) => !needsNote || withNote.has(id)).slice(0, left)
      left -= commits.length
      yield* annotated(store, commits, notes)
    }
  }
  return entries()
}

/** On a remote each batch would cost requests, so there is one. */
async function commitBatches(
  range: string,
  most: number | undefined,
  place: Pick<Place, 'isLocal' | 'git' | 'local' | 'revisions'>,
): Promise<(() => Promise<Commit[]>)[]> {
  if (!place.isLocal) {
    const commits = await place.revisions().commitsIn(range, most)
    return [() => Promise.resolve(commits)]
  }
  const limit = most === undefined ? [] : [`--max-count=${most}`]
  const { code, stdout, stderr } = await place.git.run([
    'rev-list',
    ...limit,
    '--end-of-options',
    range,
    '--',
  ])
  if (code !== 0) throw new Exit(code, stderr.trimEnd())
  const ids = stdout.toString().split('\n').slice(0, -1)
  return Array.from(
    { length: Math.ceil(ids.length / COMMITS_AT_ONCE) },
    (_, batch) => () =>
      place.local().history.load(ids.slice(batch * COMMITS_AT_ONCE, (batch + 1) * COMMITS_AT_ONCE)),
  )
}

async function* notesOf(entries: AsyncIterable<Annotated>): AsyncGenerator<Note> {
  for await (const { notes } of entries) yield* notes
}
