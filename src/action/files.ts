import { resolve } from 'node:path'
import { toUtf8 } from '../base/encoding.js'
import { quoted } from '../base/errors.js'
import { unreadable } from '../base/files.js'
import { checkFileSizes, readWithinLimit, refusePipe } from '../commands/note-files.js'
import { fitsInNote } from '../notes/limits.js'
import { isText } from '../notes/text.js'

/** Reads the files that make up one note, and refuses them if together they are too large. */
export function readUserFiles(
  workspace: string,
  paths: readonly string[],
): { path: string; bytes: Buffer }[] {
  const files = paths.map((path) => ({ file: resolve(workspace, path), path }))
  checkFileSizes(files)
  let total = 0
  return files.map((file) => {
    try {
      refusePipe(file)
      const bytes = readWithinLimit(file.file, fitsInNote(`the file ${quoted(file.path)}`, total))
      total += bytes.length
      return { path: file.path, bytes }
    } catch (error) {
      throw unreadable(file.path, error)
    }
  })
}

/**
 * Converts a text file to UTF-8. Its byte-order mark gives the encoding, or else the input
 * `encoding` does.
 */
export function decodeText(
  bytes: Buffer,
  file: { path: string; encoding: string },
  warn: (message: string) => void,
): Buffer {
  const name = `The file ${quoted(file.path)}`
  const text = toUtf8(bytes, {
    name,
    encoding: file.encoding,
    remedy: 'Correct "encoding", or set "stripspace: false" to store its bytes.',
  })
  const isUnconverted = bytes.subarray(bytes.length - text.length).equals(text)
  if (isUnconverted && !isText(text)) {
    warn(
      `${name} is not UTF-8 text, so its bytes are kept unconverted. Set "encoding" if it is ` +
        'text, such as windows-1252 or utf-16le, or "stripspace: false" if it is binary.',
    )
  }
  return text
}
