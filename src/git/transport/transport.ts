import type { ObjectFormat, Oid } from '../../notes/objects.js'
import type { Failure } from './failures.js'

/** Ref names and their ids. */
export type Refs = Map<string, Oid>

export interface FetchRequest {
  wants: readonly Oid[]
  /** Left out where the server has no filters. */
  filter?: 'tree:0' | 'blob:none' | `blob:limit=${number}` | undefined
  /** All of history if unset. */
  depth?: number | undefined
}

export interface RefUpdate {
  ref: string
  /** What the ref held when it was listed. */
  from: Oid | undefined
  /** Undefined deletes the ref, provided that it still holds `from`. */
  to: Oid | undefined
}

export interface PushRequest {
  updates: readonly RefUpdate[]
  atomic: boolean
  /** Called once the server may have received it. */
  onSend?: (() => void) | undefined
}

export interface Acknowledged {
  ids: Set<Oid>
  /** The server acknowledged every witness, in the answer that was silent about the others. */
  isWitnessed: boolean
}

/**
 * A way to reach one remote from a scratch repository. Reads throw a TransportError; nothing is
 * retried here.
 */
export interface Transport {
  /** The refs that match these names and globs. `beforePush` says that a push will follow. */
  list(patterns: readonly string[], beforePush?: boolean): Promise<Refs>
  objectFormat(): Promise<ObjectFormat | undefined>
  fetch(request: FetchRequest): Promise<void>
  push(request: PushRequest): Promise<Failure | undefined>
  /** Fetches what `wants` have beyond `haves`, in one request. False if the server cannot do that. */
  fetchSince?(request: FetchRequest, haves: readonly Oid[]): Promise<boolean>
  /** Those of the ids that the server says it has, if it can be asked. `tip` is one of its refs. */
  acknowledge?(
    ids: readonly Oid[],
    tip: Oid,
    witnesses: readonly Oid[],
  ): Promise<Acknowledged | undefined>
  /** Servers from before protocol version 2 include one that says "ok" to a push that lost a race. */
  isOkFinal(): Promise<boolean>
  close(): Promise<void>
}

export function refspec({ ref, to }: RefUpdate): string {
  return `${to ?? ''}:${ref}`
}

/** The leases of the deletions. Other updates are plain fast-forwards, and are never forced. */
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
