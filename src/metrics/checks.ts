import { NotesError, quoted } from '../base/errors.js'
import { Decimal, plainNumber } from './decimal.js'
import type { Measure } from './metric.js'
import { belowKey, nameMatcher } from './names.js'
import { noiseLimit, type Direction } from './noise.js'
import { holds, OPERATORS, splitAtOperator, statements, type Operator } from './operators.js'
import type { Count } from './share.js'
import { limitIn } from './units.js'

const FORMS = '"coverage.lines >= 80", "size.* rise <= 2%" or "bench.* rise <= noise"'

export interface Check {
  /** The check as the user typed it. */
  line: string
  /** The check without the metric's name: `rise <= 2%` for the check `size.* rise <= 2%`. */
  rule: string
  names: string
  /** The kind of change that is limited, or undefined for a check of the value itself. */
  direction: Direction | undefined
  operator: Operator
  limit: { amount: Decimal; unit: string | undefined } | 'noise'
}

export type Verdict = 'passed' | 'failed' | 'no-baseline'

export function parseChecks(texts: readonly string[]): Check[] {
  // The tables that we post on GitHub put zero-width spaces into long metric names, so that they
  // can wrap. A user may have copied such a name into a check.
  return statements(texts).map((line) => parseCheck(line.replaceAll('\u200b', '')))
}

function parseCheck(line: string): Check {
  const refuse = (cause: string): never => {
    throw new NotesError('bad-input', `The check ${quoted(line)} ${cause}. Write it as ${FORMS}.`)
  }
  // Split at the last operator, because the metric's name may contain one too. For example, a
  // benchmark may be named after the command `sort < input`.
  const { left, operator, right } = splitAtOperator(line, 'last') ?? refuse('compares nothing')
  if (!operator) return refuse(`has none of the operators ${OPERATORS}`)
  const word = /(?:^|\s)(rise|drop)$/i.exec(left)?.[1]?.toLowerCase()
  const direction = word as Direction | undefined
  const names = left.slice(0, left.length - (word?.length ?? 0)).trimEnd()
  if (names === '') refuse('names no metric')
  if (direction && operator !== '<=' && operator !== '<') refuse(`needs "<=" after "${direction}"`)
  const rule = [word, operator, right].filter(Boolean).join(' ')
  const check = { line, rule, names, direction, operator }
  if (right.toLowerCase() === 'noise')
    return direction
      ? { ...check, limit: 'noise' }
      : refuse('needs "rise" or "drop" before "<= noise"')
  const [, number = '', unit] =
    /^([\d.+-]+(?:e[+-]?\d+)?) ?([%\p{L}][\p{L}/]*)?$/iu.exec(right) ?? []
  const digits = plainNumber(number) ?? refuse(`has ${quoted(right)} where a plain number belongs`)
  return { ...check, limit: { amount: Decimal.of(digits), unit } }
}

/**
 * Returns a function that tells whether a check applies to the metric of a given name. The `key`
 * input is a prefix of metric names, and the check may leave it out: with `key: linux`, a check of
 * `coverage.lines` applies to `linux.coverage.lines`.
 */
export function checkMatcher({ names }: Check, key: string | undefined): (name: string) => boolean {
  const matches = nameMatcher(names)
  return (name) => matches(name) || matches(belowKey(name, key) ?? name)
}

export type MetricMatcher = (name: string, measure: Measure) => boolean

/**
 * Returns a function that tells whether a check applies to a metric, in a note where each job of a
 * matrix has put its `key` input before the names. A check of `coverage.lines` then matches
 * `linux.coverage.lines`, unless a metric has exactly the checked name. The prefix is cut from the
 * metric's JSON path, because a key such as `node-20.1` may contain dots.
 */
export function matrixMatcher(check: Check, metrics: ReadonlyMap<string, Measure>): MetricMatcher {
  const matches = nameMatcher(check.names)
  if ([...metrics.keys()].some(matches)) return matches
  return (name, { path = [] }) =>
    matches(name) || (path.length > 1 && matches(path.slice(1).join('.')))
}

/**
 * Returns the checks for each metric that has any. Throws for a check that matches no metric, or
 * whose unit does not fit.
 */
export function assignChecks(
  matchers: ReadonlyMap<Check, MetricMatcher>,
  metrics: ReadonlyMap<string, Measure>,
): Map<string, Check[]> {
  const assigned = new Map<string, Check[]>()
  for (const [check, matches] of matchers) {
    const named = [...metrics].filter(([name, measure]) => matches(name, measure))
    if (named.length === 0) throw matchesNothing(check, [...metrics.keys()])
    for (const [name, { unit }] of named) {
      if (
        check.limit !== 'noise' &&
        !isRelative(check) &&
        !limitIn(check.limit.amount, check.limit.unit, unit)
      ) {
        throw new NotesError(
          'bad-input',
          `The check ${quoted(check.line)} is in ${check.limit.unit ?? ''}, and ${quoted(name)} is ${unit === undefined ? 'without a unit' : `in ${unit}`}. Give a plain number.`,
        )
      }
      assigned.set(name, [...(assigned.get(name) ?? []), check])
    }
  }
  return assigned
}

/**
 * Returns a check's verdict on a value. `history` holds the metric's values on earlier commits,
 * newest first and in the value's unit. Its first item is the baseline.
 */
export function judge(
  check: Check,
  { value, unit }: { value: Decimal; unit: string | undefined },
  history: readonly Decimal[],
): Verdict {
  const { direction, operator, limit } = check
  const verdict = (order: number): Verdict => (holds(operator, order) ? 'passed' : 'failed')
  const sign = direction === 'drop' ? -1 : 1
  if (limit === 'noise') {
    const worst = noiseLimit(history, direction ?? 'rise')
    return worst ? verdict(sign * value.compare(worst)) : 'no-baseline'
  }
  const amount = limitIn(limit.amount, limit.unit, unit) ?? limit.amount
  if (!direction) return verdict(value.compare(amount))
  const [baseline] = history
  if (!baseline) return 'no-baseline'
  const moved = direction === 'rise' ? value.minus(baseline) : baseline.minus(value)
  return verdict(
    moved.compare(isRelative(check) ? baseline.abs().times(amount).shifted(-2) : amount),
  )
}

/**
 * Judges a coverage percentage by its exact counts, such as 2 of 3 lines, and not by the rounded
 * 66.67. Returns undefined if the caller must use the rounded number instead: when counts are
 * missing, when the limit is `noise`, and for `==` and `!=` (nobody could type exactly two thirds).
 */
export function judgeExactly(
  check: Check,
  count: Count | undefined,
  baselineCount: Count | undefined,
): Verdict | undefined {
  const { direction, operator, limit } = check
  const other = direction ? baselineCount : count
  if (!count || !other || limit === 'noise' || operator === '==' || operator === '!=')
    return undefined
  // A percentage is `100 * covered / total`. To avoid an inexact division, the value, the baseline
  // and an absolute limit are all multiplied by `count.total * other.total`.
  const product = (a: number, b: number): Decimal => Decimal.of(a).times(Decimal.of(b))
  const value = product(count.covered, other.total).shifted(2)
  const baseline = product(other.covered, count.total).shifted(2)
  const amount = isRelative(check)
    ? limit.amount
    : limit.amount.times(product(count.total, other.total))
  return judge({ ...check, limit: { ...limit, amount } }, { value, unit: '%' }, [baseline])
}

function isRelative({ direction, limit }: Check): boolean {
  return direction !== undefined && limit !== 'noise' && limit.unit === '%'
}

function matchesNothing({ line, names }: Check, known: readonly string[]): NotesError {
  const parts = names.toLowerCase().split(/[.*]/).filter(Boolean)
  const likeness = (name: string): number =>
    parts.filter((part) => name.toLowerCase().includes(part)).length
  const nearest = known.toSorted((a, b) => likeness(b) - likeness(a)).slice(0, 8)
  const more = known.length > nearest.length ? ` and ${known.length - nearest.length} more` : ''
  const remedy =
    known.length > 0
      ? `Name one of: ${nearest.map(quoted).join(', ')}${more}.`
      : 'There are none: run "track" first.'
  return new NotesError('bad-input', `The check ${quoted(line)} matches no metric. ${remedy}`)
}
