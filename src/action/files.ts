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
import { TextDecoder } from 'node:util'
import { messageOf, NotesError, quoted } from '../notes/errors.js'
import { checkNoteSize } from '../notes/limits.js'

const BYTE_ORDER_MARKS = [
  ['efbbbf', 'utf-8'],
  ['fffe0000', 'utf-32'],
  ['0000feff', 'utf-32'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
] as const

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

/** A text file as UTF-8, so that what PowerShell saves gives the same note as what bash saves. */
export function decodeText(
  bytes: Buffer,
  file: { path: string; encoding: string },
  warn: (message: string) => void,
): Buffer {
  const name = quoted(file.path)
  const start = bytes.toString('hex', 0, 4)
  const [mark = '', marked] = BYTE_ORDER_MARKS.find(([bom]) => start.startsWith(bom)) ?? []
  if (marked === 'utf-32')
    throw new NotesError('bad-input', `The file ${name} is UTF-32. Save it as UTF-8.`)
  const body = bytes.subarray(mark.length / 2)
  const decoder = decoderFor(marked ?? file.encoding)
  if (decoder.encoding === 'utf-8') {
    if (!isUtf8(body) || body.includes(0)) {
      warn(
        `The file ${name} is not UTF-8 text, so its bytes are kept unconverted. Set "encoding" if it is ` +
          'text, such as windows-1252 or utf-16le, or "stripspace: false" if it is binary.',
      )
    }
    return body
  }
  try {
    // Without streaming, some releases of Node read windows-1252 as Latin-1.
    return Buffer.from(decoder.decode(body, { stream: true }) + decoder.decode())
  } catch {
    throw new NotesError(
      'bad-input',
      `The file ${name} is not valid ${decoder.encoding}. Correct "encoding", or set "stripspace: false" to store its bytes.`,
    )
  }
}

function decoderFor(encoding: string): TextDecoder {
  const label = encoding
    .replace(/^utf[-_]?(8|16)[-_]?(le|be)?$/i, 'utf-$1$2')
    .replace(/^latin[-_]/i, 'latin')
  try {
    return new TextDecoder(label, { fatal: true })
  } catch {
    throw new NotesError(
      'bad-input',
      `The input "encoding" is ${quoted(encoding)}. Give a name such as utf-8, utf-16le, windows-1252 or shift_jis.`,
    )
  }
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
