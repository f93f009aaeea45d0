import { groupBy } from './group-by.js'
import type { Oid } from './objects.js'

/** One version of a note, with the commit that brought each line. */
export interface Version {
  lines: readonly string[]
  origins: readonly Oid[]
}

/** A line that a parent has keeps its origin there, the first parent's first. The others are this commit's. */
export function versionOf(commit: Oid, note: Buffer, parents: readonly Version[]): Version {
  const lines = note.length === 0 ? [] : note.toString().replace(/\n$/, '').split('\n')
  // In JSON, whoever adds the next key puts a comma on a line that is not theirs.
  const keyOf = /^\s*[{[]\s*$/.test(lines[0] ?? '')
    ? (line = '') => line.replace(/,$/, '')
    : (line = '') => line
  const origins = lines.map((): Oid | undefined => undefined)
  for (const parent of parents) {
    const open = [...lines.keys()].filter((index) => origins[index] === undefined)
    const matches = matchLines(
      open.map((index) => keyOf(lines[index])),
      parent.lines.map((line) => keyOf(line)),
    )
    open.forEach((index, at) => (origins[index] = parent.origins[matches[at] ?? -1]))
  }
  return { lines, origins: origins.map((origin) => origin ?? commit) }
}

/** Where each line is in `old`. Notes are sorted and joined, so between a shared start and end, order does not count. */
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
