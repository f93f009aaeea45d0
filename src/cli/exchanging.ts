import { type Fetched, type FetchRequest } from '../commands/fetch.js'
import { type Synced } from '../commands/sync.js'
import { privateRefs } from '../git/notes-settings.js'
import { withoutCredentials } from '../git/transport/wording.js'
import { ALL_NOTES_REFS, checkNotesPattern, isGlob } from '../notes/ref-names.js'
import { DEFAULT_SEPARATOR } from '../notes/text.js'
import { describeTransfers } from '../render/transfers.js'
import type { LocalStore } from '../store/local-store.js'
import type { CommandContext } from './context.js'
import { ownOptions, type Arguments, type OptionSpec } from './syntax/arguments.js'
import { STRATEGY_OPTION, strategyOption } from './syntax/shared-options.js'
import { printAll } from './terminal.js'
import { rewritesAllRefs } from './travel/added-settings.js'
import { chosenRemote, defaultRemote } from './travel/chosen-remote.js'
import { SharedRefs } from './travel/shared-refs.js'

// The subcommands `fetch` and `sync` share the options and the output in this file.

export const EXCHANGE_OPTIONS: OptionSpec[] = [
  ...ownOptions({ long: 'all', help: 'every notes ref, but those in the setting gnotes.private' }),
  STRATEGY_OPTION,
  { long: 'dry-run', short: 'n', help: 'only say what would happen' },
  { long: 'quiet', short: 'q', help: 'say nothing' },
]

export function readExchange(
  args: Arguments,
  { ref, config, options }: CommandContext,
): { name: string; request: FetchRequest } {
  args.allowOperands(1)
  if (args.flag('all') && options.ref !== undefined)
    throw args.misuse('--all and --ref contradict each other')
  const pattern = args.flag('all') ? ALL_NOTES_REFS : checkNotesPattern(ref)
  return {
    name:
      args.operands[0] ??
      options.remote ??
      chosenRemote(config) ??
      defaultRemote(config) ??
      'origin',
    request: {
      refs: [pattern],
      except: isGlob(pattern) || options.ref === undefined ? privateRefs(config) : [],
      strategy: strategyOption(args),
      separator: DEFAULT_SEPARATOR,
      dryRun: options.dryRun,
    },
  }
}

export function printTransfers(
  result: Fetched & Partial<Synced>,
  { refs, dryRun }: FetchRequest,
  given: string,
): void {
  const remote = withoutCredentials(given)
  const lines = describeTransfers(result, { dryRun, remote })
  const nothingMoved = result.isAnyThere
    ? `Nothing new in ${refs.join(', ')} ${result.sent ? 'here or ' : ''}on ${remote}.`
    : `${remote} has no ${refs.join(', ')} yet.`
  if (lines.length > 0 || result.leftOut.length === 0)
    printAll(lines.length > 0 ? lines : [nothingMoved])
}

/**
 * Returns the clone's record of which notes refs it has exchanged with this remote. Returns
 * undefined if this is not the remote that `gnotes setup` chose for syncing notes.
 */
export async function sharedRefsWith(
  local: LocalStore,
  remote: string,
): Promise<SharedRefs | undefined> {
  const { config } = local.repository
  const travelsWith =
    chosenRemote(config) ?? (rewritesAllRefs(config) ? defaultRemote(config) : undefined)
  return remote === travelsWith ? SharedRefs.open(local, remote) : undefined
}
