import { MAX_JSON_DEPTH } from './limits.js'

const [QUOTE, BACKSLASH, COMMA, COLON, SPACE] = Buffer.from('"\\,: ')
const [OPEN_OBJECT, CLOSE_OBJECT, OPEN_ARRAY, CLOSE_ARRAY] = Buffer.from('{}[]')
const INDENT = 2

/**
 * How many bytes a JSON text has once it is indented as we store it. Nothing is parsed, since the
 * values of a large text take many times its size. Escapes and repeated keys count as they are written.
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
    // The parser stops here, and has the better words for it.
    if (depth > MAX_JSON_DEPTH) break
    const last = byte === QUOTE ? closingQuote(json, at) : at
    size += byte === COLON ? ': '.length : last - at + 1
    at = last
  }
  return size
}

function closingQuote(json: Buffer, opening: number): number {
  let at = opening + 1
  while (at < json.length && json[at] !== QUOTE) at += json[at] === BACKSLASH ? 2 : 1
  return at
}
