import { combineTexts, type Sides } from './combine.js'
import { checkDistinctLines } from './distinct-lines.js'
import { formatLike, isDocument, isOneLineJson, mergeDocuments, structureOf } from './documents.js'
import type { Json } from './json-format.js'
import { CONFLICT, mergeJson } from './json-merge.js'
import type { SizeCheck } from './limits.js'
import type { Oid } from './objects.js'
import { storedJson, type MergeRule } from './strategies.js'
import { concatenate, EMPTY, sortedUniqueLines } from './text.js'

/** One object's note at the merge base and on both sides; undefined where there is none. */
export interface ThreeNotes {
  base: Buffer | undefined
  ours: Buffer | undefined
  theirs: Buffer | undefined
}

/** Merges a note that two refs changed differently. A result of undefined removes the note. */
export function mergeNotes(
  { base, ours, theirs }: ThreeNotes,
  { object, strategy, separator, theirsFirst }: MergeRule & { object: Oid },
  checkSize?: SizeCheck,
): Buffer | undefined | typeof CONFLICT {
  if (strategy === 'manual') return CONFLICT
  if (strategy === 'ours') return ours
  if (strategy === 'theirs') return theirs
  if (strategy === 'json') {
    const merged = mergeJson(
      jsonOrNothing(base),
      storedJson(ours, `The target's note on ${object}`),
      storedJson(theirs, `The source's note on ${object}`),
    )
    return merged === CONFLICT || merged === undefined ? merged : formatLike([ours, theirs], merged)
  }
  if (ours === undefined) return theirs
  if (strategy === 'cat_sort_uniq') {
    if (checkSize) checkDistinctLines(ours, theirs ?? EMPTY, checkSize)
    return sortedUniqueLines(ours, theirs ?? EMPTY)
  }
  if (theirs === undefined) return ours
  if (strategy === 'union') return concatenate(ours, theirs, checkSize)
  const [first, second] = theirsFirst ? [theirs, ours] : [ours, theirs]
  const sides = { base: base ?? EMPTY, first, second }
  if (mergesByKey(sides)) return mergeDocuments({ base, ours, theirs })
  if (!isBinary(sides)) return combineTexts(sides, separator, checkSize)
  // Binary notes cannot be merged by line. They are concatenated, unless one contains the other.
  if (first.includes(second)) return first
  return second.includes(first) ? second : concatenate(first, second, checkSize)
}

/**
 * Whether the `combine` strategy merges these notes as plain text, and not as JSON or binary data.
 */
export function mergesAsText(sides: Sides<Buffer | undefined>): boolean {
  return !mergesByKey(sides) && !isBinary(sides)
}

/**
 * Whether the `combine` strategy merges these notes as JSON, key by key. It does if either side is
 * a JSON value over several lines. JSON on one line is treated as text, like a line of a JSON Lines
 * file, unless both sides are such a line and the merge base's note is JSON too.
 */
function mergesByKey({ base, first, second }: Sides<Buffer | undefined>): boolean {
  if ([first, second].some((side) => side && isDocument(side))) return true
  return isOneLineJson(first) && isOneLineJson(second) && structureOf(base) !== undefined
}

function isBinary({ first, second }: Sides<Buffer | undefined>): boolean {
  return [first, second].some((side) => side?.includes(0))
}

/**
 * Parses the merge base's note, or returns undefined if it is not JSON. That is no error, since
 * both sides may have replaced a text note with JSON.
 */
function jsonOrNothing(note: Buffer | undefined): Json | undefined {
  try {
    return storedJson(note, 'The base')
  } catch {
    return undefined
  }
}
