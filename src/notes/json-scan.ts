import { MAX_JSON_DEPTH } from './limits.js'

const [QUOTE, BACKSLASH, COMMA, COLON, SPACE] = Buffer.from('"\\,: ')
const [OPEN_OBJECT, CLOSE_OBJECT, OPEN_ARRAY, CLOSE_ARRAY] = Buffer.from('{}[]')
const INDENT = 2

/**
 * Returns how many bytes a JSON text has once it is indented as we store it. Nothing is parsed,
 * since the parsed values of a large text take many times its size. Escapes and repeated keys count
 * as they are written.
 */
export function indentedSize(json: Buffer): number {
  let size = '\n'.length
  let depth = 0
  let isJustOpened = false
  for (let at = 0; at < json.length; at++) {
    const byte = json[at] as number
    if (byte <= (SPACE as number)) continue
    const closes = byte === CLOSE_OBJECT || byte === CLOSE_ARRAY
    if (closes) depth--
    // An empty object or array stays on its line.
    const startsLine = closes !== isJustOpened
    if (startsLine || byte === COMMA) size += '\n'.length + INDENT * depth
    isJustOpened = byte === OPEN_OBJECT || byte === OPEN_ARRAY
    if (isJustOpened) depth++
    // Stop counting, so that the user gets "nested too deeply" from `parseJson`, which is more
    // helpful than an error about the size.
    if (depth > MAX_JSON_DEPTH) break
    const last = byte === QUOTE ? closingQuote(json, at) : at
    size += byte === COLON ? ': '.length : last - at + 1
    at = last
  }
  return size
}

/**
 * Whether the text may be one object or array: it opens with a bracket, and ends where that bracket
 * closes. This rules out logs, and notes with one record on each line, without copying the text.
 */
export function mayBeOneStructure(text: Buffer): boolean {
  const start = text.findIndex(isVisibleAscii)
  if (text[start] !== OPEN_OBJECT && text[start] !== OPEN_ARRAY) return false
  let depth = 0
  for (let at = start; at < text.length; at++) {
    const byte = text[at]
    if (byte === QUOTE) at = closingQuote(text, at)
    else if (byte === OPEN_OBJECT || byte === OPEN_ARRAY) depth++
    else if (byte === CLOSE_OBJECT || byte === CLOSE_ARRAY) depth--
    if (depth === 0) return !text.subarray(at + 1).some(isVisibleAscii)
  }
  return false
}

/**
 * Whether the byte is a printable ASCII character other than a space. Any other byte may be part of
 * white space or of a byte-order mark.
 */
function isVisibleAscii(byte: number): boolean {
  return byte > 0x20 && byte < 0x7f
}

function closingQuote(json: Buffer, opening: number): number {
  let at = opening + 1
  while (at < json.length && json[at] !== QUOTE) at += json[at] === BACKSLASH ? 2 : 1
  return at
}
