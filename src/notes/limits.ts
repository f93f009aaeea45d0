import { NotesError } from '../base/errors.js'

export const MAX_NOTE_BYTES = 50 * 1024 * 1024
export const MAX_OBJECTS = 100_000
export const MAX_JSON_DEPTH = 200
/** Each value in an object repeats the object's dotted name, so under a longer one the values get no names. */
export const MAX_PARENT_NAME_LENGTH = 1000
/** How many commits of a notes ref are read to learn who wrote what, and when. */
export const MAX_WRITES_READ = 10_000
/** How many commits are searched for a baseline, unless told. */
export const DEFAULT_WALK = 100
export const DEFAULT_REPORT_WALK = 1000

export function checkNoteSize(bytes: number, what: string): void {
  if (bytes > MAX_NOTE_BYTES) throw tooLargeForNote(`${what} is ${bytes} bytes`)
}

/** Is told how much of an input has come so far, and ends the reading by throwing. */
export type SizeCheck = (bytes: number) => void

/** For a source whose end is not known yet. The note has `bytesBefore` already. */
export function fitsInNote(source: string, bytesBefore: number): SizeCheck {
  return (bytes) => {
    if (bytesBefore + bytes > MAX_NOTE_BYTES)
      throw tooLargeForNote(`With ${source}, the text is more than ${MAX_NOTE_BYTES} bytes`)
  }
}

/** For a note that is yet to be joined from others, and may be only partly counted. */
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
