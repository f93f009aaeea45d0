import { fetch as fetchNotes, type Fetched, type FetchRequest } from '../commands/fetch.js'
import { describeMerge } from '../commands/merge.js'
import { sync as syncNotes } from '../commands/sync.js'
import { remoteNames } from '../git/transport/urls.js'
import { checkNotesPattern } from '../notes/ref-names.js'
import { DEFAULT_SEPARATOR } from '../notes/text.js'
import type { CloneRemotes } from '../store/clone-remote.js'
import type { Arguments, OptionSpec } from './options.js'
import type { Place } from './place.js'
import { STRATEGY_OPTION, strategyOption, type Subcommand } from './subcommand.js'
import { printAll } from './terminal.js'

const OPTIONS: OptionSpec[] = [
  STRATEGY_OPTION,
  { long: 'dry-run', short: 'n', help: 'only say what would happen' },
  { long: 'quiet', short: 'q', help: 'say nothing' },
]

export const fetch: Subcommand = {
  usage: ['fetch [-s <strategy>] [-n] [-q] [<remote>]'],
  options: OPTIONS,
  usesRemote: true,
  async run(args, place) {
    const [{ source }, request] = prepare(args, place)
    const { result } = await fetchNotes(source, request)
    report(args, place.ref, result, [])
  },
}

export const sync: Subcommand = {
  usage: ['sync [-s <strategy>] [-n] [-q] [<remote>]'],
  options: OPTIONS,
  usesRemote: true,
  async run(args, place) {
    const { result } = await syncNotes(...prepare(args, place))
    report(args, place.ref, result, result.pushed)
  },
}

function prepare(
  args: Arguments,
  place: Pick<Place, 'ref' | 'config' | 'options' | 'cloneRemotes'>,
): [CloneRemotes, FetchRequest] {
  args.allowOperands(1)
  const refs = [checkNotesPattern(place.ref)]
  const remotes = remoteNames(place.config)
  const only = remotes.length === 1 ? remotes[0] : undefined
  const remote = place.cloneRemotes(args.operands[0] ?? place.options.remote ?? only ?? 'origin')
  return [
    remote,
    {
      refs,
      strategy: strategyOption(args),
      separator: DEFAULT_SEPARATOR,
      dryRun: args.flag('dry-run'),
    },
  ]
}

function report(
  args: Arguments,
  ref: string,
  { merges }: Fetched,
  pushed: readonly string[],
): void {
  const lines = [
    ...merges.map((merged) => describeMerge(merged, merged.target)),
    ...pushed.map((ref) => `Pushed ${ref}.`),
  ]
  if (lines.length === 0) lines.push(`The remote has no ${ref} yet.`)
  if (args.flag('dry-run')) lines.unshift('Dry run, so nothing is changed:')
  if (!args.flag('quiet')) printAll(lines)
}
