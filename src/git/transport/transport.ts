import type { ObjectFormat, Oid } from '../../notes/objects.js'
import type { Failure } from './failures.js'

/** Maps the names of refs to their ids. */
export type Refs = Map<string, Oid>

export interface FetchRequest {
  wants: readonly Oid[]
  /** The filter is ignored if the server supports no filters. */
  filter?: 'tree:0' | 'blob:none' | `blob:limit=${number}` | undefined
  /** How many generations of commits to fetch. Without a depth, the whole history is fetched. */
  depth?: number | undefined
}

export interface RefUpdate {
  ref: string
  /** The id that the ref is expected to have before the update, or undefined for a new ref. */
  from: Oid | undefined
  /**
   * The ref's new id. If this is undefined, the ref is deleted, provided that it still holds
   * `from`.
   */
  to: Oid | undefined
}

export interface PushRequest {
  updates: readonly RefUpdate[]
  atomic: boolean
  /** Is called as soon as the server may have received the push. */
  onSend?: (() => void) | undefined
}

export interface Acknowledged {
  ids: Set<Oid>
  /**
   * Whether an object that is missing from `ids` is certain to be missing on the server. To test
   * that, the request also asks about objects that the server is known to have. This is true if the
   * server acknowledged all of those.
   */
  isWitnessed: boolean
}

/**
 * Lists, fetches and pushes between one remote and our temporary repository. A failed listing or
 * fetch throws a TransportError. Retrying is left to the caller.
 */
export interface Transport {
  /** Lists the refs that match these names and globs. `beforePush` says that a push will follow. */
  list(patterns: readonly string[], beforePush?: boolean): Promise<Refs>
  objectFormat(): Promise<ObjectFormat | undefined>
  fetch(request: FetchRequest): Promise<void>
  push(request: PushRequest): Promise<Failure | undefined>
  /**
   * Fetches the objects that are reachable from `request.wants` but not from `haves`, in one
   * request. Returns false if the server cannot do that.
   */
  fetchSince?(request: FetchRequest, haves: readonly Oid[]): Promise<boolean>
  /**
   * Asks the server which of `ids` it has, or returns undefined if the server does not support
   * that. `tip` is the commit of any ref on the server. `witnesses` are objects that the server is
   * known to have: if it fails to acknowledge one of them, its answer is incomplete.
   */
  acknowledge?(
    ids: readonly Oid[],
    tip: Oid,
    witnesses: readonly Oid[],
  ): Promise<Acknowledged | undefined>
  /**
   * Whether the server's "ok" to a push proves that the ref was updated. This is false for all
   * servers without protocol version 2, because one such server is known to answer "ok" even if a
   * concurrent push updated the ref first.
   */
  isOkFinal(): Promise<boolean>
  close(): Promise<void>
}

export function refspec({ ref, to }: RefUpdate): string {
  return `${to ?? ''}:${ref}`
}

/**
 * Returns a `--force-with-lease` value for each deletion. Other updates are plain fast-forwards,
 * and are never forced.
 */
export function leases(updates: readonly RefUpdate[]): string[] {
  return updates.filter(({ to }) => to === undefined).map(({ ref, from }) => `${ref}:${from ?? ''}`)
}

/** Reads lines of `<id> <ref>`, keeping the refs that match. */
export function parseRefs(lines: readonly string[], matches: (ref: string) => boolean): Refs {
  const refs: Refs = new Map()
  for (const line of lines) {
    const [, id, ref] = /^([0-9a-f]{40,64})[ \t]([^ \n]+)/.exec(line) ?? []
    if (id === undefined || ref === undefined || ref.endsWith('^{}')) continue
    if (matches(ref)) refs.set(ref, id)
  }
  return refs
}
