import { NotesError } from '../base/errors.js'

export const MAX_NOTE_BYTES = 50 * 1024 * 1024
export const MAX_OBJECTS = 100_000
export const MAX_JSON_DEPTH = 200
/**
 * A nested value's dotted name repeats the name of its parent object. To bound that cost, the
 * values inside an object with a longer name get no names of their own.
 */
export const MAX_PARENT_NAME_LENGTH = 1000
/** How many commits of a notes ref are read to learn who wrote what, and when. */
export const MAX_WRITES_READ = 10_000
/** How many commits are searched for a baseline by default. */
export const DEFAULT_WALK = 100
export const DEFAULT_REPORT_WALK = 1000

export function checkNoteSize(bytes: number, what: string): void {
  if (bytes > MAX_NOTE_BYTES) throw tooLargeForNote(`${what} is ${bytes} bytes`)
}

/** A callback that gets the number of bytes so far, and throws if they are too many. */
export type SizeCheck = (bytes: number) => void

/**
 * Returns a size check for an input that is still being read. The note has `bytesBefore` bytes
 * already.
 */
export function fitsInNote(source: string, bytesBefore: number): SizeCheck {
  return (bytes) => {
    if (bytesBefore + bytes > MAX_NOTE_BYTES)
      throw tooLargeForNote(`With ${source}, the text is more than ${MAX_NOTE_BYTES} bytes`)
  }
}

/**
 * Returns a size check for a note that is about to be joined from others. The count that it gets
 * may cover only part of the note.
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
