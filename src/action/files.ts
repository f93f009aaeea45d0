import { readFileSync, statSync } from 'node:fs'
import { resolve } from 'node:path'
import { unreadable } from '../commands/files.js'
import { toUtf8 } from '../notes/encoding.js'
import { quoted } from '../notes/errors.js'
import { checkNoteSize } from '../notes/limits.js'
import { isText } from '../notes/text.js'

export function readUserFile(workspace: string, path: string): Buffer {
  const file = resolve(workspace, path)
  try {
    checkNoteSize(statSync(file).size, `The file ${quoted(path)}`)
    return readFileSync(file)
  } catch (error) {
    throw unreadable(path, error)
  }
}

/** A text file as UTF-8, by its byte-order mark or else by the input `encoding`. */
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
