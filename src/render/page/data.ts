// What the page's script is given. It is compact, as 10,000 commits have to fit in a few megabytes.

/** Texts that repeat, such as authors and the names of fields, are numbers into `words`. */
export type Word = number

export interface PageNote {
  ref: Word
  /** A text note; or a JSON note's names and values, in turn. Many metrics are left to `series`. */
  body: Word | Word[]
  /** The note's size in bytes, where it is cut or binary. */
  whole?: number
}

export type PageCommit = [
  id: string,
  time: number,
  author: Word,
  subject: string,
  notes?: PageNote[],
]

export interface PageSeries {
  path: readonly string[]
  ref: Word
  unit?: string | undefined
  /** The first and the last commit that have a value. */
  start: number
  end: number
  /** From the first on, with commas between them. A gap of several commits is `~` and their number. */
  values: string
}

/** A chart cannot show more than seven digits. Whole numbers, such as sizes, stay exact. */
export function rounded(value: number): number {
  return Number.isInteger(value) ? value : Number(value.toPrecision(7))
}

export interface PageData {
  /** A commit's page is this and its id. */
  commitUrl?: string | undefined
  words: string[]
  /** Oldest first. */
  commits: PageCommit[]
  series: PageSeries[]
}
