import { groupBy } from '../../base/group-by.js'
import type { Oid } from '../objects.js'
import { DEFAULT_SEPARATOR, EMPTY } from '../text.js'
import { divideIntoEntries, type DividedNote, type Entry } from './entries.js'
import { linesAfter } from './joining.js'
import type { Advance } from './note-history.js'

/** One version of a note, with the commit that brought each line. */
interface Version {
  lines: readonly string[]
  origins: readonly Oid[]
}

/**
 * For each line of a note, the notes commit that added it. `last` covers the lines at the end of
 * the note, and `above` links to the list for the lines before them. The link saves copying the
 * whole list for every append.
 */
interface Origins {
  above?: Origins
  last: readonly Oid[]
}

export interface TracedNote {
  divided: DividedNote
  origins: Origins
}

export function linesWithOrigins({ divided, origins }: TracedNote): Version {
  const runs: (readonly Oid[])[] = []
  for (let run: Origins | undefined = origins; run; run = run.above) runs.push(run.last)
  return { lines: linesOf(divided.note ?? EMPTY), origins: runs.reverse().flat() }
}

/**
 * Returns a callback for `NoteHistory.fold` that finds, like `git blame`, the notes commit that
 * added each line of a note.
 */
export function traceLines(): Advance<TracedNote> {
  const divide = divideIntoEntries(DEFAULT_SEPARATOR)
  const originsOf = new WeakMap<Entry, readonly Oid[]>()
  return (step, note, parents) => {
    const commit = step.write?.commit.id ?? ''
    const divided = divide(
      step,
      note,
      parents.map((parent) => parent.divided),
    )
    const [before] = parents
    const appended =
      before?.divided.note && note && parents.length === 1 && linesAfter(before.divided.note, note)
    if (appended) {
      const entry = divided.placed.at(-1)?.entry
      if (entry && !originsOf.has(entry))
        originsOf.set(
          entry,
          linesOf(entry.text).map(() => commit),
        )
      const last = linesOf(appended).map(() => commit)
      return { divided, origins: { above: before.origins, last } }
    }

    // `versionOf` matches single lines, so it may blame the wrong commit if two commits added equal
    // lines. The loop below corrects that: a block of text that is still intact keeps the commits
    // that its lines were blamed on before.
    const origins = [...versionOf(commit, note ?? EMPTY, parents.map(linesWithOrigins)).origins]
    let at = 0
    for (const { entry, gap } of divided.placed) {
      at += linesOf(gap).length
      const count = linesOf(entry.text).length
      const known = originsOf.get(entry) ?? origins.slice(at, at + count)
      originsOf.set(entry, known)
      for (const origin of known) origins[at++] = origin
    }
    return { divided, origins: { last: origins } }
  }
}

function linesOf(text: Buffer): string[] {
  return text.length === 0 ? [] : text.toString().replace(/\n$/, '').split('\n')
}

/**
 * Finds the origin of each line. A line that a parent version has keeps the origin that it has
 * there, and the first parent wins. All other lines come from `commit`.
 */
function versionOf(commit: Oid, note: Buffer, parents: readonly Version[]): Version {
  const lines = linesOf(note)
  // In JSON, adding a key puts a comma on the line above. That must not change the line's origin.
  const keyOf = /^\s*[{[]\s*$/.test(lines[0] ?? '')
    ? (line = '') => line.replace(/,$/, '')
    : (line = '') => line
  const origins = lines.map((): Oid | undefined => undefined)
  for (const parent of parents) {
    const unmatched = [...lines.keys()].filter((index) => origins[index] === undefined)
    const matches = matchLines(
      unmatched.map((index) => keyOf(lines[index])),
      parent.lines.map((line) => keyOf(line)),
    )
    unmatched.forEach((index, at) => (origins[index] = parent.origins[matches[at] ?? -1]))
  }
  return { lines, origins: origins.map((origin) => origin ?? commit) }
}

/**
 * Returns each line's index in `old`, or undefined for a new line. The common start and end of the
 * two texts are matched by position. The lines in between are matched in any order, because merges
 * may sort or rearrange a note.
 */
function matchLines(lines: readonly string[], old: readonly string[]): (number | undefined)[] {
  const shortest = Math.min(lines.length, old.length)
  let [start, end] = [0, 0]
  while (start < shortest && lines[start] === old[start]) start++
  while (start + end < shortest && lines.at(-1 - end) === old.at(-1 - end)) end++
  const between = [...old.keys()].slice(start, old.length - end)
  const unused = groupBy(between.reverse(), (index) => old[index])
  return lines.map((line, index) => {
    if (index < start) return index
    return index >= lines.length - end ? index - lines.length + old.length : unused.get(line)?.pop()
  })
}
