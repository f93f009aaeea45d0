import { quoted } from '../base/errors.js'
import { isDocument, isOneLineJson } from '../notes/documents.js'
import type { Oid } from '../notes/objects.js'
import type { Strategy } from '../notes/strategies.js'
import { isText } from '../notes/text.js'
import type { Outcome } from '../notes/tree-diff.js'

// Builds the warnings for a write that has succeeded, but probably not with the result that its
// author expected.

export interface FinishedWrite {
  content: Buffer
  strategy: Strategy
  /**
   * Whether the text came from a file and no strategy was given. Appending a single line of JSON
   * then causes a warning too. Otherwise such a line is taken for one record in a list of them.
   */
  isPlainFile: boolean
  outcomes: readonly Outcome[]
  /** The notes as they are after the write. */
  notes: readonly { object: Oid; content: Buffer }[]
}

/**
 * Returns a warning if appending has spoiled a JSON document or a binary note. `force` is the name
 * of the input or flag that replaces a note.
 */
export function spoiledDocument(write: FinishedWrite, force: string): string | undefined {
  const { content, strategy, isPlainFile } = write
  if (strategy !== 'union') return undefined
  const grown = notesWhere(write, ({ before, after }) => before !== undefined && before !== after)
  if (grown.length === 0) return undefined
  const isJson = isDocument(content) || (isPlainFile && isOneLineJson(content))
  const isBinary = content.includes(0)
  for (const { object, content: note } of grown) {
    const earlier = note.subarray(0, note.length - content.length)
    if (earlier.length === 0) continue
    const remedy = `Use ${force} to replace a note`
    if (isBinary)
      return `The binary data was appended to the note that ${object} had, so that note is no longer one file. ${remedy}.`
    if (isJson || isDocument(earlier))
      return `The text was appended to the note that ${object} had, so that note does not parse as one JSON document. ${remedy}, or the strategy "json" to merge by key.`
  }
  return undefined
}

/**
 * Returns a notice if a write was skipped because the note already has its line, although a later
 * line gives the field another value. For example, the note has `QA: passed` and then `QA: failed`.
 * Writing `QA: passed` again adds nothing, so `failed` stays the newest value.
 */
export async function outdatedValue(write: FinishedWrite): Promise<string | undefined> {
  const { content, strategy } = write
  if (strategy !== 'combine' && strategy !== 'cat_sort_uniq') return undefined
  const unchanged = notesWhere(write, ({ before, after }) => before === after)
  if (unchanged.length === 0 || !isText(content)) return undefined
  const { isCredit, recordsOf } = await import('../notes/entries/records.js')
  const { lastValueOf, lastValues } = await import('./fields.js')
  const written = lastValues(
    recordsOf(content).map((record) => record.filter((field) => !isCredit(field))),
  )
  if (written.size === 0) return undefined
  for (const { object, content: note } of unchanged) {
    const standing = recordsOf(note)
    for (const [name, value] of written) {
      const last = lastValueOf(name, standing)
      if (last === undefined || last.toLowerCase() === value.toLowerCase()) continue
      const [line, laterLine] = [`${name}: ${value}`, `${name}: ${last}`]
      return (
        `The note on ${object} already holds ${quoted(line)}, so "${strategy}" added nothing. But a later entry says otherwise: ` +
        `${quoted(laterLine)}. To make a value the newest again, write it with the default strategy, "union".`
      )
    }
  }
  return undefined
}

function notesWhere(
  { outcomes, notes }: FinishedWrite,
  test: (outcome: Outcome) => boolean,
): FinishedWrite['notes'] {
  const objects = new Set(outcomes.filter(test).map(({ object }) => object))
  return notes.filter(({ object }) => objects.has(object))
}
