import { createHash } from 'node:crypto'
import { NotesError } from '../base/errors.js'

/** A full object id in lower-case hex. */
export type Oid = string
export type ObjectFormat = 'sha1' | 'sha256'
export type ObjectType = 'blob' | 'tree' | 'commit' | 'tag'

/**
 * Says which type of object a read wants and what will be read next, so that a remote store can
 * save requests.
 */
export type Expectation =
  | { type: 'blob' }
  | { type: 'tree'; ahead?: 'subtrees' | 'subtrees-and-notes' }
  | { type: 'commit'; generations: number }

/**
 * Collects the git objects that several tasks need from the server, so that one request can fetch
 * them all. While `attempt(work)` is running, no code other than `work` may read git objects from
 * this store.
 */
export interface Misses {
  /** Runs the work. Returns undefined if it had to stop at an object that is not fetched yet. */
  attempt<Result>(work: () => Promise<Result>): Promise<{ result: Result } | undefined>
  /** Fetches, together, all the git objects that earlier `attempt` calls needed and lacked. */
  fetch(): Promise<void>
}

/** Reads and writes git objects. The notes engine has no other access to a repository. */
export interface ObjectStore {
  readonly format: ObjectFormat
  /**
   * Batches the fetching of missing objects. It is absent if the store never reads from a server.
   */
  readonly misses?: Misses
  /**
   * Returns the content of each id, in order, or undefined where no object of the expected type
   * exists.
   */
  read(ids: readonly Oid[], expected: Expectation): Promise<(Buffer | undefined)[]>
  /** Reads blobs one at a time, for sets that may not fit in memory together. */
  stream?(ids: readonly Oid[]): AsyncIterable<Buffer | undefined>
  write(type: ObjectType, content: Buffer): Oid
  /**
   * Visits each regular file below a tree, in order. A store offers this if it is faster than
   * reading tree by tree.
   */
  visitFiles?(tree: Oid, visit: (path: string, blob: Oid) => void): Promise<void>
}

/** Reads objects that have to exist. */
export async function readAll(
  objects: ObjectStore,
  ids: Iterable<Oid>,
  expected: Expectation,
): Promise<(id: Oid) => Buffer> {
  const unique = [...new Set(ids)]
  const contents = unique.length > 0 ? await objects.read(unique, expected) : []
  const found = new Map(unique.map((id, index) => [id, contents[index]]))
  return (id) => {
    const content = found.get(id)
    if (content) return content
    throw missingObject(expected.type, id)
  }
}

/**
 * Reads the blobs of notes. An undefined id stands for an absent note, and gives undefined content.
 */
export async function readNotes(
  objects: ObjectStore,
  blobs: readonly (Oid | undefined)[],
): Promise<(blob: Oid | undefined) => Buffer | undefined> {
  const contentOf = await readAll(
    objects,
    blobs.filter((blob) => blob !== undefined),
    { type: 'blob' },
  )
  return (blob) => (blob === undefined ? undefined : contentOf(blob))
}

/**
 * Yields the blobs in order and one at a time, so any number can be read. An undefined id yields
 * undefined.
 */
export async function* streamBlobs(
  objects: ObjectStore,
  blobs: readonly (Oid | undefined)[],
): AsyncGenerator<Buffer | undefined> {
  const ids = blobs.filter((blob) => blob !== undefined)
  const contents = objects.stream?.(ids) ?? (await objects.read(ids, { type: 'blob' }))
  let index = 0
  for await (const content of contents) {
    for (; blobs[index] === undefined; index++) yield undefined
    if (!content) throw missingObject('blob', blobs[index] as Oid)
    yield content
    index++
  }
  for (; index < blobs.length; index++) yield undefined
}

function missingObject(type: ObjectType, id: Oid): NotesError {
  return new NotesError(
    'corrupt',
    `The ${type} ${id} is missing. Check the repository with "git fsck".`,
  )
}

export function hashObject(format: ObjectFormat, type: ObjectType, content: Buffer): Oid {
  return createHash(format).update(`${type} ${content.length}\0`).update(content).digest('hex')
}

export function idLength(format: ObjectFormat): number {
  return format === 'sha1' ? 40 : 64
}

export function formatOf(id: Oid): ObjectFormat {
  return id.length === 64 ? 'sha256' : 'sha1'
}

export function isOid(text: string): boolean {
  return /^(?:[0-9a-f]{40}|[0-9a-f]{64})$/.test(text)
}

export function isZeroOid(id: Oid): boolean {
  return /^0+$/.test(id)
}
