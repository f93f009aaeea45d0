import { formatJson, parseJson, type Json } from './json-format.js'
import { overlayJson } from './json-merge.js'
import { writeOnto, type Meeting } from './strategies.js'
import { appendText, endLine, holdsLines } from './text.js'

/**
 * The note of a commit that stands for several annotated ones, oldest first. Carrying them again
 * changes nothing. Undefined if text would spoil a JSON note that the commit already has.
 */
export function carryOnto(
  own: Buffer | undefined,
  sources: readonly [Buffer, ...Buffer[]],
  meeting: Meeting,
): Buffer | undefined {
  const { strategy, separator } = meeting
  if (strategy === 'ours') return sources.at(-1)
  if (strategy === 'theirs') return own ?? sources[0]
  if (strategy === 'manual') {
    const joined = carryOnto(undefined, sources, { ...meeting, strategy: 'union' }) ?? sources[0]
    return own?.equals(joined) ? own : writeOnto(own, joined, meeting)
  }

  const all = own?.length ? [...sources, own] : sources
  const documents = all.map(jsonDocument)
  if (documents.every((document) => document !== undefined)) {
    if (all.length === 1) return sources[0]
    // The commit's own keys win: they describe it, and the carried ones only its forerunners.
    const merged = formatJson(documents.reduce(overlayJson))
    const ownDocument = own && jsonDocument(own)
    return ownDocument && formatJson(ownDocument).equals(merged) ? own : merged
  }
  if (strategy === 'json')
    return all.reduce((note, next) => writeOnto(note, next, meeting), Buffer.alloc(0))
  if (own && jsonDocument(own)) return undefined

  const missing = sources.filter((source) => !own || !holdsLines(own, source))
  return missing.reduce<Buffer | undefined>((note, source) => {
    if (note === undefined || strategy !== 'union') return writeOnto(note, source, meeting)
    return appendText(endLine(note), source, separator)
  }, own)
}

/** An object or an array; a note such as `42` is text. */
function jsonDocument(note: Buffer): Json | undefined {
  try {
    const value = parseJson(note, 'The note')
    return value instanceof Map || Array.isArray(value) ? value : undefined
  } catch {
    return undefined
  }
}
