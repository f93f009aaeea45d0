import { compactJson, formatJson, parseJson, type Json } from './json-format.js'
import { CONFLICT, isSameJson, mergeJson, overlayJson } from './json-merge.js'
import { mayBeOneStructure } from './json-scan.js'

/**
 * Whether the note is one JSON value over several lines, which a merge by line would spoil. A note
 * with one JSON record on each line counts as text.
 */
export function isDocument(note: Buffer): boolean {
  if (!mayBeOneStructure(note)) return false
  // Trimming drops a byte-order mark too.
  const text = note.toString().trim()
  if (!/^[[{]/.test(text) || !text.includes('\n')) return false
  try {
    // `JSON.parse` is used because our stricter `parseJson` rejects JSON that is very deeply nested
    // or not UTF-8. Such a note would then be merged line by line, which would break it.
    JSON.parse(text)
    return true
  } catch {
    return false
  }
}

export function isOneLineJson(note: Buffer | undefined): boolean {
  if (!note || !mayBeOneStructure(note)) return false
  return !note.toString().trim().includes('\n') && !!structureOf(note)
}

/**
 * Formats a JSON value in the layout of the notes that it replaces. Some tools, such as
 * semantic-release, read their notes line by line, so a note that was on one line stays on one. An
 * empty `{}` or `[]` says nothing about the layout.
 */
export function formatLike(notes: readonly (Buffer | undefined)[], value: Json): Buffer {
  const isEmpty = (note: Buffer | undefined): boolean => /^[\s{}[\]]*$/.test(String(note))
  const wasOnOneLine = notes.some((note) => isOneLineJson(note) && !isEmpty(note))
  return wasOnOneLine ? Buffer.from(`${compactJson(value)}\n`) : formatJson(value)
}

/**
 * Returns the note parsed as a JSON object or array, or undefined if it is neither. A note such as
 * `42` counts as text.
 */
export function structureOf(note: Buffer | undefined): Json | undefined {
  // Most notes are plainly not JSON, and a parse error costs far more than this quick check.
  if (!note || !mayBeOneStructure(note)) return undefined
  try {
    const value = parseJson(note, 'The note')
    return value instanceof Map || Array.isArray(value) ? value : undefined
  } catch {
    return undefined
  }
}

/**
 * Merges by key the JSON objects that git has joined into one note, as it does when a rebase
 * squashes commits. Returns undefined unless each object is formatted exactly as our `json`
 * strategy writes it.
 */
export function squashedDocuments(note: Buffer): Json | undefined {
  const parts = note.toString().split(/(?<=\n\}\n)\n/)
  const values = parts.map((part) => structureOf(Buffer.from(part)))
  if (!values.every((value) => value instanceof Map)) return undefined
  const isOurs = Buffer.from(values.map(formatJson).join('\n')).equals(note)
  return isOurs ? values.reduce<Json>(overlayJson, new Map()) : undefined
}

/**
 * Does a three-way merge of two JSON notes, key by key. If `ours` or `theirs` already has the
 * merged value, that note is returned unchanged, with its own formatting.
 */
export function mergeDocuments(notes: {
  base: Buffer | undefined
  ours: Buffer
  theirs: Buffer
}): Buffer | typeof CONFLICT {
  if (notes.ours.length === 0) return notes.theirs
  if (notes.theirs.length === 0 || notes.theirs.equals(notes.ours)) return notes.ours
  const [base, ours, theirs] = [notes.base, notes.ours, notes.theirs].map(structureOf)
  const merged = ours && theirs && mergeJson(base, ours, theirs)
  if (merged === undefined || merged === CONFLICT) return CONFLICT
  if (isSameJson(merged, ours)) return notes.ours
  if (isSameJson(merged, theirs)) return notes.theirs
  const sides = [notes.ours, notes.theirs]
  return sides.some(isDocument) ? formatJson(merged) : formatLike(sides, merged)
}
