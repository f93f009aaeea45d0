import { compactJson, formatJson, parseJson, type Json } from './json-format.js'
import { CONFLICT, isSameJson, mergeJson, overlayJson } from './json-merge.js'
import { mayBeOneStructure } from './json-scan.js'

/** One JSON value over several lines, which a merge by line would spoil. A record a line is text. */
export function isDocument(note: Buffer): boolean {
  if (!mayBeOneStructure(note)) return false
  // Trimming drops a byte-order mark too.
  const text = note.toString().trim()
  if (!/^[[{]/.test(text) || !text.includes('\n')) return false
  try {
    // Laxer than our parser, so that a document too deep for it, or not in UTF-8, is not spoiled.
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
 * The value as a note that replaces these. Some tools, such as semantic-release, read their notes
 * line by line, so a note that was on one line stays on one. `{}` and `[]` show no such choice.
 */
export function formatLike(notes: readonly (Buffer | undefined)[], value: Json): Buffer {
  const isEmpty = (note: Buffer | undefined): boolean => /^[\s{}[\]]*$/.test(String(note))
  const wasOnOneLine = notes.some((note) => isOneLineJson(note) && !isEmpty(note))
  return wasOnOneLine ? Buffer.from(`${compactJson(value)}\n`) : formatJson(value)
}

/** The object or array that the note is; a note such as `42` is text. */
export function structureOf(note: Buffer | undefined): Json | undefined {
  // Most notes are plainly no JSON, and an error costs far more than this look.
  if (!note || !mayBeOneStructure(note)) return undefined
  try {
    const value = parseJson(note, 'The note')
    return value instanceof Map || Array.isArray(value) ? value : undefined
  } catch {
    return undefined
  }
}

/**
 * When a rebase squashes commits, git joins their notes as text. If each was an object just as `json`
 * writes it, this is the one document that writing them in turn would have given.
 */
export function squashedDocuments(note: Buffer): Json | undefined {
  const parts = note.toString().split(/(?<=\n\}\n)\n/)
  const values = parts.map((part) => structureOf(Buffer.from(part)))
  if (!values.every((value) => value instanceof Map)) return undefined
  const isOurs = Buffer.from(values.map(formatJson).join('\n')).equals(note)
  return isOurs ? values.reduce<Json>(overlayJson, new Map()) : undefined
}

/** Three-way by key. A side that holds it all keeps its bytes. */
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
