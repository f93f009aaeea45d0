import { structureOf } from '../documents.js'
import { formatJson } from '../json-format.js'
import { isSameJson } from '../json-merge.js'
import { endLine } from '../text.js'
import { creditLines, creditsIn, type Credit } from './credit.js'
import { splitGap } from './joining.js'
import { pickValues } from './json-values.js'
import { splitLines } from './line-matcher.js'
import { keyOf } from './locate.js'

/** A note's text before and after one write. An absent note is an empty buffer. */
export interface Edit {
  before: Buffer
  after: Buffer
}

/**
 * The text that one `/note` command in a pull request comment put into a note. It is either plain
 * text that ends in a `Noted-by` line naming the commenter, or a JSON object.
 */
export interface CommentEntry {
  credit: Credit
  text: Buffer
}

/**
 * Returns the texts that the comment bot added to a note in this edit, found by their `Noted-by`
 * fields. A comment with several `/note` commands adds one text for each.
 */
export function entriesAdded(edit: Edit, separator: Buffer): CommentEntry[] {
  const object = structureOf(edit.after)
  if (object instanceof Map) {
    const changed = pickValues(
      object,
      structureOf(edit.before),
      (value, old) => !isSameJson(value, old),
    )
    const text = formatJson(changed)
    return creditsIn(text).map((credit) => ({ credit, text }))
  }
  const added = endLine(textAdded(edit, separator))
  const credits = creditLines(keyOf(added))
  return credits.map(({ credit, end }, index) => {
    const start = credits[index - 1]?.end ?? 0
    // A comment's text normally ends at its `Noted-by` line. If `cat_sort_uniq` has sorted the
    // lines, some may be below that line, so the last text runs to the end.
    const text = added.subarray(
      start,
      index === credits.length - 1 && isSorted(added) ? undefined : end,
    )
    return { credit, text: start > 0 ? splitGap(text, separator).text : text }
  })
}

/** Returns the lines of `text` that `other` lacks, or has less often. Blank lines do not count. */
export function linesNotIn(text: Buffer, other: Buffer): Buffer {
  const counts = new Map<string, number>()
  for (const line of splitLines(keyOf(endLine(other))))
    counts.set(line, (counts.get(line) ?? 0) + 1)
  const missing = splitLines(keyOf(endLine(text))).filter((line) => {
    const count = counts.get(line) ?? 0
    counts.set(line, count - 1)
    return count <= 0 && line !== '\n'
  })
  return Buffer.from(missing.join(''), 'latin1')
}

/** Whether the write removed or changed any line that the note had. */
export function overwrites({ before, after }: Edit): boolean {
  return linesNotIn(before, after).length > 0
}

/**
 * Whether a text's lines are sorted and unique, as the `cat_sort_uniq` strategy leaves them. Text
 * that the comment bot wrote with another strategy never looks sorted by chance: it has a blank
 * line above its `Noted-by` line, and a blank line fails this test.
 */
export function isSorted(text: Buffer): boolean {
  const lines = keyOf(text).split('\n').slice(0, -1)
  return lines.every((line, index) => line > (lines[index - 1] ?? ''))
}

function textAdded(edit: Edit, separator: Buffer): Buffer {
  const { before, after } = edit
  if (before.length === 0) return after
  if (after.subarray(0, before.length).equals(before)) {
    return splitGap(after.subarray(before.length), separator).text
  }
  return isSorted(after) && !overwrites(edit) ? linesNotIn(after, before) : after
}
