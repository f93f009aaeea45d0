import { NotesError } from '../base/errors.js'
import { checkNoteSize } from './limits.js'
import type { NotesTree } from './notes-tree.js'
import { readAll, type ObjectStore, type Oid } from './objects.js'
import { picksOneText, writeOnto, type JoinRule } from './strategies.js'
import { DEFAULT_SEPARATOR } from './text.js'
import type { Outcome } from './tree-diff.js'

/**
 * A request to write, copy or remove one note. It is plain data, so that it can be applied again
 * after the notes ref has moved, or be handed to another process.
 */
export type Change = WriteChange | CopyChange | RemoveChange

export interface WriteChange extends JoinRule {
  kind: 'write'
  content: Buffer
  /** Whether an empty result is stored as an empty note. Otherwise the note is removed. */
  allowEmpty: boolean
}

export interface CopyChange extends JoinRule {
  kind: 'copy'
  from: Oid
  ignoreMissing: boolean
}

export interface RemoveChange {
  kind: 'remove'
  object: Oid
  ignoreMissing: boolean
}

/** Returns the change that replaces the object's whole note with `content`. */
export function replacement(
  object: Oid,
  content: Buffer,
  { allowEmpty }: { allowEmpty: boolean },
): Change {
  return {
    kind: 'write',
    object,
    content,
    strategy: 'ours',
    separator: DEFAULT_SEPARATOR,
    allowEmpty,
  }
}

/** Reads, in a few batches, all that applying these changes to this tree will need. */
export async function prepareChanges(
  objects: ObjectStore,
  tree: NotesTree,
  changes: readonly Change[],
): Promise<(blob: Oid) => Buffer> {
  await tree.open(changes.flatMap(touchedBy))
  const joined = changes.filter(
    (change) => change.kind !== 'remove' && !picksOneText(change.strategy),
  )
  // The notes that are copied must be read too: if one change copies A's note to B and the next
  // appends to B, the append needs the text of A's note.
  const sources = joined.length > 0 ? changes.filter(({ kind }) => kind === 'copy') : []
  const blobs = [...joined, ...sources]
    .flatMap(touchedBy)
    .flatMap((object) => tree.get(object) ?? [])
  return readAll(objects, blobs, { type: 'blob' })
}

/** Applies the changes in order. If it throws, the tree must not be written. */
export async function applyChanges(
  objects: ObjectStore,
  tree: NotesTree,
  changes: readonly Change[],
): Promise<Outcome[]> {
  const storedContent = await prepareChanges(objects, tree, changes)
  const written = new Map<Oid, Buffer>()
  const contentOf = (blob: Oid): Buffer => written.get(blob) ?? storedContent(blob)
  // Annotating thousands of objects with one text should hash it once.
  const ids = new Map<Buffer, Oid>()
  const store = (note: Buffer, object: Oid): Oid => {
    checkNoteSize(note.length, `The note for ${object}`)
    const blob = ids.get(note) ?? objects.write('blob', note)
    ids.set(note, blob)
    written.set(blob, note)
    return blob
  }

  const noteAfter = (change: Change, before: Oid | undefined): Oid | undefined => {
    if (change.kind === 'remove') {
      if (before === undefined && !change.ignoreMissing) throw noNote(change.object)
      return undefined
    }
    if (change.kind === 'write') {
      if (before !== undefined && change.strategy === 'theirs') return before
      const note = writeOnto(oldText(change, before), change.content, change)
      return note.length === 0 && !change.allowEmpty ? undefined : store(note, change.object)
    }
    const source = tree.get(change.from)
    if (source === undefined && !change.ignoreMissing) throw noNote(change.from)
    if (source === undefined || (before !== undefined && change.strategy === 'theirs'))
      return before
    if (change.strategy === 'ours' || (before === undefined && change.strategy !== 'json'))
      return source
    const added = change.strategy === 'manual' ? Buffer.alloc(0) : contentOf(source)
    return store(writeOnto(oldText(change, before), added, change), change.object)
  }
  const oldText = ({ strategy }: JoinRule, blob: Oid | undefined): Buffer | undefined => {
    if (blob === undefined) return undefined
    // The strategies `ours`, `theirs` and `manual` only need to know that an old note exists. So an
    // empty buffer stands in for it, which saves a download.
    return picksOneText(strategy) ? Buffer.alloc(0) : contentOf(blob)
  }

  return changes.map((change) => {
    const before = tree.get(change.object)
    const after = noteAfter(change, before)
    tree.set(change.object, after)
    return { object: change.object, before, after }
  })
}

/**
 * Whether these changes, taken together, alter any note. Adding a note and then removing it does
 * not.
 */
export function hasEffect(outcomes: readonly Outcome[]): boolean {
  const first = new Map(outcomes.toReversed().map(({ object, before }) => [object, before]))
  const last = new Map(outcomes.map(({ object, after }) => [object, after]))
  return [...last].some(([object, after]) => after !== first.get(object))
}

function touchedBy(change: Change): Oid[] {
  return change.kind === 'copy' ? [change.object, change.from] : [change.object]
}

function noNote(object: Oid): NotesError {
  return new NotesError(
    'no-note',
    `Object ${object} has no note. Check the object and the ref, or use "ignore-missing".`,
  )
}
