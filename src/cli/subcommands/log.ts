import { isMarkdownPath, log as findLog, type LogRequest } from '../../commands/log.js'
import type { Note, NoteId } from '../../commands/read.js'
import { annotated, type Annotated } from '../../commands/report.js'
import { noteFilter } from '../../commands/where.js'
import { displayRefs } from '../../git/notes-settings.js'
import { commitColour, startPager } from '../../git/pager.js'
import type { Commit } from '../../notes/commit-format.js'
import { logText } from '../../render/log-text.js'
import { missingStart } from '../../store/revisions/ranges.js'
import type { CommandContext } from '../context.js'
import { noNotesHints } from '../no-notes-hints.js'
import { printJson } from '../printing.js'
import { type Subcommand } from '../subcommand.js'
import { ownOptions, type Arguments } from '../syntax/arguments.js'
import { countOption, JSON_OPTION, URL_OPTION, WHERE_OPTION } from '../syntax/shared-options.js'
import { complain, Exit, stream, warn } from '../terminal.js'

/** Commits are loaded in batches, so that the start of a long history is printed at once. */
const COMMITS_AT_ONCE = 5000
const SHORTEST_ABBREVIATION = 7

type Batches = AsyncIterable<{ commits: Commit[]; notes: NoteId[] }>

export const log: Subcommand = {
  summary: 'Print commits with their notes.',
  example: "log --ref '*' --oneline --notes-only -n 10",
  usage: ['log [<options>] [<range>]'],
  options: [
    ...ownOptions(
      { long: 'max-count', short: 'n', value: '<count>', help: 'stop after this many commits' },
      { long: 'oneline', help: 'one line for a commit, above its notes' },
      { long: 'notes-only', help: 'only commits that have a note' },
      {
        long: 'output',
        short: 'o',
        value: '<file>',
        help: 'write release notes to a .md, or JSON to any other',
      },
      URL_OPTION,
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
    const output = outputOf(args)
    // When writing release notes to a Markdown file, ignore git's setting `notes.displayRef`. After
    // `gnotes setup` it covers nearly all notes refs, and nobody means to publish them all.
    const displayed = isMarkdownPath(output ?? '') ? [] : displayRefs(context.config, process.env)
    const query = {
      refs: [...context.refs, ...displayed],
      where: await noteFilter(args.all('where')),
    }
    const batches = await batchesOf(query, args, context)
    if (output !== undefined) {
      const { writeLogFile } = await import('../log-file.js')
      await writeLogFile(output, { ...query, commits: await commitsOf(batches) }, args, context)
    } else if (args.flag('json')) await printJson(notesOf(annotatedCommitsOf(batches, context)))
    else await printLog(annotatedCommitsOf(batches, context), args, context)
    // The hint on how to fetch missing notes comes after the log, as a pager would wipe it off the
    // screen.
    if (process.stdout.isTTY || output !== undefined)
      for (const hint of await noNotesHints(query.refs, context, "--ref '*'")) complain(hint)
  },
}

function outputOf(args: Arguments): string | undefined {
  const output = args.text('output')
  if (output === '') throw args.misuse('name a file with -o, such as -o release-notes.md')
  const isMarkdown = isMarkdownPath(output ?? '')
  if (args.text('url') !== undefined && !isMarkdown)
    throw args.misuse('--url is for the links of release notes; add -o release-notes.md')
  if (output !== undefined && (args.flag('oneline') || (isMarkdown && args.flag('json'))))
    throw args.misuse(
      `the ending of '${output}' chooses its format; leave out --oneline and --json`,
    )
  return output
}

async function printLog(
  commits: AsyncIterable<Annotated>,
  args: Arguments,
  context: CommandContext,
): Promise<void> {
  const { git, config, options } = context
  const isTerminal = process.stdout.isTTY as true | undefined
  const forced = args.value('color')
  const colourGit =
    forced === undefined ? git : git.with({ config: [['color.diff', forced ? 'always' : 'never']] })
  const short = context.isLocal
    ? (await git.run(['rev-parse', '--short', 'HEAD'])).stdout.toString().trim()
    : ''
  const text = logText(commits, {
    isOneline: args.flag('oneline'),
    abbreviation: short.length || SHORTEST_ABBREVIATION,
    colour: await commitColour(colourGit, !!isTerminal && !process.env.NO_COLOR),
  })
  const pager = isTerminal && options.pager ? await startPager(git, config) : undefined
  if (!pager) return stream(text)
  // While the pager runs, it handles Ctrl-C, so gnotes ignores the signal.
  const ignore = (): void => undefined
  process.on('SIGINT', ignore)
  try {
    await stream(text, { to: pager.input, waitFor: (wait) => context.waitForPerson(wait) })
  } finally {
    pager.input.end()
    await context.waitForPerson(() => pager.closed)
    process.off('SIGINT', ignore)
  }
}

/**
 * Returns the commits with their notes, in batches. The range is resolved before the first batch is
 * asked for, so that a pager cannot hide the error for a wrong range.
 */
async function batchesOf(
  query: Omit<LogRequest, 'commits'>,
  args: Arguments,
  context: CommandContext,
): Promise<Batches> {
  const needsNote = args.flag('notes-only') || query.where !== undefined
  const most = countOption(args, 'max-count')
  const { range, remark } = await context.revisions().ranges.withoutGlob(args.operands[0] ?? 'HEAD')
  if (remark !== undefined) complain(remark)
  const loaders = await commitBatches(range, needsNote ? undefined : most, context)
  // Warn about a range without a start, such as `..topic`, only if it holds no commits. The start
  // may have been left out on purpose, as git reads that range as `HEAD..topic`.
  if (loaders.length === 0 && most !== 0 && /^\.\.(?!\.)/.test(range))
    warn(missingStart(range.slice(2)))
  const store = context.anyRefStore()
  async function* batches(): Batches {
    let left = most ?? Infinity
    for (const load of loaders) {
      if (left === 0) return
      const all = await load()
      const { notes } = await findLog(store, { ...query, commits: all })
      const withNote = new Set(notes.map(({ object }) => object))
      const commits = all.filter(({ id }) => !needsNote || withNote.has(id)).slice(0, left)
      left -= commits.length
      yield { commits, notes }
    }
  }
  return batches()
}

async function commitsOf(batches: Batches): Promise<Commit[]> {
  const all: Commit[][] = []
  for await (const { commits } of batches) all.push(commits)
  return all.flat()
}

async function* annotatedCommitsOf(
  batches: Batches,
  context: CommandContext,
): AsyncGenerator<Annotated> {
  const store = context.anyRefStore()
  for await (const { commits, notes } of batches) yield* annotated(store, commits, notes)
}

/**
 * Splits the range's commits into batches, and returns one loading function for each batch. Under
 * --remote all commits form one batch, as more batches would need more requests to the server.
 */
async function commitBatches(
  range: string,
  most: number | undefined,
  context: CommandContext,
): Promise<(() => Promise<Commit[]>)[]> {
  if (!context.isLocal) {
    const commits = await context.revisions().ranges.commitsIn(range, most)
    return commits.length > 0 ? [() => Promise.resolve(commits)] : []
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

async function* notesOf(commits: AsyncIterable<Annotated>): AsyncGenerator<Note> {
  for await (const { notes } of commits) yield* notes
}
