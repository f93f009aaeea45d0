import { isUtf8 } from 'node:buffer'
import {
  accessSync,
  constants,
  existsSync,
  mkdirSync,
  readFileSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { dirname, resolve } from 'node:path'
import { toUtf8 } from '../notes/encoding.js'
import { messageOf, NotesError, quoted } from '../notes/errors.js'
import { checkNoteSize } from '../notes/limits.js'

export function readUserFile(workspace: string, path: string): Buffer {
  const file = resolve(workspace, path)
  try {
    checkNoteSize(statSync(file).size, `The file ${quoted(path)}`)
    return readFileSync(file)
  } catch (error) {
    if (error instanceof NotesError) throw error
    throw new NotesError(
      'bad-input',
      `Cannot read the file ${quoted(path)}: ${messageOf(error)}. ` +
        'Give the path of a file that an earlier step made, relative to the workspace.',
    )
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
  if (isUnconverted && (!isUtf8(text) || text.includes(0))) {
    warn(
      `${name} is not UTF-8 text, so its bytes are kept unconverted. Set "encoding" if it is ` +
        'text, such as windows-1252 or utf-16le, or "stripspace: false" if it is binary.',
    )
  }
  return text
}

/** Checks the path at once, so that it cannot fail the run after the push, and returns its writer. */
export function prepareOutputFile(workspace: string, path: string): (content: Buffer) => void {
  const file = resolve(workspace, path)
  const attempt = (step: () => void): void => {
    try {
      step()
    } catch (error) {
      throw new NotesError(
        'bad-input',
        `Cannot write the output-file ${quoted(path)}: ${messageOf(error)}. Choose another path.`,
      )
    }
  }
  attempt(() => {
    mkdirSync(dirname(file), { recursive: true })
    if (existsSync(file) && statSync(file).isDirectory()) throw new Error('it is a folder')
    accessSync(existsSync(file) ? file : dirname(file), constants.W_OK)
  })
  return (content) => {
    attempt(() => {
      writeFileSync(file, content)
    })
  }
}
