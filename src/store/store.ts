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
   * undefined if asking would be no cheaper than reading their history.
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
   * Makes the new commits, and returns where the refs should move. It is called again after each
   * lost race for a ref, so its result must depend only on its argument.
   */
  plan(draft: Draft): Promise<Plan<Result>>
  /**
   * The notes ref that the job moves, if there is just one. Changes that other writers have queued
   * for this ref are applied before the job's own.
   */
  target?: string | undefined
  /**
   * The job's changes to `target` as plain data. If this is set, a job that loses the race to push
   * can queue the changes on the remote, for another writer to apply.
   */
  queueable?: QueueableWork | undefined
  /**
   * True if `plan`, called after some refs were pushed, returns only the remaining refs. The refs
   * may then be split over several pushes if the server will not take them in one.
   */
  isDivisible?: boolean
  /**
   * The value of the commits' `Notes-Change-Id` trailer, which is random if unset. Two jobs with
   * the same id count as one write.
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
  /** The refs as this job left them, before any later writer. */
  tips: Refs
  changed: boolean
  /** How many pushes the job took. */
  attempts: number
  /**
   * True if the remote's queue of changes for the notes ref was read, and held none that could not
   * be applied.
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
 * Returns the tree of the notes commit `tip`. If `tip` is itself a tree, which commands that only
 * read allow, it is returned as it is.
 */
export async function rootOf(store: ReadableStore, tip: Oid | undefined): Promise<Oid | undefined> {
  const [commit] = await store.history.load(tip === undefined ? [] : [tip])
  return commit?.tree ?? tip
}

export async function notesAt(store: ReadableStore, tip: Oid | undefined): Promise<NotesTree> {
  return new NotesTree(store.objects, await rootOf(store, tip))
}
