import type { Refs } from '../git/transport/transport.js'
import type { Change } from '../notes/changes.js'
import type { ReadableStore } from '../notes/history.js'
import { NotesTree } from '../notes/notes-tree.js'
import type { Oid } from '../notes/objects.js'

/** A place where notes refs live: a repository on this machine, or a remote. */
export interface NotesStore extends ReadableStore {
  /** Returns the tips of the refs that match these names and globs. */
  list(patterns: readonly string[]): Promise<Refs>
  /**
   * Calls `job.plan` with the refs' current tips, and moves the refs to the commits that the plan
   * returns. If someone else moves a ref in between, `job.plan` is called again with the new tips.
   */
  update<Result>(job: Job<Result>): Promise<Applied<Result>>
  /**
   * Asks the server which of the notes refs in `sources` are already merged into `target`. Returns
   * undefined if that would be no cheaper than fetching the history of those refs to find out.
   */
  survey?(target: string, sources: readonly string[]): Promise<Survey | undefined>
}

export interface Survey {
  tips: Refs
  /**
   * Those of `tips` that are known to be merged into the target ref. The rest may be merged too.
   */
  contained: ReadonlySet<Oid>
  /** True if other writers have queued changes for the target ref. `update` would apply them. */
  hasQueuedChanges: boolean
}

export interface Job<Result> {
  /** The names and globs of all refs that the job reads or moves. */
  refs: readonly string[]
  /**
   * Makes the new commits, and returns where the refs should move. It is called again whenever
   * another writer moves one of the refs first, so its result must depend only on its argument.
   */
  plan(draft: Draft): Promise<Plan<Result>>
  /**
   * The notes ref to write to, if there is just one. Changes that other writers have queued for
   * this ref are committed before ours.
   */
  target?: string | undefined
  /**
   * The changes to make to the `target` ref, as plain data. If this is set and another writer
   * pushes first, we can store the changes under `refs/notes-queue/` for the next writer to commit.
   */
  queueable?: QueueableWork | undefined
  /**
   * True if the refs may be split over several pushes when the server will not take them in one.
   * For that, the method `plan` must leave out the refs that an earlier push has already moved.
   */
  isDivisible?: boolean
  /**
   * The value of the commits' `Notes-Change-Id` trailer, which is random if unset. It is how we
   * recognize that this write is already on the remote, so two writes with one id count as one.
   */
  id?: string | undefined
}

export interface QueueableWork {
  changes: readonly Change[]
  subject: string
}

export interface Draft extends ReadableStore {
  readonly tips: Refs
  commit(tree: Oid, parents: readonly Oid[], subject: string): Promise<Oid>
}

export interface Plan<Result> {
  /** The new tips. The map is empty if there is nothing to do. */
  updates: Refs
  /** The line that describes this update in the reflog. */
  subject: string
  result: Result
}

export interface Applied<Result> {
  result: Result
  /** The tips of the refs right after this write. Other writers may have moved them since. */
  tips: Refs
  changed: boolean
  /** How many pushes this write took. */
  attempts: number
  /**
   * True if we went through the changes queued on the remote for this notes ref, and found none
   * that could not be applied.
   */
  isQueueClear?: boolean
}

export function outcomeOfPlan<Result>(
  tips: Refs,
  plan: Plan<Result>,
): Omit<Applied<Result>, 'attempts'> {
  const { result, updates } = plan
  return { result, tips: new Map([...tips, ...updates]), changed: updates.size > 0 }
}

/**
 * Returns the tree of the notes commit `tip`. Commands that only read notes also accept a tree in
 * place of a commit. If `tip` is a tree, it is returned unchanged.
 */
export async function rootOf(store: ReadableStore, tip: Oid | undefined): Promise<Oid | undefined> {
  const [commit] = await store.history.load(tip === undefined ? [] : [tip])
  return commit?.tree ?? tip
}

export async function notesAt(store: ReadableStore, tip: Oid | undefined): Promise<NotesTree> {
  return new NotesTree(store.objects, await rootOf(store, tip))
}
