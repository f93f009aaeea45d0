import { groupBy } from '../../base/group-by.js'
import { belowKey, familyOf } from '../../metrics/names.js'

const LONGEST_NAME = 200
/** Fewer characters than this are quicker to read in the rows than in a line of their own. */
const LEAST_SAVING = 40

export interface ShortNames {
  /** Such as `bench.example.com/app.….ns/op`. Undefined if all names are whole. */
  shared: string | undefined
  of: (name: string) => string
}

export const WHOLE_NAMES: ShortNames = { shared: undefined, of: printable }

/** Leaves out the start and end that one family's names share: that family in which it saves most. */
export function shortNames(names: readonly string[], key: string | undefined): ShortNames {
  const families = groupBy(names, (name) => familyOf(belowKey(name, key) ?? name))
  const [best] = [...families.values()].map(sharedParts).sort((a, b) => b.saving - a.saving)
  if (!best || best.saving < LEAST_SAVING) return WHOLE_NAMES
  const { members, start, end } = best
  // Beside whole names, a short one has to show that it is.
  const mark = families.size > 1 ? '…' : ''
  return {
    shared: `${printable(start)}…${printable(end)}`,
    of: (name) =>
      members.has(name)
        ? mark + printable(name.slice(start.length, name.length - end.length))
        : printable(name),
  }
}

/** A name must not move a terminal's cursor, or start a line. */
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
