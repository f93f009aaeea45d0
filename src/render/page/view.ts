import { Filter } from './filter.js'
import type { Commit, Model, Series, Span } from './model.js'

/** The fewest commits that a zoom shows. */
const NARROWEST = 2

/** The filter and the zoom. They are kept in the address, so that a link shows the same. */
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

  /** The commits in view that are listed, newest first. */
  commits(series: readonly Series[]): Commit[] {
    const [first, last] = this.span
    return this.model.commits
      .slice(first, last + 1)
      .filter((commit) => this.isListed(commit, series))
      .reverse()
  }

  /** How many commits the filter finds outside the zoom. */
  countOutside(series: readonly Series[]): number {
    if (this.filter.isEmpty) return 0
    const [first, last] = this.span
    return this.model.commits.filter(
      (commit) => (commit.index < first || commit.index > last) && this.isListed(commit, series),
    ).length
  }

  /** A commit is listed for its notes, if the filter matches, or for a value in one of the charts. */
  private isListed(commit: Commit, series: readonly Series[]): boolean {
    const { filter } = this
    return (
      (filter.isEmpty ? commit.notes.length > 0 : filter.matchesCommit(commit)) ||
      series.some((one) => one.on(commit.index) !== undefined)
    )
  }

  /** A zoom is named by commits, so that it outlasts the next report. */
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
