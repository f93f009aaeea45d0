import type { Refs } from '../git/transport/transport.js'
import type { Change } from '../notes/changes.js'
import type { ReadableStore } from '../notes/history.js'
import { NotesTree } from '../notes/notes-tree.js'
import type { Oid } from '../notes/objects.js'

/** A place where notes refs live: a repository on this machine, or a remote. */
export interface NotesStore extends ReadableStore {
  /** Returns the tips of the refs that match these names and globs. */
  list(patterns: readonly string[]): Promise<Refs>
  /** Plans the job on the current tips and moves the refs, planning again if they moved first. */
  update<Result>(job: Job<Result>): Promise<Applied<Result>>
  /** Asks a server which of the sources a ref has merged already, if that is cheaper than reading history. */
  survey?(target: string, sources: readonly string[]): Promise<Survey | undefined>
}

export interface Survey {
  tips: Refs
  /** The tips that the target is known to contain. It may contain others too. */
  contained: ReadonlySet<Oid>
  /** True if changes wait in the target's queue, which an update would apply. */
  hasQueuedChanges: boolean
}

export interface Job<Result> {
  /** The names and globs of all refs that the job reads or moves. */
  refs: readonly string[]
  /** Works out the new tips. It must depend on nothing but the draft, as it may run many times. */
  plan(draft: Draft): Promise<Plan<Result>>
  /** The ref that the job moves, if there is just one. Changes in its queue are applied first. */
  target?: string | undefined
  /**
   * The job's work on `target` as plain data. It is set if another writer may do the work for us.
   */
  queueable?: QueueableWork | undefined
  /**
   * True if the job, when it is planned again, only does what is left. Its refs may then go in
   * several pushes if the server demands that.
   */
  isDivisible?: boolean
  /** The id of the change, which is random if unset. Runs with the same id count as one write. */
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
  /** True if the queue was read, and none of its changes had to be skipped. */
  isQueueClear?: boolean
}

export function outcomeOfPlan<Result>(
  tips: Refs,
  plan: Plan<Result>,
): Omit<Applied<Result>, 'attempts'> {
  const { result, updates } = plan
  return { result, tips: new Map([...tips, ...updates]), changed: updates.size > 0 }
}

/** Returns the tree of a tip. A command that only reads may give a tree as the tip. */
export async function rootOf(store: ReadableStore, tip: Oid | undefined): Promise<Oid | undefined> {
  const [commit] = await store.history.load(tip === undefined ? [] : [tip])
  return commit?.tree ?? tip
}

export async function notesAt(store: ReadableStore, tip: Oid | undefined): Promise<NotesTree> {
  return new NotesTree(store.objects, await rootOf(store, tip))
}
