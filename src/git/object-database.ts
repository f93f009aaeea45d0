import {
  hashObject,
  type Expectation,
  type ObjectFormat,
  type ObjectStore,
  type ObjectType,
  type Oid,
} from '../notes/objects.js'
import { asLines, GitError, type SettingPair, type Git } from './git.js'
import { formatPack, type GitObject } from './pack.js'
import type { GitProcess } from './process.js'

/**
 * To read more objects than this, a new `git cat-file --buffer` is faster than the unbuffered `git
 * cat-file` that this class keeps running.
 */
const BULK_READ = 1000
const MAX_READ_AHEAD = 50_000
/**
 * The default of git's `transfer.unpackLimit`: fewer objects are stored loose, and more as a pack.
 */
const UNPACK_LIMIT = 100

const FEW_BLOBS = 2
/**
 * These settings bound git's memory. By default git maps whole packs into memory, and caches 96 MB
 * of unpacked objects.
 */
const SMALL_CACHES: SettingPair[] = [
  ['core.packedGitWindowSize', '4m'],
  ['core.packedGitLimit', '16m'],
  ['core.deltaBaseCacheLimit', '32m'],
]

/** A repository's objects: read through one `git cat-file`, and written in one batch by `flush`. */
export class ObjectDatabase implements ObjectStore {
  private readonly known = new Map<Oid, GitObject>()
  private readonly unflushed = new Map<Oid, GitObject>()
  private reader: GitProcess | undefined
  private lastRead: Promise<unknown> = Promise.resolve()

  constructor(
    protected readonly git: Git,
    public format: ObjectFormat,
  ) {}

  async read(ids: readonly Oid[], expected: Expectation): Promise<(Buffer | undefined)[]> {
    if (expected.type === 'commit' && expected.generations > BULK_READ) {
      await this.readAhead(ids, Math.min(expected.generations, MAX_READ_AHEAD))
    }
    const objects = await this.lookUp(ids)
    return objects.map((object) => (object?.type === expected.type ? object.content : undefined))
  }

  /** Reads objects of any type. The result has undefined for each object that does not exist. */
  async lookUp(ids: readonly Oid[]): Promise<(GitObject | undefined)[]> {
    const unknown = ids.filter((id) => !this.known.has(id))
    const found = unknown.length > 0 ? await this.catFile(unknown) : []
    if (unknown.length > BULK_READ) {
      let next = 0
      return ids.map((id) => (id === unknown[next] ? found[next++] : this.known.get(id)))
    }
    this.remember(unknown, found)
    return ids.map((id) => this.known.get(id))
  }

  async *stream(ids: readonly Oid[]): AsyncGenerator<Buffer | undefined> {
    if (ids.length <= FEW_BLOBS) return yield* await this.read(ids, { type: 'blob' })
    await this.flush()
    const git = this.git.with({ config: SMALL_CACHES })
    const reader = git.start(['cat-file', '--batch', '--buffer'], { isPaced: true })
    try {
      reader.endInput(asLines(ids))
      for (let left = ids.length; left > 0; left--) yield (await readReply(reader))?.content
    } finally {
      await reader.stop()
    }
  }

  /**
   * Returns the ids whose objects exist. The running `git cat-file` sends each object's content, so
   * many or large objects are checked by another process that sends only ids.
   */
  async existing(ids: readonly Oid[], { mayBeLarge = false } = {}): Promise<Set<Oid>> {
    if (ids.length <= (mayBeLarge ? FEW_BLOBS : BULK_READ)) {
      const objects = await this.lookUp(ids)
      return new Set(ids.filter((_, index) => objects[index]))
    }
    const args = ['cat-file', '--buffer', '--batch-check=%(objectname)']
    const git = this.git.with({ config: mayBeLarge ? SMALL_CACHES : [] })
    const lines = await git.lines(args, asLines(ids))
    return new Set(ids.filter((id, index) => lines[index] === id || this.unflushed.has(id)))
  }

  async visitFiles(tree: Oid, visit: (path: string, blob: Oid) => void): Promise<void> {
    const args = ['ls-tree', '-r', '-z', '--full-tree', tree]
    const child = this.git.start(args)
    let unfinished = ''
    // The output is parsed as it arrives, so that parsing overlaps with git's work.
    for (let chunk = await child.stdout.some(); chunk; chunk = await child.stdout.some()) {
      const items = (unfinished + chunk.toString('latin1')).split('\0')
      unfinished = items.pop() ?? ''
      for (const item of items) {
        const tab = item.indexOf('\t')
        if (item.startsWith('10'))
          visit(item.slice(tab + 1), item.slice('100644 blob '.length, tab))
      }
    }
    const exit = await child.finish()
    if (exit.code !== 0) throw new GitError(args, exit)
  }

  write(type: ObjectType, content: Buffer): Oid {
    const id = hashObject(this.format, type, content)
    this.known.set(id, { type, content })
    this.unflushed.set(id, { type, content })
    return id
  }

  /** Stores the objects that `write` has collected in memory, so that git commands can see them. */
  async flush(): Promise<void> {
    const objects = new Map(this.unflushed)
    this.unflushed.clear()
    if (objects.size > 0) await this.store(objects)
  }

  /**
   * Starts `git cat-file` if it is not running. Call this while waiting for a server, so that the
   * first read of an object need not wait for git to start.
   */
  warmUp(): GitProcess {
    return (this.reader ??= this.git.start(['cat-file', '--batch']))
  }

  async close(): Promise<void> {
    const { reader } = this
    this.reader = undefined
    await reader?.stop()
  }

  protected async store(objects: ReadonlyMap<Oid, GitObject>): Promise<void> {
    const args = objects.size < UNPACK_LIMIT ? ['unpack-objects', '-q'] : ['index-pack', '--stdin']
    await this.git.output(args, formatPack([...objects.values()], this.format))
  }

  private remember(ids: readonly Oid[], objects: readonly (GitObject | undefined)[]): void {
    ids.forEach((id, index) => {
      const object = objects[index]
      if (object) this.known.set(id, object)
    })
  }

  /**
   * Reads up to `count` ancestors of these commits at once and caches them. A walk through a long
   * history then need not ask git for each commit separately.
   */
  private async readAhead(ids: readonly Oid[], count: number): Promise<void> {
    const starts = ids.filter((id) => !this.known.has(id))
    if (starts.length === 0) return
    // The exit code is ignored: `rev-list` fails where the fetched history ends, but has listed all
    // commits up to there.
    const { stdout } = await this.git.run(
      ['rev-list', `--max-count=${count}`, '--stdin'],
      asLines(starts),
    )
    const ahead = stdout.toString().split('\n').slice(0, -1)
    if (ahead.length > 0) this.remember(ahead, await this.catFile(ahead))
  }

  private catFile(ids: readonly Oid[]): Promise<(GitObject | undefined)[]> {
    if (ids.length > BULK_READ) return this.catFileOnce(ids)
    const result = this.lastRead.then(() => {
      const reader = this.warmUp()
      reader.write(asLines(ids))
      return readReplies(reader, ids.length)
    })
    this.lastRead = result.catch(() => (this.reader = undefined))
    return result
  }

  private async catFileOnce(ids: readonly Oid[]): Promise<(GitObject | undefined)[]> {
    const output = await this.git.output(['cat-file', '--batch', '--buffer'], asLines(ids))
    let at = 0
    return ids.map(() => {
      const start = output.indexOf(0x0a, at) + 1
      const header = parseHeader(output.toString('latin1', at, start - 1))
      at = header ? start + header.size + 1 : start
      return header && { type: header.type, content: output.subarray(start, at - 1) }
    })
  }
}

async function readReplies(reader: GitProcess, count: number): Promise<(GitObject | undefined)[]> {
  const objects: (GitObject | undefined)[] = []
  while (objects.length < count) objects.push(await readReply(reader))
  return objects
}

async function readReply(reader: GitProcess): Promise<GitObject | undefined> {
  const died = async (): Promise<never> => {
    throw new GitError(['cat-file'], await reader.finish())
  }
  const header = parseHeader((await reader.stdout.line()) ?? (await died()))
  const body = header && ((await reader.stdout.bytes(header.size + 1)) ?? (await died()))
  return header && body && { type: header.type, content: body.subarray(0, -1) }
}

/** Parses the line `<id> <type> <size>`. Returns undefined for `<id> missing`. */
function parseHeader(line: string): { type: ObjectType; size: number } | undefined {
  const [, type, size] = line.split(' ')
  return size === undefined ? undefined : { type: type as ObjectType, size: Number(size) }
}
