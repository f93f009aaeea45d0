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
  /**
   * Whether this directory is likely to hold few notes. Object ids spread evenly, so that is the
   * case if its parent does not yet have all 256 subdirectories from `00` to `ff`.
   */
  isSmall: boolean
}

/** A second note for one object, such as `ab/cd...` in a tree that also has `abcd...`. */
interface Duplicate {
  object: Oid
  blob: Oid
}

type Ahead = Extract<Expectation, { type: 'tree' }>['ahead']

/** The notes of one tree. Directories are opened only when something below them is asked for. */
export class NotesTree {
  private readonly notes = new Map<Oid, Oid>()
  /** The directories not read yet, by the hex digits that lead to them. The root's key is ''. */
  private readonly unopened = new Map<string, Unopened>()
  private readonly nonNotes: NonNote[] = []
  private duplicates: Duplicate[] = []
  /**
   * The prefixes of directories that may hold a second note for an object, such as `ab/` in a tree
   * whose root has the note `abcd...`. They are always read, since git joins such notes.
   */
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
        tree.addDirectory(prefix, directory, contentOf(directory.id))
      }
    }
    for (const tree of trees) await tree.joinDuplicates()
  }

  /**
   * Opens the directories that lead to these objects in several trees, so that `get` and `set` can
   * be used on them.
   */
  static async openPaths(trees: readonly NotesTree[], objects: Iterable<Oid>): Promise<void> {
    await NotesTree.openTogether(trees, prefixTest([...objects]))
  }

  open(objects: Iterable<Oid>): Promise<void> {
    return NotesTree.openPaths([this], objects)
  }

  openAll(ahead: Ahead = 'subtrees'): Promise<void> {
    return NotesTree.openTogether([this], () => true, ahead)
  }

  /** Returns the id of the directory at this prefix, if it has not been opened. */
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

  /** Returns the annotated objects in the directories opened so far, sorted. */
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

  private addDirectory(prefix: string, { path }: Unopened, content: Buffer): void {
    this.unopened.delete(prefix)
    const { format } = this.objects
    const nameLength = idLength(format) - prefix.length
    const items = parseTree(content, format)
    const isSmall = items.length < FULL_DIRECTORY
    const annotatedHere: Oid[] = []
    let hasSubdirectories = false
    for (const item of items) {
      const key = prefix + item.name.toLowerCase()
      const isHex = HEX.test(item.name)
      if (isHex && item.name.length === nameLength && isRegularFile(item)) {
        this.addNote(key, item.id)
        annotatedHere.push(key)
      } else if (
        isHex &&
        item.name.length === 2 &&
        nameLength > 2 &&
        isDirectory(item) &&
        !this.unopened.has(key)
      ) {
        this.unopened.set(key, { id: item.id, path: `${path}${item.name}/`, isSmall })
        hasSubdirectories = true
      } else {
        this.nonNotes.push({ ...item, directory: path })
      }
    }
    if (hasSubdirectories)
      for (const object of annotatedHere) this.markShadowed(object, prefix.length)
  }

  private addNote(object: Oid, blob: Oid): void {
    if (this.notes.has(object)) this.duplicates.push({ object, blob })
    else this.notes.set(object, blob)
  }

  private markShadowed(object: Oid, depth: number): void {
    if (!this.unopened.has(object.slice(0, depth + 2))) return
    for (let end = depth + 2; end < object.length; end += 2) this.shadowed.add(object.slice(0, end))
  }

  /**
   * Joins the notes of an object that has several in the tree. Git reads them as one note, the
   * deepest first.
   */
  private async joinDuplicates(): Promise<void> {
    const duplicates = this.duplicates
    this.duplicates = []
    const blobs = duplicates.flatMap(({ object, blob }) => [blob, this.notes.get(object) ?? blob])
    const contentOf = await readAll(this.objects, blobs, { type: 'blob' })
    const joined = new Map<Oid, Buffer>()
    for (const { object, blob } of duplicates) {
      const known = joined.get(object) ?? contentOf(this.notes.get(object) ?? blob)
      const deeper = contentOf(blob)
      if (!known.equals(deeper)) joined.set(object, concatenate(deeper, known))
    }
    for (const [object, note] of joined) this.notes.set(object, this.objects.write('blob', note))
  }
}
