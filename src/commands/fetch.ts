import { mergeStrategy } from '../git/notes-settings.js'
import type { Refs } from '../git/transport/transport.js'
import { difference, type Difference } from '../notes/merge.js'
import type { Oid } from '../notes/objects.js'
import { refMatcher } from '../notes/ref-names.js'
import type { Strategy } from '../notes/strategies.js'
import type { LocalStore } from '../store/local-store.js'
import { TipFetcher } from '../store/publish/tip-fetcher.js'
import { CloneSync } from '../store/remote/clone-sync.js'
import type { Remote } from '../store/remote/remote.js'
import { rootOf, type Applied, type ReadableStore } from '../store/store.js'
import { mergeTips, throwOnConflicts, type TipMerge } from './merge.js'

export interface FetchRequest {
  /** Names and globs. */
  refs: readonly string[]
  /** Those of them that stay out of it. */
  except?: readonly string[]
  /** Else what is configured for each ref, else `combine`. */
  strategy: Strategy | undefined
  separator: Buffer
  dryRun: boolean
}

export interface Transfer extends Difference {
  ref: string
  /** Both sides had news. */
  isMerged?: boolean
}

export interface Fetched {
  /** For each ref that the remote had news for. */
  received: Transfer[]
  /** The remote has some of the refs. */
  isAnyThere: boolean
  /** The local refs with the remote's merged in; in a dry run, as they would be. */
  merged: Refs
}

/** Merges the remote's notes into the local repository, which never loses a note of its own. */
export async function fetch(
  local: LocalStore,
  remote: Remote,
  request: FetchRequest,
): Promise<Applied<Fetched>> {
  const source = new CloneSync(local, remote.storeAt(remote.urls.fetch))
  const remoteTips = await source.list(request.refs)
  await new TipFetcher(source, source.policy, request.refs).fetch(remoteTips)
  return mergeIntoLocal(local, remoteTips, request)
}

export function mergeIntoLocal(
  local: LocalStore,
  remoteTips: Refs,
  { refs, except = [], strategy, separator, dryRun }: FetchRequest,
): Promise<Applied<Fetched>> {
  const isLeftOut = refMatcher(except)
  const taken = (tips: Refs): [string, Oid][] => [...tips].filter(([ref]) => !isLeftOut(ref))
  return local.update({
    refs,
    async plan(draft) {
      const merges: (TipMerge & { target: string })[] = []
      for (const [target, tip] of taken(remoteTips)) {
        const options = {
          separator,
          strategy: strategy ?? mergeStrategy(local.repository.config, target) ?? 'combine',
        }
        const ours = { name: target, tip: draft.tips.get(target) }
        merges.push({
          ...(await mergeTips(draft, ours, { name: `the remote's ${target}`, tip }, options)),
          target,
        })
      }
      throwOnConflicts(merges)
      const moved = merges.filter(({ kind }) => kind !== 'up-to-date')
      const updates: Refs = new Map(moved.map(({ target, tip }) => [target, tip]))
      const received: Transfer[] = []
      for (const { target: ref, tip, kind } of moved)
        received.push({
          ref,
          ...(await between(draft, draft.tips.get(ref), tip)),
          isMerged: kind === 'merged',
        })
      const result = {
        received,
        isAnyThere: merges.length > 0,
        merged: new Map([...taken(draft.tips), ...updates]),
      }
      return {
        updates: dryRun ? new Map<string, Oid>() : updates,
        subject: 'Merged notes from the remote',
        result,
      }
    },
  })
}

export async function between(
  store: ReadableStore,
  before: Oid | undefined,
  after: Oid,
): Promise<Difference> {
  return difference(store.objects, await rootOf(store, before), await rootOf(store, after))
}
