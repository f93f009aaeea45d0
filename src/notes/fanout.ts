import { groupBy } from '../base/group-by.js'
import type { ObjectStore, Oid } from './objects.js'
import { DIRECTORY_MODE, FILE_MODE, formatTree, isDirectory, type TreeItem } from './tree-format.js'

/**
 * A file or directory in a notes tree that is neither a note nor a fanout directory such as `ab/`.
 * It is preserved whenever the tree is rewritten.
 */
export interface NonNote extends TreeItem {
  /** The path of the item's directory, with a final slash. It is '' at the root. */
  directory: string
}

/** The fanout of a notes tree. Each directory is identified by the hex digits that lead to it. */
export interface Layout {
  /** The directories that hold two-digit subdirectories instead of notes. */
  split: Set<string>
  /**
   * The directories whose content was never read, and which the new tree can refer to by their
   * existing tree id. Any other unread directory has to be read before the tree is written.
   */
  reused: Set<string>
}

/**
 * Decides, as git does, which directories of a notes tree are split into subdirectories such as
 * `ab/`. `notes` are the annotated objects, and `unopened` the prefixes of unread directories.
 */
export function layOut(notes: readonly Oid[], unopened: readonly string[]): Layout {
  const layout: Layout = { split: new Set(), reused: new Set() }
  const isUnopened = new Set(unopened)
  const visit = (prefix: string, keys: readonly string[]): void => {
    if (isUnopened.has(prefix)) {
      layout.reused.add(prefix)
      return
    }
    if (keys.length < 16) return
    const byDigit = [...groupBy(keys, (key) => key.slice(0, prefix.length + 1)).values()]
    const isCrowded = (group: string[]): boolean =>
      group.length >= 2 || group.some((key) => isUnopened.has(key))
    if (byDigit.length < 16 || !byDigit.every(isCrowded)) return
    layout.split.add(prefix)
    for (const [child, group] of groupBy(keys, (key) => key.slice(0, prefix.length + 2)))
      visit(child, group)
  }
  visit('', [...notes, ...unopened])
  return layout
}

interface Contents {
  notes: ReadonlyMap<Oid, Oid>
  directories: ReadonlyMap<string, Oid>
  nonNotes: readonly NonNote[]
}

class Folder {
  readonly items = new Map<string, TreeItem>()
  private readonly folders = new Map<string, Folder>()

  folder(name: string): Folder {
    const folder = this.folders.get(name) ?? new Folder()
    this.folders.set(name, folder)
    return folder
  }

  add(item: TreeItem): void {
    this.items.set(item.name, item)
  }

  write(objects: ObjectStore): Oid {
    for (const [name, folder] of this.folders) {
      this.add({ mode: DIRECTORY_MODE, name, id: folder.write(objects) })
    }
    return objects.write('tree', formatTree([...this.items.values()]))
  }
}

export function writeLayout(objects: ObjectStore, { split }: Layout, contents: Contents): Oid {
  const root = new Folder()
  for (const { directory, ...item } of contents.nonNotes) {
    const names = directory.split('/').slice(0, -1)
    const mode = isDirectory(item) ? DIRECTORY_MODE : item.mode
    names.reduce((folder, name) => folder.folder(name), root).add({ ...item, mode })
  }
  const place = (key: string, mode: string, id: Oid): void => {
    let folder = root
    let depth = 0
    const nextName = (): string => key.slice(depth, depth + 2)
    // A file that is not a note may already have the name that a note or its directory needs. That
    // file stays, and the note goes one directory level up or down, where git finds it too.
    const mayDescend = (): boolean => key.length - depth > 2 && !folder.items.has(nextName())
    while (mayDescend() && (split.has(key.slice(0, depth)) || folder.items.has(key.slice(depth)))) {
      folder = folder.folder(nextName())
      depth += 2
    }
    folder.add({ mode, name: key.slice(depth), id })
  }
  for (const [object, blob] of contents.notes) place(object, FILE_MODE, blob)
  for (const [prefix, id] of contents.directories) place(prefix, DIRECTORY_MODE, id)
  return root.write(objects)
}
