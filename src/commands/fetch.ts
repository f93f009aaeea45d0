import { NotesError } from '../base/errors.js'
import { shellWord } from '../base/shell-word.js'
import { mergeStrategy } from '../git/notes-settings.js'
import type { Refs } from '../git/transport/transport.js'
import type { ReadableStore } from '../notes/history.js'
import { difference, type Difference } from '../notes/merge.js'
import type { Oid } from '../notes/objects.js'
import { findClashes } from '../notes/ref-clashes.js'
import { ALL_NOTES_REFS, refMatcher } from '../notes/ref-names.js'
import type { Strategy } from '../notes/strategies.js'
import type { LocalStore } from '../store/local-store.js'
import { TipFetcher } from '../store/publish/tip-fetcher.js'
import { CloneSync } from '../store/remote/clone-sync.js'
import type { Remote } from '../store/remote/remote.js'
import { rootOf, type Applied } from '../store/store.js'
import { mergeTips, throwOnConflicts, type TipMerge } from './merge.js'

export interface FetchRequest {
  /** The notes refs to fetch, as names or globs. */
  refs: readonly string[]
  /** The refs to skip although `refs` matches them. Letter case is ignored. */
  except?: readonly string[]
  /**
   * The strategy for merging. By default, each ref gets the one in git's config, or else `combine`.
   */
  strategy: Strategy | undefined
  separator: Buffer
  dryRun: boolean
}

export interface Transfer extends Difference {
  ref: string
  /** Whether both sides had new commits, so that a merge commit was made. */
  isMerged?: boolean
}

export interface LeftOut {
  ref: string
  /** Says in whole sentences why the ref was left out, and what the user can do. */
  reason: string
}

export interface Fetched {
  /** The tips that the remote's refs had when they were fetched. */
  remoteTips: Refs
  leftOut: LeftOut[]
  /** What has changed in each ref for which the remote had new commits. */
  received: Transfer[]
  /** Whether the remote has any of the requested refs. */
  isAnyThere: boolean
  /** The tips of the local refs after the merge. A dry run gives the tips that they would have. */
  merged: Refs
}

/**
 * Fetches the remote's notes refs and merges them into the local ones, instead of overwriting
 * those.
 */
export async function fetch(
  local: LocalStore,
  remote: Remote,
  request: FetchRequest,
): Promise<Applied<Fetched>> {
  const remoteTips = await fetchTips(local, remote, request.refs)
  const applied = await mergeIntoLocal(local, remoteTips, request)
  const leftOut = [...applied.result.leftOut, ...publishedCaches(remote)]
  return { ...applied, result: { ...applied.result, leftOut } }
}

/**
 * Fetches the whole history of the remote's notes refs, and returns their tips. No local ref moves.
 * If `known` gives the tips, the remote is not asked for them.
 */
export async function fetchTips(
  local: LocalStore,
  remote: Remote,
  refs: readonly string[],
  known?: Refs,
): Promise<Refs> {
  const source = new CloneSync(local, remote.storeAt(remote.urls.fetch))
  const tips = known ?? (await source.list(refs))
  await new TipFetcher(source, source.policy, refs).fetch(tips)
  return tips
}

export function publishedCaches({ skippedCaches, nameForGit }: Remote): LeftOut[] {
  return skippedCaches.map((ref) => ({ ref, reason: publishedCacheWarning(ref, nameForGit) }))
}

export function publishedCacheWarning(ref: string, remote: string): string {
  return (
    `${remote} has ${ref}, which is git's cache of converted files. For an encrypted file, it holds the plaintext.` +
    `\n  To delete it there: git push ${shellWord(remote)} --delete ${shellWord(ref)}` +
    '\n  Then change the secrets in those files, as anyone who can read the repository may have seen them.'
  )
}

export async function mergeIntoLocal(
  local: LocalStore,
  remoteTips: Refs,
  { refs, except = [], strategy, separator, dryRun }: FetchRequest,
): Promise<Applied<Fetched>> {
  const isExcepted = refMatcher(except, { ignoreCase: true })
  const wanted = [...remoteTips.keys()].filter((ref) => !isExcepted(ref))
  const leftOut = await clashingRefs(local, wanted, refs)
  const taken = (tips: Refs): [string, Oid][] =>
    [...tips].filter(([ref]) => !isExcepted(ref) && !leftOut.some((skipped) => skipped.ref === ref))
  return local.update({
    refs,
    async plan(draft) {
      const merges: (TipMerge & { target: string })[] = []
      for (const [target, tip] of taken(remoteTips)) {
        const options = {
          separator,
          strategy: strategy ?? mergeStrategy(local.repository.config, target) ?? 'combine',
          // If both sides have changed a note, put the remote's text before the local text. Pushing
          // the result then only appends to the remote's note, which is simple for other clones to
          // merge.
          theirsFirst: true,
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
        remoteTips,
        leftOut,
        received,
        isAnyThere: wanted.length > 0,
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

/**
 * Returns the refs matching `patterns` that this clone cannot store beside some other notes ref,
 * such as `refs/notes/QA` and `refs/notes/qa` on a file system that ignores case. Fetching or
 * pushing one of the two would mix up their names or their notes.
 */
async function clashingRefs(
  local: LocalStore,
  theirs: readonly string[],
  patterns: readonly string[],
): Promise<LeftOut[]> {
  const ours = await local.list([ALL_NOTES_REFS])
  const ignoreCase = local.repository.foldsRefCase
  const isTaken = refMatcher(patterns)
  const clashes = [...findClashes([...theirs, ...ours.keys()], { ignoreCase })]
    .filter(([ref]) => isTaken(ref))
    .map(([ref, other]) => ({
      ref,
      reason: `${ref} was skipped, as this clone cannot keep it beside ${other}. Rename one of them, or use "gnotes --remote".`,
    }))
  const named = clashes.find(({ ref }) => patterns.includes(ref))
  if (named) throw new NotesError('bad-input', named.reason)
  return clashes
}

export async function between(
  store: ReadableStore,
  before: Oid | undefined,
  after: Oid,
): Promise<Difference> {
  return difference(store.objects, await rootOf(store, before), await rootOf(store, after))
}
