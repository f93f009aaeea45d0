import { closeSync, fstatSync, openSync, readFileSync, readSync, statSync } from 'node:fs'
import { NotesError, quoted } from '../base/errors.js'
import { checkNoteSize, type SizeCheck } from '../notes/limits.js'

const CHUNK_BYTES = 1 << 16

export interface NoteFile {
  /** The path at which the file is opened. */
  file: string
  /** The path as the user wrote it, for messages. */
  path: string
}

/** Refuses files that are too large for one note, before any of them is read. */
export function checkFileSizes(files: readonly NoteFile[]): void {
  const sized = files.map(({ file, path }) => ({ path, size: sizeOf(file) }))
  for (const { path, size } of sized) checkNoteSize(size, `The file ${quoted(path)}`)
  checkNoteSize(
    sized.reduce((sum, { size }) => sum + size, 0),
    `The text of the ${files.length} files, from ${quoted(files[0]?.path ?? '')} on,`,
  )
}

/**
 * Returns a file's size, or 0 if that fails. The later attempt to read the file reports the cause.
 */
function sizeOf(file: string): number {
  try {
    return statSync(file).size
  } catch {
    return 0
  }
}

/**
 * Reads a file, and lets `checkSize` refuse one that is too large. A pipe or a device has no size,
 * so it is checked while it is read.
 */
export function readWithinLimit(file: string, checkSize: SizeCheck): Buffer {
  const descriptor = openSync(file, 'r')
  try {
    const stats = fstatSync(descriptor)
    checkSize(stats.size)
    if (stats.isFile()) return readFileSync(descriptor)
    const chunks: Buffer[] = []
    const chunk = Buffer.allocUnsafe(CHUNK_BYTES)
    for (let total = 0; ;) {
      const count = readSync(descriptor, chunk)
      if (count === 0) return Buffer.concat(chunks)
      total += count
      checkSize(total)
      chunks.push(Buffer.from(chunk.subarray(0, count)))
    }
  } finally {
    closeSync(descriptor)
  }
}

/**
 * Refuses a named pipe. Opening one blocks until some process writes to it, so the job could hang
 * for ever, in spite of the input `timeout`.
 */
export function refusePipe({ file, path }: NoteFile): void {
  if (!statSync(file, { throwIfNoEntry: false })?.isFIFO()) return
  throw new NotesError(
    'bad-input',
    `The file ${quoted(path)} is a pipe, which may never end. Save its text to a file in an earlier step, and give that.`,
  )
}
