import type { PageData, PageSeries } from './data.js'

export interface Note {
  ref: string
  body: string | [name: string, value: string][]
  whole: number | undefined
}

export interface Commit {
  /** The index is the commit's place in the history, where 0 is the oldest. */
  index: number
  id: string
  time: number
  author: string
  subject: string
  url: string | undefined
  notes: Note[]
}

/** A span holds the indexes of the first and the last commit in view. */
export type Span = readonly [first: number, last: number]

/** A metric that has had no value for more commits than this has probably been retired. */
export const STALE = 10

export class Series {
  readonly name: string
  readonly path: readonly string[]
  readonly unit: string | undefined
  /** This is the index of the last commit that has a value. */
  readonly end: number
  private unpacked: { at: number[]; values: number[] } | undefined

  constructor(
    private readonly packed: PageSeries,
    /**
     * The notes ref that holds the metric. Undefined if all of the page's metrics share one ref.
     */
    readonly ref: string | undefined,
  ) {
    this.name = packed.path.join('.')
    // The `data` input stores "coverage.lines" as a single key. Split it, so that its chart is
    // grouped with the other coverage charts.
    this.path = packed.path.flatMap((key) =>
      /^[a-z][\w-]*(?:\.[a-z][\w-]*)+$/i.test(key) ? key.split('.') : [key],
    )
    this.unit = packed.unit
    this.end = packed.end
  }

  /**
   * Returns the indexes of the commits that have a value, and those values. They are unpacked on
   * first use.
   */
  get points(): { at: number[]; values: number[] } {
    if (this.unpacked) return this.unpacked
    const points = { at: [] as number[], values: [] as number[] }
    let index = this.packed.start
    for (const item of this.packed.values.split(',')) {
      if (item.startsWith('~')) index += Number(item.slice(1))
      else {
        points.at.push(index++)
        points.values.push(Number(item))
      }
    }
    return (this.unpacked = points)
  }

  /** Returns the indexes of the commits that have this value. */
  commitsWith(value: number): number[] {
    if (!this.packed.values.includes(`${value}`)) return []
    const { at, values } = this.points
    return at.filter((_, position) => values[position] === value)
  }

  /** Returns the position in `points` of the first value at or after the commit with this index. */
  from(index: number): number {
    const { at } = this.points
    let [low, high] = [0, at.length]
    while (low < high) {
      const middle = (low + high) >> 1
      if ((at[middle] ?? 0) < index) low = middle + 1
      else high = middle
    }
    return low
  }

  /** Returns the position in `points` of this commit's value, or undefined if it has none. */
  on(index: number): number | undefined {
    const position = this.from(index)
    return this.points.at[position] === index ? position : undefined
  }
}

export interface Model {
  commits: Commit[]
  series: Series[]
}

export function readModel({ words, commits, series, commitUrl }: PageData): Model {
  const word = (number: number | undefined): string => words[number ?? -1] ?? ''
  const pairs = (list: number[]): [string, string][] =>
    list.flatMap((name, index) => (index % 2 === 0 ? [[word(name), word(list[index + 1])]] : []))
  const hasSeveralRefs = series.some(({ ref }) => ref !== series[0]?.ref)
  const isRetired = ({ end }: PageSeries): boolean => end < commits.length - 1 - STALE
  return {
    commits: commits.map(([id, time, author, subject, notes = []], index) => ({
      index,
      id,
      time,
      subject,
      author: word(author),
      url: commitUrl && commitUrl + id,
      notes: notes.map(({ ref, body, whole }) => ({
        ref: word(ref),
        whole,
        body: Array.isArray(body) ? pairs(body) : word(body),
      })),
    })),
    series: series
      .toSorted((a, b) => Number(isRetired(a)) - Number(isRetired(b)))
      .map((one) => new Series(one, hasSeveralRefs ? word(one.ref) : undefined)),
  }
}

const DAY = new Intl.DateTimeFormat('en-GB', {
  day: 'numeric',
  month: 'short',
  year: 'numeric',
  timeZone: 'UTC',
})

export function dayOf(commit: Commit | undefined): string {
  return commit && Math.abs(commit.time) < 1e12 ? DAY.format(commit.time * 1000) : ''
}
