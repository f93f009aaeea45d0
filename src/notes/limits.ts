import { NotesError } from '../base/errors.js'

export const MAX_NOTE_BYTES = 50 * 1024 * 1024
export const MAX_OBJECTS = 100_000
export const MAX_JSON_DEPTH = 200
/**
 * Nested JSON values get dotted names such as `a.b.c`, each of which repeats its parent's name. To
 * limit the memory for that, an object whose name is longer than this is not split up further.
 */
export const MAX_PARENT_NAME_LENGTH = 1000
/** How many commits of a notes ref are read to learn who wrote what, and when. */
export const MAX_WRITES_READ = 10_000
/** By default, how many ancestors of a commit are searched for earlier metrics to compare with. */
export const DEFAULT_WALK = 100
export const DEFAULT_REPORT_WALK = 1000

export function checkNoteSize(bytes: number, what: string): void {
  if (bytes > MAX_NOTE_BYTES) throw tooLargeForNote(`${what} is ${bytes} bytes`)
}

/** A callback that gets the number of bytes so far, and throws if they are too many. */
export type SizeCheck = (bytes: number) => void

/**
 * Returns a callback that throws once the bytes read from `source`, plus the `bytesBefore` that the
 * note has already, exceed the size limit for a note.
 */
export function fitsInNote(source: string, bytesBefore: number): SizeCheck {
  return (bytes) => {
    if (bytesBefore + bytes > MAX_NOTE_BYTES)
      throw tooLargeForNote(`With ${source}, the text is more than ${MAX_NOTE_BYTES} bytes`)
  }
}

/**
 * Returns a size check for use while notes are being joined into one. It may be called before all
 * bytes are counted, so its error says "or more".
 */
export function fitsOnceJoined(what: string): SizeCheck {
  return (bytes) => {
    if (bytes > MAX_NOTE_BYTES) throw tooLargeForNote(`${what} is ${bytes} bytes or more`)
  }
}

function tooLargeForNote(finding: string): NotesError {
  return new NotesError(
    'too-large',
    `${finding}, and a note may hold 50 MiB. Store the data elsewhere and put its address in the note.`,
  )
}

export function checkObjectCount(count: number): void {
  if (count <= MAX_OBJECTS) return
  throw new NotesError(
    'too-large',
    `${count} objects were named, and one run may take 100,000. Split them over several runs.`,
  )
}
