import { NotesTree } from './notes-tree.js'
import { idLength, type ObjectStore, type Oid } from './objects.js'

const NOTE_PATH = /^(?:[0-9a-f]{2}\/)*[0-9a-f]+$/i

export interface Listed {
  object: Oid
  blob: Oid
}

/**
 * Lists all notes of a tree, sorted by object. `withNotes` fetches small notes along with the
 * trees.
 */
export async function listNotes(
  objects: ObjectStore,
  root: Oid,
  withNotes: boolean,
): Promise<Listed[]> {
  const quick = await listSorted(objects, root)
  if (quick) return quick
  const tree = new NotesTree(objects, root)
  await tree.openAll(withNotes ? 'subtrees-and-notes' : 'subtrees')
  return tree.annotated().map((object) => ({ object, blob: tree.get(object) ?? '' }))
}

/**
 * Lists the notes from a flat list of the tree's files, which is faster than reading each
 * directory. Returns undefined if the store has no such list, or if the annotated ids in it are not
 * strictly ascending, since one object may then have two notes.
 */
async function listSorted(objects: ObjectStore, root: Oid): Promise<Listed[] | undefined> {
  if (!objects.visitFiles) return undefined
  const length = idLength(objects.format)
  const notes: Listed[] = []
  await objects.visitFiles(root, (path, blob) => {
    const object = path.replaceAll('/', '').toLowerCase()
    if (object.length === length && NOTE_PATH.test(path)) notes.push({ object, blob })
  })
  const isSorted = notes.every(({ object }, index) => object > (notes[index - 1]?.object ?? ''))
  return isSorted ? notes : undefined
}
