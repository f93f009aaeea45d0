import { layOut, writeLayout, type NonNote } from './fanout.js'
import { idLength, readAll, type Expectation, type ObjectStore, type Oid } from './objects.js'
import { concatenate } from './text.js'
import { prefixTest } from './tree-diff.js'
import { isDirectory, isRegularFile, parseTree } from './tree-format.js'

const HEX = /^[0-9a-f]+$/i
const FULL_DIRECTORY = 256

interface Unopened {
  id: Oid
  path: string
  /** Its parent has gaps, which proves that it holds few notes. */
  isSmall: boolean
}

/** A further note for an object, met deeper in the tree than the first. */
interface Duplicate {
  object: Oid
  blob: Oid
}

type Ahead = Extract<Expectation, { type: 'tree' }>['ahead']

/** The notes of one tree. Directories are opened only when something below them is asked for. */
export class NotesTree {
  private readonly notes = new Map<Oid, Oid>()
  /** By the hex digits that lead to them; the root is ''. */
  private readonly unopened = new Map<string, Unopened>()
  private readonly nonNotes: NonNote[] = []
  private duplicates: Duplicate[] = []
  /** The directories that could hold a second note for an object that was met above them. */
  private readonly shadowed = new Set<string>()

  constructor(
    private readonly objects: ObjectStore,
    root: Oid | undefined,
  ) {
    if (root !== undefined) this.unopened.set('', { id: root, path: '', isSmall: false })
  }

  /** Opens the directories that `wanted` picks in several trees, with one read for each level. */
  static async openTogether(
    trees: readonly NotesTree[],
    wanted: (prefix: string, tree: NotesTree) => boolean,
    ahead?: Ahead,
  ): Promise<void> {
    const [first] = trees
    if (!first) return
    for (;;) {
      const batch = trees.flatMap((tree) =>
        [...tree.unopened]
          .filter(([prefix]) => tree.shadowed.has(prefix) || wanted(prefix, tree))
          .map(([prefix, directory]) => ({ tree, prefix, directory })),
      )
      if (batch.length === 0) break
      const allSmall = batch.every(({ directory }) => directory.isSmall)
      const contentOf = await readAll(
        first.objects,
        batch.map(({ directory }) => directory.id),
        { type: 'tree', ahead: ahead ?? (allSmall ? 'subtrees-and-notes' : undefined) },
      )
      for (const { tree, prefix, directory } of batch) {
        tree.absorb(prefix, directory, contentOf(directory.id))
      }
    }
    for (const tree of trees) await tree.joinDuplicates()
  }

  /** Opens the way to these objects in several trees, so that `get` and `set` can be used. */
  static async openPaths(trees: readonly NotesTree[], objects: Iterable<Oid>): Promise<void> {
    await NotesTree.openTogether(trees, prefixTest([...objects]))
  }

  open(objects: Iterable<Oid>): Promise<void> {
    return NotesTree.openPaths([this], objects)
  }

  openAll(ahead: Ahead = 'subtrees'): Promise<void> {
    return NotesTree.openTogether([this], () => true, ahead)
  }

  /** The id of a directory that has not been opened. */
  unopenedId(prefix: string): Oid | undefined {
    return this.unopened.get(prefix)?.id
  }

  get(object: Oid): Oid | undefined {
    return this.notes.get(object)
  }

  set(object: Oid, blob: Oid | undefined): void {
    if (blob === undefined) this.notes.delete(object)
    else this.notes.set(object, blob)
  }

  /** The annotated objects in the directories opened so far, sorted. */
  annotated(): Oid[] {
    return [...this.notes.keys()].sort()
  }

  /** Writes the tree with git's fanout and returns its id. */
  async write(): Promise<Oid> {
    await NotesTree.openTogether([this], (prefix) => prefix === '')
    const layout = layOut([...this.notes.keys()], [...this.unopened.keys()])
    await NotesTree.openTogether([this], (prefix) => !layout.reused.has(prefix))
    return writeLayout(this.objects, layout, {
      notes: this.notes,
      directories: new Map([...this.unopened].map(([prefix, { id }]) => [prefix, id])),
      nonNotes: this.nonNotes,
    })
  }

  private absorb(prefix: string, { path }: Unopened, content: Buffer): void {
    this.unopened.delete(prefix)
    const { format } = this.objects
    const nameLength = idLength(format) - prefix.length
    const entries = parseTree(content, format)
    const isSmall = entries.length < FULL_DIRECTORY
    const found: Oid[] = []
    let hasSubdirectories = false
    for (const entry of entries) {
      const key = prefix + entry.name.toLowerCase()
      const isHex = HEX.test(entry.name)
      if (isHex && entry.name.length === nameLength && isRegularFile(entry)) {
        this.meet(key, entry.id)
        found.push(key)
      } else if (
        isHex &&
        entry.name.length === 2 &&
        nameLength > 2 &&
        isDirectory(entry) &&
        !this.unopened.has(key)
      ) {
        this.unopened.set(key, { id: entry.id, path: `${path}${entry.name}/`, isSmall })
        hasSubdirectories = true
      } else {
        this.nonNotes.push({ ...entry, directory: path })
      }
    }
    if (hasSubdirectories) for (const object of found) this.shadow(object, prefix.length)
  }

  private meet(object: Oid, blob: Oid): void {
    if (this.notes.has(object)) this.duplicates.push({ object, blob })
    else this.notes.set(object, blob)
  }

  private shadow(object: Oid, depth: number): void {
    if (!this.unopened.has(object.slice(0, depth + 2))) return
    for (let end = depth + 2; end < object.length; end += 2) this.shadowed.add(object.slice(0, end))
  }

  /** Git reads them as one note, the deepest first. */
  private async joinDuplicates(): Promise<void> {
    const duplicates = this.duplicates
    this.duplicates = []
    const blobs = duplicates.flatMap(({ object, blob }) => [blob, this.notes.get(object) ?? blob])
    const contentOf = await readAll(this.objects, blobs, { type: 'blob' })
    const joined = new Map<Oid, Buffer>()
    for (const { object, blob } of duplicates) {
      const known = joined.get(object) ?? contentOf(this.notes.get(object) ?? blob)
      const met = contentOf(blob)
      if (!known.equals(met)) joined.set(object, concatenate(met, known))
    }
    for (const [object, note] of joined) this.notes.set(object, this.objects.write('blob', note))
  }
}
