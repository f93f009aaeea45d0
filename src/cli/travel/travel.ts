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

// The functions in this file move notes between a clone and the remote that `gnotes setup` chose.

/**
 * Returns the request to fetch or sync every notes ref, except those listed in `gnotes.private`.
 */
export function requestForAll(config: GitConfig): FetchRequest {
  return {
    refs: [ALL_NOTES_REFS],
    except: privateRefs(config),
    strategy: undefined,
    separator: DEFAULT_SEPARATOR,
    dryRun: false,
  }
}

/** Merges the notes that git has just fetched into the local notes refs. */
export function receive(context: CommandContext, remote: string, fetched: Refs): Promise<void> {
  return whileReceiving(remote, () => completeAndMerge(context, remote, fetched))
}

/**
 * Merges the fetched notes that are not merged yet. A pull that names a branch, such as `git pull
 * origin main`, fetches no notes, so in that case they are fetched first.
 */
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
  return warnOnFailure('notes were not merged', `gnotes fetch --all ${shellWord(remote)}`, work)
}

async function newsAmong(tips: Refs | undefined, local: LocalStore, remote: string): Promise<Refs> {
  const shared = await SharedRefs.open(local, remote)
  const unseen = await unseenTips(local.repository, tips)
  // Skip a fetched notes ref whose commit was merged before, as merging it again would bring back a
  // local ref that the user may have deleted. Such a ref looks new in a clone from version 2 of
  // `gnotes setup`, which did not list the handled refs in .git/gnotes/seen.
  const merged = new Map([...unseen].filter(([ref, tip]) => shared.wasMerged(ref, tip)))
  await markSeen(local.repository, merged)
  return new Map([...unseen].filter(([ref]) => !merged.has(ref)))
}

/**
 * Fetches any notes history that a shallow fetch has cut off, and then merges each ref separately,
 * so that a conflict in one ref does not hold up the others.
 */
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
  for (const [notesRef, tip] of fetched) {
    if (isCacheRef(notesRef)) {
      await dropFetchedCache(local, remote, notesRef)
      continue
    }
    await warnOnFailure(
      `the notes of ${notesRef} were not merged`,
      `gnotes fetch --ref ${shellWord(notesRef)}`,
      async () => {
        const { result } = await mergeIntoLocal(
          local,
          new Map([[notesRef, tip]]),
          requestForAll(local.repository.config),
        )
        await shared.remember(exchangedTips(result))
        reportTransfers(result, remote)
        for (const { ref, reason } of result.leftOut) if (fetched.has(ref)) warn(reason)
      },
    )
  }
  await markSeen(local.repository, fetched)
}

/**
 * Deletes the fetched copy of a ref under refs/notes/textconv/, where git caches text for diffs,
 * and warns that the remote has it. A negative refspec would avoid fetching such refs, but older
 * git clients fail on negative refspecs.
 */
async function dropFetchedCache(local: LocalStore, remote: string, ref: string): Promise<void> {
  const { git, config } = local.repository
  await git.with({ config: noHooks(config) }).run(['update-ref', '-d', fetchedRefOf(ref)])
  warn(publishedCacheWarning(ref, remote))
}

/** Merges the remote's notes into the local ones, and pushes the result. */
export function publishAll(context: CommandContext, remote: string): Promise<void> {
  return warnOnFailure(
    'notes were not synced',
    `gnotes sync --all ${shellWord(remote)}`,
    async () => {
      const { config } = context
      const local = context.local()
      const shared = await SharedRefs.open(local, remote)
      const request = { ...requestForAll(config), secrets: jobSecrets(), holdBack: shared.holdBack }
      const { result } = await sync(local, context.remote(remote, hookUrl(config, remote)), request)
      await recordExchange(local, shared, result)
      reportTransfers(result, remote)
      for (const { reason } of shared.rememberLeftOut(result.leftOut)) warn(reason)
    },
  )
}

/**
 * After a fetch or sync, records the commit of each of the remote's notes refs. It also moves the
 * copies under refs/gnotes/fetched/ to those commits, so that the next `git fetch` finds nothing
 * new.
 */
export async function recordExchange(
  local: LocalStore,
  shared: SharedRefs,
  result: Fetched & Partial<Synced>,
): Promise<void> {
  const tips = exchangedTips(result)
  await shared.remember(tips)
  await setFetchedRefs(local, tips)
  await markSeen(local.repository, tips)
}

async function setFetchedRefs(local: LocalStore, tips: Refs): Promise<void> {
  const { git, config } = local.repository
  if (tips.size === 0) return
  const updates = [...tips].map(([ref, tip]) => `update ${fetchedRefOf(ref)} ${tip}`)
  // A failure is ignored: a fetch that runs at the same time may have locked these refs, and then
  // updates them itself.
  await git.with({ config: noHooks(config) }).run(['update-ref', '--stdin'], asLines(updates))
}

/**
 * For each notes ref that was merged or pushed, returns the commit that it now has on the remote.
 */
function exchangedTips({ remoteTips, merged, sent = [] }: Fetched & Partial<Synced>): Refs {
  const received = [...remoteTips].filter(([ref]) => merged.has(ref))
  const pushed = [...merged].filter(([ref]) => sent.some((transfer) => transfer.ref === ref))
  return new Map([...received, ...pushed])
}

function reportTransfers(result: Fetched & Partial<Synced>, remote: string): void {
  for (const line of describeTransfers(result, { dryRun: false, remote }))
    complain(`gnotes: ${line}`)
}

/** Runs the work and turns a failure into a warning, as the hook must never fail a git command. */
async function warnOnFailure(
  problem: string,
  remedy: string,
  work: () => Promise<void>,
): Promise<void> {
  try {
    await work()
  } catch (error) {
    if (hasCode(error, 'interrupted')) throw error
    const [cause] = messageOf(error).split(/[.:]?\n|\.(?: |$)/, 1)
    warn(`${problem}: ${cause ?? ''}. Run "${remedy}".`)
  }
}
