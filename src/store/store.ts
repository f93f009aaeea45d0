import type { Refs } from '../git/transport/transport.js'
import type { Change } from '../notes/changes.js'
import type { ReadableStore } from '../notes/history.js'
import { NotesTree } from '../notes/notes-tree.js'
import type { Oid } from '../notes/objects.js'

/** Where notes refs live: a repository on this machine, or a remote. */
export interface NotesStore extends ReadableStore {
  /** The tips of the refs that match these names and globs. */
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
  /** Changes wait in the target's queue, which an update would apply. */
  hasQueuedChanges: boolean
}

export interface Job<Result> {
  /** The names and globs of all that it reads or moves. */
  refs: readonly string[]
  /** Depends on nothing but the draft, as it may run many times. */
  plan(draft: Draft): Promise<Plan<Result>>
  /** The one ref that it moves, if there is just one. What is parked there goes first. */
  target?: string | undefined
  /** The same work on `target` as plain data, if another writer may do it for us. */
  queueable?: QueueableWork | undefined
  /** Planned again, it only does what is left. So its refs may go in several pushes if they must. */
  isDivisible?: boolean
  /** Runs with the same id count as one. Random if unset. */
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
  /** The new tips; empty if there is nothing to do. */
  updates: Refs
  /** For the reflog. */
  subject: string
  result: Result
}

export interface Applied<Result> {
  result: Result
  /** The refs as this job left them, before any later writer. */
  tips: Refs
  changed: boolean
  /** How many pushes it took. */
  attempts: number
  /** The queue was looked at, and held nothing that was passed over. */
  isQueueClear?: boolean
}

export function outcomeOfPlan<Result>(
  tips: Refs,
  plan: Plan<Result>,
): Omit<Applied<Result>, 'attempts'> {
  const { result, updates } = plan
  return { result, tips: new Map([...tips, ...updates]), changed: updates.size > 0 }
}

/** The tree of a tip, which for reading may itself be a tree. */
export async function rootOf(store: ReadableStore, tip: Oid | undefined): Promise<Oid | undefined> {
  const [commit] = await store.history.load(tip === undefined ? [] : [tip])
  return commit?.tree ?? tip
}

export async function notesAt(store: ReadableStore, tip: Oid | undefined): Promise<NotesTree> {
  return new NotesTree(store.objects, await rootOf(store, tip))
}
