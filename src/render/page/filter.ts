import { rounded } from './data.js'
import type { Commit, Series } from './model.js'

const JSON_ESCAPE = /\\(?:u[\da-fA-F]{4}|["\\/bfnrt])/g

const searchedTexts = new Map<Commit, string>()

/**
 * Matches metrics and commits against the text in the filter box. A match must contain every word.
 */
export class Filter {
  private readonly words: string[]
  /** Maps a commit's index to its metrics whose value equals one of the filter's words. */
  private readonly valuesFound = new Map<number, { series: Series; word: string }[]>()

  constructor(
    readonly text: string,
    all: readonly Series[],
  ) {
    this.words = text.toLowerCase().match(/\S+/g) ?? []
    for (const word of new Set(this.words)) this.findValues(word, all)
  }

  get isEmpty(): boolean {
    return this.words.length === 0
  }

  matchesSeries({ name, ref = '' }: Series): boolean {
    return this.matches(`${ref} ${name}`.toLowerCase())
  }

  matchesCommit(commit: Commit): boolean {
    const found = this.valuesFound.get(commit.index) ?? []
    const values = found.map(({ series, word }) => ` ${series.name.toLowerCase()} ${word}`)
    return this.matches(textOf(commit) + values.join(''))
  }

  /**
   * Returns the metrics whose value on this commit is a number typed into the filter box. Metrics
   * that already appear in the commit's notes on the page are left out.
   */
  foundByValue({ index, notes }: Commit): Series[] {
    const isShown = ({ name }: Series): boolean =>
      notes.some(({ body }) => Array.isArray(body) && body.some(([field]) => field === name))
    const found = this.valuesFound.get(index) ?? []
    return found.map(({ series }) => series).filter((series) => !isShown(series))
  }

  private matches(text: string): boolean {
    return this.words.every((word) => text.includes(word))
  }

  private findValues(word: string, all: readonly Series[]): void {
    // The reader may have copied the number from this page, which writes commas and a Unicode minus
    // sign.
    const digits = word.replaceAll(',', '').replace('−', '-')
    if (!/^-?\d/.test(digits)) return
    const value = rounded(Number(digits))
    for (const series of all) {
      for (const index of series.commitsWith(value)) {
        const found = this.valuesFound.get(index) ?? []
        found.push({ series, word })
        this.valuesFound.set(index, found)
      }
    }
  }
}

function textOf(commit: Commit): string {
  const known = searchedTexts.get(commit)
  if (known !== undefined) return known
  const { id, author, subject, notes } = commit
  const shown = [id, author, subject, notes.map(({ ref, body }) => [ref, body])].flat(4).join(' ')
  // Some notes and fields are shown as raw JSON, where "ü" may be written "\u00fc". Search the
  // unescaped text too, so that typing "ü" finds them.
  const unescaped = shown.replace(JSON_ESCAPE, (escape) => JSON.parse(`"${escape}"`) as string)
  const text = (unescaped === shown ? shown : `${shown} ${unescaped}`).toLowerCase()
  searchedTexts.set(commit, text)
  return text
}
