import { Filter } from './filter.js'
import type { Commit, Model, Series, Span } from './model.js'

/** A zoom shows at least this many commits. */
const NARROWEST = 2

/**
 * Holds the filter and the zoom. Both are kept in the page's URL, so that a link opens the same
 * view.
 */
export class View {
  filter = new Filter('', [])
  span: Span

  constructor(
    private readonly model: Model,
    private readonly onChange: (what: 'filter' | 'span') => void,
  ) {
    this.span = this.whole
    this.readAddress()
    addEventListener('hashchange', () => {
      this.readAddress()
      onChange('filter')
    })
  }

  get whole(): Span {
    return [0, this.model.commits.length - 1]
  }

  setFilter(text: string): void {
    this.filter = new Filter(text, this.model.series)
    this.changed('filter')
  }

  zoom([first, last]: Span): void {
    const end = Math.min(Math.max(last, first + NARROWEST - 1), this.whole[1])
    this.span = [Math.max(Math.min(first, end - NARROWEST + 1), 0), end]
    this.changed('span')
  }

  series(): Series[] {
    return this.model.series.filter((one) => this.filter.matchesSeries(one))
  }

  /** Returns the commits to list for the current zoom and filter, newest first. */
  commits(series: readonly Series[]): Commit[] {
    const [first, last] = this.span
    return this.model.commits
      .slice(first, last + 1)
      .filter((commit) => this.isListed(commit, series))
      .reverse()
  }

  /** Counts the commits that match the filter but lie outside the zoom. */
  countOutside(series: readonly Series[]): number {
    if (this.filter.isEmpty) return 0
    const [first, last] = this.span
    return this.model.commits.filter(
      (commit) => (commit.index < first || commit.index > last) && this.isListed(commit, series),
    ).length
  }

  /**
   * A commit is listed if it matches the filter, or has notes while the filter is empty. It is also
   * listed if it has a value in one of the charts shown.
   */
  private isListed(commit: Commit, series: readonly Series[]): boolean {
    const { filter } = this
    return (
      (filter.isEmpty ? commit.notes.length > 0 : filter.matchesCommit(commit)) ||
      series.some((one) => one.on(commit.index) !== undefined)
    )
  }

  /**
   * Writes the filter and the zoom into the URL. The zoom is stored as commit ids and not as
   * positions, so that the link still works when the page is generated again with newer commits.
   */
  private changed(what: 'filter' | 'span'): void {
    const idAt = (index: number): string => this.model.commits[index]?.id.slice(0, 12) ?? ''
    const [first, last] = this.span
    const values = {
      q: this.filter.text,
      from: first > 0 ? idAt(first) : '',
      to: last < this.whole[1] ? idAt(last) : '',
    }
    const address = new URLSearchParams(Object.entries(values).filter(([, value]) => value !== ''))
    history.replaceState(null, '', `#${address.toString()}`)
    this.onChange(what)
  }

  private readAddress(): void {
    const address = new URLSearchParams(location.hash.slice(1))
    const indexOf = (name: string): number | undefined => {
      const id = address.get(name)
      return id ? this.model.commits.find((commit) => commit.id.startsWith(id))?.index : undefined
    }
    const [first, last] = [indexOf('from') ?? 0, indexOf('to') ?? this.whole[1]]
    this.filter = new Filter(address.get('q') ?? '', this.model.series)
    this.span = first <= last ? [first, last] : this.whole
  }
}
