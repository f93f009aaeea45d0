import { formatLike, structureOf } from './documents.js'
import type { Json, JsonObject } from './json-format.js'
import { isSameJson } from './json-merge.js'
import { EMPTY } from './text.js'

/** A note around one write. Where there was none, it is empty. */
export interface Edit {
  before: Buffer
  after: Buffer
}

/** The note without what that write added, and with what it replaced. All later text stays. */
export function takeBack(note: Buffer, edit: Edit, separator: Buffer): Buffer {
  if (note.equals(edit.after)) return edit.before
  const [now, before, after] = [note, edit.before, edit.after].map((text) => structureOf(text))
  if (now instanceof Map && after instanceof Map) {
    const reverted = revertJson(now, before, after)
    if (isSameJson(reverted, now)) return note
    return reverted === undefined ? EMPTY : formatLike([note], reverted)
  }
  const texts = [note, edit.before, edit.after, separator].map((bytes) => bytes.toString('latin1'))
  return Buffer.from(revertText(...(texts as [string, string, string, string])), 'latin1')
}

/** Whether the write destroyed some of what was there. */
export function overwrites({ before, after }: Edit): boolean {
  return missingLines(before, after).length > 0
}

/** The lines of `text` that `other` lacks, or has less often. */
export function missingLines(text: Buffer, other: Buffer): string[] {
  return withoutLines(text.toString(), other.toString().split('\n')).split('\n').filter(Boolean)
}

function revertText(note: string, before: string, after: string, separator: string): string {
  if (!after.startsWith(before) && note.includes(after)) return note.replace(after, () => before)
  const appended = after.startsWith(before) ? after.slice(before.length) : undefined
  const gaps = [separator, '\n', '']
  const entry = appended?.slice(
    before === '' ? 0 : gaps.find((gap) => appended.startsWith(gap))?.length,
  )
  const at = entry ? note.lastIndexOf(entry) : -1
  if (entry && at >= 0) {
    const [above, below] = [note.slice(0, at), note.slice(at + entry.length)]
    if (above === '') return below.slice(gaps.find((gap) => below.startsWith(gap))?.length)
    const gap = gaps.find((one) => above.endsWith(`\n${one}`)) ?? ''
    return above.slice(0, above.length - gap.length) + below
  }
  // Its lines have been sorted in among others. If one is gone, so is the entry.
  const added = withoutLines(after, before.split('\n')).split('\n').filter(Boolean)
  return withoutLines(added.join('\n'), note.split('\n')) === '' ? withoutLines(note, added) : note
}

function withoutLines(text: string, lines: readonly string[]): string {
  const counts = new Map<string, number>()
  for (const line of lines.filter(Boolean)) counts.set(line, (counts.get(line) ?? 0) + 1)
  const isKept = (line: string): boolean => {
    const count = counts.get(line) ?? 0
    counts.set(line, count - 1)
    return count <= 0
  }
  return text.split('\n').reverse().filter(isKept).reverse().join('\n')
}

/** A value that has been set again since stays. */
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
