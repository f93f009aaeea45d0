import { groupBy } from '../../base/group-by.js'
import { belowKey, familyOf } from '../../metrics/names.js'

const LONGEST_NAME = 200
/**
 * Metric names are shortened only if that saves at least this many characters over the whole table.
 * For less, full names are quicker to read than the extra line that explains the short ones.
 */
const LEAST_SAVING = 40

export interface ShortNames {
  /**
   * The prefix and suffix that were cut from the metric names, with "…" between them, as in
   * `bench.….ns/op`. It is undefined if no name was shortened.
   */
  shared: string | undefined
  of: (name: string) => string
}

export const WHOLE_NAMES: ShortNames = { shared: undefined, of: printable }

/**
 * Shortens metric names by leaving out the prefix and suffix that they share. Names are grouped by
 * their first part, such as `bench`, and only the group where this saves the most is shortened.
 */
export function shortNames(names: readonly string[], key: string | undefined): ShortNames {
  const families = groupBy(names, (name) => familyOf(belowKey(name, key) ?? name))
  const [best] = [...families.values()].map(sharedParts).sort((a, b) => b.saving - a.saving)
  if (!best || best.saving < LEAST_SAVING) return WHOLE_NAMES
  const { members, start, end } = best
  // If only some of the table's metric names are shortened, start those with "…".
  const mark = families.size > 1 ? '…' : ''
  return {
    shared: `${printable(start)}…${printable(end)}`,
    of: (name) =>
      members.has(name)
        ? mark + printable(name.slice(start.length, name.length - end.length))
        : printable(name),
  }
}

/**
 * Cuts long text and replaces control characters, so that a name cannot move a terminal's cursor or
 * start a new line.
 */
export function printable(text: string): string {
  const cut = text.length > LONGEST_NAME ? `${text.slice(0, LONGEST_NAME)}…` : text
  return cut.replace(/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\u202a-\u202e\u2066-\u2069]/gu, '\uFFFD')
}

function sharedParts(names: readonly string[]): {
  members: Set<string>
  start: string
  end: string
  saving: number
} {
  const [first = ''] = names
  const starts = [...first.matchAll(/\.|\/|::| > /g)].map(({ 0: mark, index }) =>
    first.slice(0, index + mark.length),
  )
  const ending = /\.[^.]+$/.exec(first)?.[0] ?? ''
  const isLeft = (name: string, start: string, end: string): boolean =>
    name.startsWith(start) && name.endsWith(end) && name.length > start.length + end.length
  const end = names.every((name) => isLeft(name, '', ending)) ? ending : ''
  const start = starts.findLast((one) => names.every((name) => isLeft(name, one, end))) ?? ''
  return {
    members: new Set(names),
    start,
    end,
    saving: (names.length - 1) * (start.length + end.length),
  }
}
