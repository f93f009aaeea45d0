import { NotesError } from '../base/errors.js'
import { checkDistinctLines } from './distinct-lines.js'
import { formatLike, isDocument, mergeDocuments, squashedDocuments } from './documents.js'
import { parseJson, type Json } from './json-format.js'
import { CONFLICT, overlayJson } from './json-merge.js'
import { fitsOnceJoined, type SizeCheck } from './limits.js'
import type { Oid } from './objects.js'
import { appendText, EMPTY, holdsLines, missingNewline, sortedUniqueLines } from './text.js'

export const STRATEGIES = [
  'union',
  'combine',
  'cat_sort_uniq',
  'json',
  'ours',
  'theirs',
  'manual',
] as const
export type Strategy = (typeof STRATEGIES)[number]

/** The names that git's `notes.rewriteMode` has for strategies. */
export const REWRITE_MODES: ReadonlyMap<string, Strategy> = new Map([
  ['concatenate', 'union'],
  ['overwrite', 'ours'],
  ['ignore', 'theirs'],
  ['cat_sort_uniq', 'cat_sort_uniq'],
])

/** Whether the strategy keeps either the old note or the new text, rather than joining the two. */
export function picksOneText(strategy: Strategy): boolean {
  return strategy === 'ours' || strategy === 'theirs' || strategy === 'manual'
}

/** Says how two texts for one object are joined into one note. */
export interface JoinRule {
  object: Oid
  strategy: Strategy
  separator: Buffer
}

export interface MergeRule extends Omit<JoinRule, 'object'> {
  /** Whether, under `combine`, the text of the `theirs` side comes before that of `ours`. */
  theirsFirst?: boolean
}

/** Returns the note that results from writing `added` to an object whose note is `old`. */
export function writeOnto(old: Buffer | undefined, added: Buffer, rule: JoinRule): Buffer {
  const { object, strategy, separator } = rule
  if (strategy === 'json') return writeJson(old ?? EMPTY, added, object)
  if (old === undefined) return strategy === 'cat_sort_uniq' ? sortedUniqueLines(added) : added
  const checkSize = fitsOnceJoined(`The note for ${object}`)
  switch (strategy) {
    case 'union':
      return appendText(old, added, separator, checkSize)
    case 'combine': {
      const combined = combineOnto(old, added, separator, checkSize)
      if (combined !== CONFLICT) return combined
      throw new NotesError(
        'bad-json',
        `Cannot combine the new text with the note on ${object}: one is a JSON document, and the other ` +
          'is text or gives a key another value. Nothing was changed. Use the strategy "json" to ' +
          'replace values, "union" to append all the same, or a ref of its own for JSON.',
      )
    }
    case 'cat_sort_uniq':
      checkDistinctLines(old, added, checkSize)
      return sortedUniqueLines(old, added)
    case 'ours':
      return added
    case 'theirs':
      return old
    case 'manual':
      throw new NotesError(
        'note-exists',
        `Object ${object} already has a note. Use "force" to replace it, or "append" to add to it.`,
      )
  }
}

/**
 * Returns the note after `added` is written under `combine`. Writing the same text again adds
 * nothing.
 */
export function combineOnto(
  old: Buffer,
  added: Buffer,
  separator: Buffer,
  checkSize?: SizeCheck,
): Buffer | typeof CONFLICT {
  const isHeld = added.length === 0 || holdsLines(old, added)
  if (isDocument(old) || (!isHeld && isDocument(added)))
    return mergeDocuments({ base: undefined, ours: old, theirs: added })
  if (isHeld) return old
  // End the old note's last line first, so that the new text starts a line. Otherwise `holdsLines`
  // would not find the text when the same command runs again, and it would be added twice.
  return appendText(old, added, Buffer.concat([missingNewline(old), separator]), checkSize)
}

function writeJson(old: Buffer, added: Buffer, object: Oid): Buffer {
  if (added.length === 0) return old
  const value = parseJson(added, `The new note for ${object}`)
  return formatLike([old], overlayJson(storedJson(old, `The existing note on ${object}`), value))
}

export function storedJson(note: Buffer | undefined, what: string): Json | undefined {
  if (note === undefined || note.length === 0) return undefined
  try {
    return parseJson(note, what)
  } catch (error) {
    if (!(error instanceof NotesError)) throw error
    const squashed = squashedDocuments(note)
    if (squashed) return squashed
    const remedy = 'Nothing was changed. Replace that note, or keep JSON in a ref of its own.'
    throw new NotesError(error.code, `${error.message} ${remedy}`)
  }
}
