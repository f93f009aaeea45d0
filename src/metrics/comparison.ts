import type { Oid } from '../notes/objects.js'
import {
  assignChecks,
  checkMatcher,
  judge,
  judgeExactly,
  matrixMatcher,
  type Check,
  type MetricMatcher,
  type Verdict,
} from './checks.js'
import { Decimal } from './decimal.js'
import { worseningOf } from './direction.js'
import type { Measure } from './metric.js'
import { belowKey, familyOf, isBare } from './names.js'
import { NOISE_WINDOW, noiseLimit, type Direction } from './noise.js'
import type { Search } from './search.js'
import type { Count } from './share.js'
import { converted } from './units.js'

export type Status = Verdict | 'unchecked' | 'gone'

/**
 * A commit that was searched for baseline values. `distance` says how many commits back it is, and
 * is 1 for the commit where the search starts.
 */
export interface Ancestor {
  object: Oid
  distance: number
}

export interface RowCheck {
  rule: string
  verdict: Verdict | 'gone'
  /**
   * True for a check such as `rise <= 2%`, which compares the value with the baseline. False for
   * `>= 80`, which needs no baseline, and for `rise <= noise`, which uses many earlier values.
   */
  restsOnBaseline?: boolean
  /**
   * True if rounding would flip the verdict. For example, 79.996% fails `>= 80`, although the table
   * shows it as 80%.
   */
  differsIfRounded?: boolean
  /**
   * Set only for a check such as `rise <= noise`. `limit` is the worst value that passes, or
   * undefined while too few earlier commits have a value.
   */
  noise?: { direction: Direction; limit: number | undefined } | undefined
}

export interface Row {
  name: string
  /** The current value, or undefined if only an earlier commit has this metric. */
  value: number | undefined
  unit: string | undefined
  /** The earlier value that `value` is compared with, converted to `unit`. */
  baseline: number | undefined
  /** The value minus the baseline, computed without floating-point error. */
  change: number | undefined
  from: Ancestor | undefined
  /**
   * Set if the metric's previous value has a unit that cannot be converted to `unit`, such as kB to
   * ms. It holds that old unit, and the row then has no baseline.
   */
  otherUnit?: string
  status: Status
  checks: RowCheck[]
  /**
   * How the value has changed. It is undefined for no change, or if nothing says which way is
   * better.
   */
  trend?: 'better' | 'worse' | undefined
  /** The values before this one, oldest first. */
  history: number[]
  /**
   * For a coverage percentage, the exact counts behind `value`, such as 2 of 3 lines, if known.
   * `baselineCount` holds those behind `baseline`.
   */
  count?: Count | undefined
  baselineCount?: Count | undefined
  /** For a coverage metric, how many tests failed in this run, and in the run of the baseline. */
  failedTests?: number
  baselineFailedTests?: number | undefined
}

export interface Comparison {
  rows: Row[]
  passed: boolean
  /** Each metric's baseline may come from a different ancestor commit. This is the nearest one. */
  baseline: Ancestor | undefined
  search?: Search
  /**
   * A warning for the user, set if we could not confirm that the measurement ran on the files of
   * the commit for which the metrics are reported.
   */
  assumption?: string | undefined
}

interface Series {
  measure: Measure
  /** The metric's earlier values, newest first. */
  values: Decimal[]
  from?: Ancestor
  baselineCount?: Count | undefined
  baselineFailedTests?: number
  /** The unit of an earlier value that could not be converted. The history ends at that value. */
  otherUnit?: string
}

/**
 * Compares one commit's metrics with those of its ancestors, which are passed to `add`, nearest
 * first. The option `areStored` is true if `metrics` is everything in the commit's note, and false
 * if it is only what one workflow step has just measured.
 */
export class Comparer {
  private readonly matchers: ReadonlyMap<Check, MetricMatcher>
  private readonly checks: Map<string, Check[]>
  private readonly series: Map<string, Series>
  private readonly families: ReadonlySet<string>
  private readonly areStored: boolean
  private readonly hasBareNames: boolean
  private readonly gone: Row[] = []
  /**
   * The first parts of the metric names, such as `bench`, seen in the ancestor commits so far. A
   * missing `bench.parse` is reported as gone only if it is in the nearest ancestor that has any
   * `bench.*` metric.
   */
  private readonly familiesMet = new Set<string>()

  constructor(
    private readonly metrics: ReadonlyMap<string, Measure>,
    checks: readonly Check[],
    private readonly key: string | undefined,
    { areStored = false } = {},
  ) {
    const mayBeMatrix = areStored && key === undefined
    this.matchers = new Map(
      checks.map((check) => [
        check,
        mayBeMatrix ? matrixMatcher(check, metrics) : checkMatcher(check, key),
      ]),
    )
    this.checks = assignChecks(this.matchers, metrics)
    this.families = new Set([...metrics.keys()].map(familyOf))
    this.hasBareNames = [...metrics.keys()].some(isBare)
    this.areStored = areStored
    this.series = new Map([...metrics].map(([name, measure]) => [name, { measure, values: [] }]))
  }

  /** True if more ancestor commits should be read, because some metric lacks earlier values. */
  get needsMore(): boolean {
    return [...this.series].some(([name, { values, otherUnit }]) => {
      const needsHistory = this.checks.get(name)?.some(({ limit }) => limit === 'noise')
      return otherUnit === undefined && values.length < (needsHistory ? NOISE_WINDOW : 1)
    })
  }

  hasAnyOf(metrics: ReadonlyMap<string, Measure>): boolean {
    return [...metrics.keys()].some((name) => this.series.has(name))
  }

  add(from: Ancestor, metrics: ReadonlyMap<string, Measure>): void {
    const ours = [...metrics].filter(([name, measure]) => this.isOurs(name, measure))
    for (const [name, measure] of ours)
      if (this.isGone(name))
        this.gone.push(goneRow(name, measure, from, this.checksOf(name, measure)))
    for (const [name, { digits, unit, count }] of ours) {
      this.familiesMet.add(familyOf(name))
      const series = this.series.get(name)
      if (!series || series.otherUnit !== undefined || series.values.length >= NOISE_WINDOW)
        continue
      const value = converted(Decimal.of(digits), unit, series.measure.unit)
      if (!value) series.otherUnit = unit ?? ''
      else if (series.values.push(value) === 1) {
        series.from = from
        series.baselineCount = count
        series.baselineFailedTests = failedTestsBeside(name, metrics)
      }
    }
  }

  result(): Comparison {
    const measured = [...this.series].map(([name, series]) => this.row(name, series))
    const rows = [...measured, ...this.gone]
    const [baseline] = rows
      .flatMap(({ from }) => from ?? [])
      .sort((a, b) => a.distance - b.distance)
    return {
      rows: rows.sort((a, b) => (a.name < b.name ? -1 : 1)),
      passed: rows.every(({ status }) => status !== 'failed'),
      baseline,
    }
  }

  /**
   * Tells whether a metric in an ancestor commit's note was written by the same workflow step as
   * the current metrics. Other workflows may store theirs in the same note. If the step has a `key`
   * input, its metrics have that prefix. Otherwise we guess from the name.
   */
  private isOurs(name: string, measure: Measure): boolean {
    if (this.key !== undefined) return belowKey(name, this.key) !== undefined
    if (this.families.has(familyOf(name))) return true
    const mayBeOurs = this.areStored || (isBare(name) && this.hasBareNames)
    return mayBeOurs && this.checksOf(name, measure).length > 0
  }

  private isGone(name: string): boolean {
    if (this.series.has(name)) return false
    const family = familyOf(name)
    return this.families.has(family) ? !this.familiesMet.has(family) : this.familiesMet.size === 0
  }

  private checksOf(name: string, measure: Measure): Check[] {
    return [...this.matchers].flatMap(([check, matches]) => (matches(name, measure) ? check : []))
  }

  private row(name: string, series: Series): Row {
    const { measure, values, from, otherUnit, baselineCount, baselineFailedTests } = series
    const { digits, unit, count } = measure
    const [value, baseline] = [Decimal.of(digits), values[0]]
    const metricChecks = this.checks.get(name) ?? []
    const worsening = worseningOf(name, unit, metricChecks)
    const order = baseline ? value.compare(baseline) : 0
    const checks = metricChecks.map((check): RowCheck => {
      const ifRounded = judge(check, { value, unit }, values)
      const verdict = judgeExactly(check, count, baselineCount) ?? ifRounded
      return {
        rule: check.rule,
        verdict,
        differsIfRounded: verdict !== ifRounded,
        restsOnBaseline: check.direction !== undefined && check.limit !== 'noise',
        noise:
          check.limit === 'noise' && check.direction
            ? { direction: check.direction, limit: noiseLimit(values, check.direction)?.toNumber() }
            : undefined,
      }
    })
    const worstFirst = ['failed', 'no-baseline', 'passed'] as const
    return {
      name,
      unit,
      from,
      checks,
      trend:
        worsening && order !== 0
          ? order > 0 === (worsening === 'rise')
            ? 'worse'
            : 'better'
          : undefined,
      value: value.toNumber(),
      baseline: baseline?.toNumber(),
      change: baseline && value.minus(baseline).toNumber(),
      ...(baseline || otherUnit === undefined ? {} : { otherUnit }),
      status:
        worstFirst.find((worst) => checks.some(({ verdict }) => verdict === worst)) ?? 'unchecked',
      history: values.map((earlier) => earlier.toNumber()).reverse(),
      count,
      baselineCount,
      failedTests: failedTestsBeside(name, this.metrics),
      baselineFailedTests,
    }
  }
}

/**
 * Returns how many tests failed where a coverage metric was measured: for `linux.coverage.lines`,
 * the value of `linux.tests.failed`. Returns 0 for a metric that is not coverage.
 */
function failedTestsBeside(name: string, metrics: ReadonlyMap<string, Measure>): number {
  const key = /^(.*\.)?coverage\.(?:lines|branches|functions)$/s.exec(name)
  return key ? Number(metrics.get(`${key[1] ?? ''}tests.failed`)?.digits ?? 0) : 0
}

function goneRow(
  name: string,
  { digits, unit }: Measure,
  from: Ancestor,
  checks: readonly Check[],
): Row {
  return {
    name,
    unit,
    from,
    value: undefined,
    baseline: Number(digits),
    change: undefined,
    status: 'gone',
    checks: checks.map(({ rule }) => ({ rule, verdict: 'gone' })),
    history: [],
  }
}

/**
 * Returns the rows of metrics that have a check and an earlier value, but no current value. This
 * happens, for example, when a benchmark has failed.
 */
export function goneChecked({ rows }: Comparison): Row[] {
  return rows.filter(({ status, checks }) => status === 'gone' && checks.length > 0)
}

/** Returns the JSON for the `metrics` output, which `--json` prints too. */
export function comparisonJson({ rows }: Comparison): string {
  return JSON.stringify(
    rows.map(({ name, value = null, unit = null, baseline = null, from, status }) => ({
      name,
      value,
      unit,
      baseline,
      baselineObject: from?.object ?? null,
      status,
    })),
  )
}
