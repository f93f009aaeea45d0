import { NotesError, quoted } from './errors.js'

const BYTE_ORDER_MARKS = [
  ['efbbbf', 'utf-8'],
  ['fffe0000', 'utf-32'],
  ['0000feff', 'utf-32'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
] as const

export interface TextSource {
  /** What error messages call the text, such as the name of its file. */
  name: string
  /** The encoding to assume for bytes without a byte-order mark. */
  encoding?: string
  /** The advice to give if the bytes are not valid in their encoding. */
  remedy?: string
}

/**
 * Converts text to UTF-8 without a byte-order mark, so that what PowerShell saves gives the same
 * note as what bash saves. Bytes that are taken for UTF-8 are not checked.
 */
export function toUtf8(
  bytes: Buffer,
  { name, encoding = 'utf-8', remedy = 'Save it as UTF-8.' }: TextSource,
): Buffer {
  const start = bytes.toString('hex', 0, 4)
  const [mark = '', marked] = BYTE_ORDER_MARKS.find(([bom]) => start.startsWith(bom)) ?? []
  if (marked === 'utf-32') throw new NotesError('bad-input', `${name} is UTF-32. Save it as UTF-8.`)
  const body = bytes.subarray(mark.length / 2)
  const decoder = decoderFor(marked ?? encoding)
  if (decoder.encoding === 'utf-8') return body
  try {
    // Without streaming, some releases of Node read windows-1252 as Latin-1.
    return Buffer.from(decoder.decode(body, { stream: true }) + decoder.decode())
  } catch {
    throw new NotesError('bad-input', `${name} is not valid ${decoder.encoding}. ${remedy}`)
  }
}

/** Returns the standard name of an encoding, and throws if the encoding is unknown. */
export function checkEncoding(encoding = 'utf-8'): string {
  return decoderFor(encoding).encoding
}

function decoderFor(encoding: string): InstanceType<typeof TextDecoder> {
  const label = encoding
    .replace(/^utf[-_]?(8|16)[-_]?(le|be)?$/i, 'utf-$1$2')
    .replace(/^latin[-_]/i, 'latin')
  try {
    return new TextDecoder(label, { fatal: true })
  } catch {
    throw new NotesError(
      'bad-input',
      `The "encoding" ${quoted(encoding)} is unknown. Give a name such as utf-8, utf-16le, windows-1252 or shift_jis.`,
    )
  }
}
