import { formatLike, structureOf } from '../documents.js'
import type { Json, JsonObject } from '../json-format.js'
import { isSameJson } from '../json-merge.js'
import { EMPTY, endLine } from '../text.js'
import { isSorted, linesNotIn, overwrites, type Edit } from './comment-entries.js'
import { joinPieces } from './joining.js'
import { piecesAround, withoutTexts } from './rewriting.js'

/**
 * Undoes one earlier change to a note: removes the texts that it added, and restores the text that
 * it replaced. Text that was added later stays.
 */
export function takeBack(
  note: Buffer,
  { edit, texts }: { edit: Edit; texts: readonly Buffer[] },
  separator: Buffer,
): Buffer {
  if (note.equals(edit.after)) return edit.before
  const [now, before, after] = [note, edit.before, edit.after].map((text) => structureOf(text))
  if (now instanceof Map && after instanceof Map) {
    const reverted = revertJson(now, before, after)
    if (isSameJson(reverted, now)) return note
    return reverted === undefined ? EMPTY : formatLike([note], reverted)
  }
  if (isSorted(note)) return linesNotIn(note, Buffer.concat(texts))
  if (!overwrites(edit)) return withoutTexts(note, texts, separator)

  const [first, ...others] = texts
  const replaced = linesNotIn(edit.before, note).length > 0 ? endLine(edit.before) : undefined
  if (!first || !replaced) return withoutTexts(note, texts, separator)
  const pieces = piecesAround(withoutTexts(note, others, separator), [first], separator)
  return joinPieces(
    pieces.map(({ gap, text }) => ({ gap, text: text.equals(first) ? replaced : text })),
  )
}

/**
 * Whether the note is a JSON object or has sorted lines, as the `json` and `cat_sort_uniq`
 * strategies leave it. Adding the same content to such a note twice does not change it again.
 */
export function absorbsRepeats(note: Buffer): boolean {
  return structureOf(note) instanceof Map || isSorted(note)
}

/**
 * Undoes the change from `before` to `after` in the JSON value `now`. A key that someone has
 * changed again since `after` keeps its current value.
 */
function revertJson(
  now: Json | undefined,
  before: Json | undefined,
  after: Json | undefined,
): Json | undefined {
  if (isSameJson(now, after)) return before
  if (!(now instanceof Map && after instanceof Map)) return now
  const reverted: JsonObject = new Map()
  for (const [key, value] of now) {
    const kept = after.has(key)
      ? revertJson(value, before instanceof Map ? before.get(key) : undefined, after.get(key))
      : value
    if (kept !== undefined) reverted.set(key, kept)
  }
  return reverted.size > 0 || isSameJson(reverted, before) ? reverted : undefined
}
