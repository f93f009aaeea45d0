import { log as findLog } from '../../commands/log.js'
import type { Note } from '../../commands/read.js'
import { annotated, type Annotated } from '../../commands/report.js'
import { noteFilter } from '../../commands/where.js'
import { displayRefs } from '../../git/notes-settings.js'
import { commitColour, startPager } from '../../git/pager.js'
import type { Commit } from '../../notes/commit-format.js'
import { logText } from '../../render/log-text.js'
import type { CommandContext } from '../context.js'
import { printJson } from '../printing.js'
import { type Subcommand } from '../subcommand.js'
import { ownOptions, type Arguments } from '../syntax/arguments.js'
import { countOption, JSON_OPTION, WHERE_OPTION } from '../syntax/shared-options.js'
import { Exit, stream } from '../terminal.js'
import { warnIfHookIsLost } from '../travel/hook-site.js'

/** So that the first screen of a long history does not wait for the last. */
const COMMITS_AT_ONCE = 5000
const SHORTEST_ABBREVIATION = 7

export const log: Subcommand = {
  summary: 'Print commits with their notes.',
  example: "log --ref '*' --oneline --notes-only -n 10",
  usage: ['log [<options>] [<range>]'],
  options: [
    ...ownOptions(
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
  async run(args, context) {
    args.allowOperands(1)
    const entries = await entriesOf(args, context)
    if (context.isLocal) await warnIfHookIsLost(context.local().repository)
    if (args.flag('json')) return printJson(notesOf(entries))
    const { git, config, options } = context
    const isTerminal = process.stdout.isTTY as true | undefined
    const forced = args.value('color')
    const colourGit =
      forced === undefined
        ? git
        : git.with({ config: [['color.diff', forced ? 'always' : 'never']] })
    const short = context.isLocal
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
      await stream(text, { to: pager.input, waitFor: (drained) => context.waitForPerson(drained) })
    } finally {
      pager.input.end()
      await context.waitForPerson(() => pager.closed)
      process.off('SIGINT', ignore)
    }
  },
}

/** Fails for a wrong range at once, before a pager could hide that. */
async function entriesOf(
  args: Arguments,
  context: CommandContext,
): Promise<AsyncIterable<Annotated>> {
  const where = await noteFilter(args.all('where'))
  const needsNote = args.flag('notes-only') || where !== undefined
  const most = countOption(args, 'max-count')
  const batches = await commitBatches(
    args.operands[0] ?? 'HEAD',
    needsNote ? undefined : most,
    context,
  )
  const refs = [context.ref, ...displayRefs(context.config, process.env)]
  const store = context.anyRefStore()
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
  context: CommandContext,
): Promise<(() => Promise<Commit[]>)[]> {
  if (!context.isLocal) {
    const commits = await context.revisions().commitsIn(range, most)
    return [() => Promise.resolve(commits)]
  }
  const limit = most === undefined ? [] : [`--max-count=${most}`]
  const { code, stdout, stderr } = await context.git.run([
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
      context
        .local()
        .history.load(ids.slice(batch * COMMITS_AT_ONCE, (batch + 1) * COMMITS_AT_ONCE)),
  )
}

async function* notesOf(entries: AsyncIterable<Annotated>): AsyncGenerator<Note> {
  for await (const { notes } of entries) yield* notes
}
