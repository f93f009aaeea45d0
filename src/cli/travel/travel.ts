import { hasCode, messageOf } from '../../base/errors.js'
import { shellWord } from '../../base/shell-word.js'
import {
  fetchTips,
  mergeIntoLocal,
  publishedCaches,
  publishedCacheWarning,
  type Fetched,
  type FetchRequest,
} from '../../commands/fetch.js'
import { sync, type Synced } from '../../commands/sync.js'
import type { GitConfig } from '../../git/config.js'
import { asLines } from '../../git/git.js'
import { noHooks } from '../../git/hooks.js'
import { privateRefs } from '../../git/notes-settings.js'
import type { Refs } from '../../git/transport/transport.js'
import { ALL_NOTES_REFS, isCacheRef } from '../../notes/ref-names.js'
import { DEFAULT_SEPARATOR } from '../../notes/text.js'
import { describeTransfers } from '../../render/transfers.js'
import type { LocalStore } from '../../store/local-store.js'
import type { CommandContext } from '../context.js'
import { complain, warn } from '../terminal.js'
import { jobSecrets } from '../tokens.js'
import { fetchedRefOf, hookUrl } from './chosen-remote.js'
import { markSeen, unseenTips } from './fetched-tips.js'
import type { OuterPull } from './outer-pull.js'
import { SharedRefs } from './shared-refs.js'

// Notes on their way between a clone and its chosen remote.

/** Every notes ref but the private ones. */
export function requestForAll(config: GitConfig): FetchRequest {
  return {
    refs: [ALL_NOTES_REFS],
    except: privateRefs(config),
    strategy: undefined,
    separator: DEFAULT_SEPARATOR,
    dryRun: false,
  }
}

/** Merges what git has just fetched. */
export function receive(context: CommandContext, remote: string, fetched: Refs): Promise<void> {
  return whileReceiving(remote, () => completeAndMerge(context, remote, fetched))
}

/** Fetches the notes if the pull has left them out, and merges all that no hook has seen. */
export function receiveAfterPull(
  context: CommandContext,
  { remote, namesBranch }: OuterPull,
): Promise<void> {
  return whileReceiving(remote, async () => {
    const local = context.local()
    const source = namesBranch ? context.remote(remote) : undefined
    const tips = source && (await fetchTips(local, source, [ALL_NOTES_REFS]))
    if (tips) await setFetchedRefs(local, tips)
    await completeAndMerge(context, remote, await newsAmong(tips, local, remote))
    for (const { reason } of source ? publishedCaches(source) : []) warn(reason)
  })
}

function whileReceiving(remote: string, work: () => Promise<void>): Promise<void> {
  return inHook('notes were not merged', `gnotes fetch --all ${shellWord(remote)}`, work)
}

async function newsAmong(tips: Refs | undefined, local: LocalStore, remote: string): Promise<Refs> {
  const shared = await SharedRefs.open(local, remote)
  const unseen = await unseenTips(local.repository, tips)
  // An earlier release kept no list of seen tips, and what it merged may have been dropped on purpose.
  const merged = new Map([...unseen].filter(([ref, tip]) => shared.wasMerged(ref, tip)))
  await markSeen(local.repository, merged)
  return new Map([...unseen].filter(([ref]) => !merged.has(ref)))
}

/** One ref's conflict holds up no other. */
async function completeAndMerge(
  context: CommandContext,
  remote: string,
  fetched: Refs,
): Promise<void> {
  if (fetched.size === 0) return
  const local = context.local()
  if (await local.repository.hasCutNotes([...fetched.values()]))
    await fetchTips(local, context.remote(remote), [...fetched.keys()], fetched)
  const shared = await SharedRefs.open(local, remote)
  for (const tip of fetched) {
    if (isCacheRef(tip[0])) {
      await dropFetchedCache(local, remote, tip[0])
      continue
    }
    await inHook(
      `the notes of ${tip[0]} were not merged`,
      `gnotes fetch --ref ${shellWord(tip[0])}`,
      async () => {
        const { result } = await mergeIntoLocal(
          local,
          new Map([tip]),
          requestForAll(local.repository.config),
        )
        await shared.remember(takenTips(result))
        tell(result, remote)
        for (const { ref, reason } of result.leftOut) if (fetched.has(ref)) warn(reason)
      },
    )
  }
  await markSeen(local.repository, fetched)
}

/** Git has fetched it with the notes, as a refspec that leaves refs out would stop older clients. */
async function dropFetchedCache(local: LocalStore, remote: string, ref: string): Promise<void> {
  const { git, config } = local.repository
  await git.with({ config: noHooks(config) }).run(['update-ref', '-d', fetchedRefOf(ref)])
  warn(publishedCacheWarning(ref, remote))
}

/** Merges the remote's notes, and publishes the result. */
export function publishAll(context: CommandContext, remote: string): Promise<void> {
  return inHook('notes were not synced', `gnotes sync --all ${shellWord(remote)}`, async () => {
    const { config } = context
    const local = context.local()
    const shared = await SharedRefs.open(local, remote)
    const request = { ...requestForAll(config), secrets: jobSecrets(), holdBack: shared.holdBack }
    const { result } = await sync(local, context.remote(remote, hookUrl(config, remote)), request)
    await recordExchange(local, shared, result)
    tell(result, remote)
    for (const { reason } of shared.untold(result.leftOut)) warn(reason)
  })
}

/** Remembers what the remote has now, and tells git, so that its next fetch finds nothing new. */
export async function recordExchange(
  local: LocalStore,
  shared: SharedRefs,
  result: Fetched & Partial<Synced>,
): Promise<void> {
  const tips = takenTips(result)
  await shared.remember(tips)
  await setFetchedRefs(local, tips)
  await markSeen(local.repository, tips)
}

async function setFetchedRefs(local: LocalStore, tips: Refs): Promise<void> {
  const { git, config } = local.repository
  if (tips.size === 0) return
  const updates = [...tips].map(([ref, tip]) => `update ${fetchedRefOf(ref)} ${tip}`)
  // A fetch that runs beside us may hold these refs, and then does the same.
  await git.with({ config: noHooks(config) }).run(['update-ref', '--stdin'], asLines(updates))
}

/** The remote's tips after the exchange, for the refs that took part in it. */
function takenTips({ remoteTips, merged, sent = [] }: Fetched & Partial<Synced>): Refs {
  const received = [...remoteTips].filter(([ref]) => merged.has(ref))
  const pushed = [...merged].filter(([ref]) => sent.some((one) => one.ref === ref))
  return new Map([...received, ...pushed])
}

function tell(result: Fetched & Partial<Synced>, remote: string): void {
  for (const line of describeTransfers(result, { dryRun: false, remote }))
    complain(`gnotes: ${line}`)
}

/** Whatever happens, git is to go on. */
async function inHook(problem: string, remedy: string, work: () => Promise<void>): Promise<void> {
  try {
    await work()
  } catch (error) {
    if (hasCode(error, 'interrupted')) throw error
    const [cause] = messageOf(error).split(/[.:]?\n|\. /, 1)
    warn(`${problem}: ${cause ?? ''}. Run "${remedy}".`)
  }
}
