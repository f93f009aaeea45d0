// These types describe the data that the page's script reads. The form is compact, because 10,000
// commits have to fit in a few megabytes.

/**
 * A word is an index into `PageData.words`, which stores repeated texts, such as authors and field
 * names, only once.
 */
export type Word = number

export interface PageNote {
  ref: Word
  /**
   * A note's text, or for a JSON note the list [name, value, name, value, ...]. If a note has many
   * metrics, they are left out here, and are only in `PageData.series`.
   */
  body: Word | Word[]
  /** This is the note's full size in bytes. It is set only if the note is cut short or binary. */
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
  /** `start` and `end` are the indexes of the first and the last commit that have a value. */
  start: number
  end: number
  /**
   * The metric's values, one for each commit from the index `start` on, separated by commas. `~3`
   * stands for three commits without a value.
   */
  values: string
}

/**
 * Rounds to seven digits, which is all that a chart can show. Whole numbers, such as sizes, stay
 * exact.
 */
export function rounded(value: number): number {
  return Number.isInteger(value) ? value : Number(value.toPrecision(7))
}

export interface PageData {
  /** Appending a commit's id to this URL gives the commit's page on the server. */
  commitUrl?: string | undefined
  words: string[]
  /** The commits are ordered oldest first. */
  commits: PageCommit[]
  series: PageSeries[]
}
