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
  /** The line without its names, such as `rise <= 2%`. */
  rule: string
  names: string
  /** The kind of change that is limited, or undefined for a check of the value itself. */
  direction: Direction | undefined
  operator: Operator
  limit: { amount: Decimal; unit: string | undefined } | 'noise'
}

export type Verdict = 'passed' | 'failed' | 'no-baseline'

export function parseChecks(texts: readonly string[]): Check[] {
  // A long name that was copied from a comment has zero-width spaces where it may wrap.
  return statements(texts).map((line) => parseCheck(line.replaceAll('\u200b', '')))
}

function parseCheck(line: string): Check {
  const refuse = (cause: string): never => {
    throw new NotesError('bad-input', `The check ${quoted(line)} ${cause}. Write it as ${FORMS}.`)
  }
  // The last operator counts, because a name may hold one too, as a benchmarked command does.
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
 * Returns a test for the names that a check means. It may name a metric with or without the run's
 * key.
 */
export function checkMatcher({ names }: Check, key: string | undefined): (name: string) => boolean {
  const matches = nameMatcher(names)
  return (name) => matches(name) || matches(belowKey(name, key) ?? name)
}

export type MetricMatcher = (name: string, measure: Measure) => boolean

/**
 * Returns a test for the metrics that a check means among those stored by all jobs of a matrix. A
 * check that matches no whole name is matched against the names below each job's key. A key may
 * hold dots, so only the note's own structure tells where the key ends.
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
 * Returns a check's verdict on a value. `history` is in the value's unit, and starts with the
 * baseline.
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
 * Judges a percentage by its exact counts. Returns undefined where the rounded numbers have to
 * decide: if counts are missing on either side, for `noise`, and for `==` and `!=`, since nobody
 * could write the number that equals two thirds.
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
  // All numbers are multiplied by both totals, so that nothing has to be divided.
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
