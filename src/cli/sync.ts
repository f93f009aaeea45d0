import { fetch as fetchNotes, type Fetched, type FetchRequest } from '../commands/fetch.js'
import { sync as syncNotes, unpushedRefs, type Synced } from '../commands/sync.js'
import { privateRefs } from '../git/notes-settings.js'
import { remoteNames } from '../git/transport/urls.js'
import { withoutCredentials } from '../git/transport/wording.js'
import { ALL_NOTES_REFS, checkNotesPattern, isGlob } from '../notes/ref-names.js'
import { DEFAULT_SEPARATOR } from '../notes/text.js'
import { describeTransfers } from '../render/transfers.js'
import { ours, type Arguments, type OptionSpec } from './options.js'
import type { Place } from './place.js'
import { STRATEGY_OPTION, strategyOption, type Subcommand } from './subcommand.js'
import { complain, printAll } from './terminal.js'
import { jobSecrets } from './tokens.js'

const OPTIONS: OptionSpec[] = [
  ...ours({ long: 'all', help: 'every notes ref, but those in the setting gnotes.private' }),
  STRATEGY_OPTION,
  { long: 'dry-run', short: 'n', help: 'only say what would happen' },
  { long: 'quiet', short: 'q', help: 'say nothing' },
]

export const fetch: Subcommand = {
  summary: "Merge a remote's notes into yours.",
  example: 'fetch --all',
  usage: ['fetch [--all] [-s <strategy>] [-n] [-q] [<remote>]'],
  options: OPTIONS,
  usesRemote: true,
  async run(args, place) {
    const { remote, request } = prepare(args, place)
    const { result } = await fetchNotes(place.cloneRemotes(remote).source, request)
    if (!args.flag('quiet')) report(result, request, remote)
  },
}

export const sync: Subcommand = {
  summary: "Merge a remote's notes into yours, and push the result.",
  example: 'sync --all',
  usage: ['sync [--all] [-s <strategy>] [-n] [-q] [<remote>]'],
  options: OPTIONS,
  usesRemote: true,
  async run(args, place) {
    const { remote, request } = prepare(args, place)
    const remotes = place.cloneRemotes(remote)
    const { result } = await syncNotes(remotes, { ...request, secrets: jobSecrets() })
    if (args.flag('quiet')) return
    report(result, request, remote)
    const [target = remotes.source] = remotes.targets
    // It is only a hint, and the push is over.
    const left = await unpushedRefs(target, [...request.refs, ...privateRefs(place.config)]).catch(
      () => [],
    )
    if (left.length > 0)
      complain(`Not pushed: ${left.join(', ')}. Run "gnotes sync --all" for every notes ref.`)
  },
}

function prepare(
  args: Arguments,
  { ref, config, options }: Pick<Place, 'ref' | 'config' | 'options'>,
): { remote: string; request: FetchRequest } {
  args.allowOperands(1)
  if (args.flag('all') && options.ref !== undefined)
    throw args.misuse('--all and --ref contradict each other')
  const pattern = args.flag('all') ? ALL_NOTES_REFS : checkNotesPattern(ref)
  const remotes = remoteNames(config)
  const only = remotes.length === 1 ? remotes[0] : undefined
  return {
    remote: args.operands[0] ?? options.remote ?? only ?? 'origin',
    request: {
      refs: [pattern],
      except: isGlob(pattern) || options.ref === undefined ? privateRefs(config) : [],
      strategy: strategyOption(args),
      separator: DEFAULT_SEPARATOR,
      dryRun: options.dryRun,
    },
  }
}

function report(
  result: Fetched & Partial<Synced>,
  { refs, dryRun }: FetchRequest,
  given: string,
): void {
  const remote = withoutCredentials(given)
  const lines = describeTransfers(result, { dryRun, remote })
  const quiet = result.isAnyThere
    ? `Nothing new in ${refs.join(', ')} ${result.sent ? 'here or ' : ''}on ${remote}.`
    : `${remote} has no ${refs.join(', ')} yet.`
  printAll(lines.length > 0 ? lines : [quiet])
}
