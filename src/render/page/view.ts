import type { Commit, Model, Series, Span } from './model.js'

/** The fewest commits that a zoom shows. */
const NARROWEST = 2

/** The filter and the zoom. They are kept in the address, so that a link shows the same. */
export class View {
  filter = ''
  span: Span
  private readonly texts = new Map<Commit, string>()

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

  setFilter(filter: string): void {
    this.filter = filter
    this.changed('filter')
  }

  zoom([first, last]: Span): void {
    const end = Math.min(Math.max(last, first + NARROWEST - 1), this.whole[1])
    this.span = [Math.max(Math.min(first, end - NARROWEST + 1), 0), end]
    this.changed('span')
  }

  series(): Series[] {
    const matches = this.matcher()
    return this.model.series.filter(({ name, ref = '' }) => matches(`${ref} ${name}`.toLowerCase()))
  }

  /** Newest first: those with a note or a value in view, and those whose text matches the filter. */
  commits(series: readonly Series[]): Commit[] {
    const [first, last] = this.span
    const matches = this.matcher()
    const isFiltered = this.filter.trim() !== ''
    const hasValue = (index: number): boolean => series.some((one) => one.on(index) !== undefined)
    return this.model.commits
      .slice(first, last + 1)
      .filter(
        (commit) =>
          (isFiltered ? matches(this.textOf(commit)) : commit.notes.length > 0) ||
          hasValue(commit.index),
      )
      .reverse()
  }

  private matcher(): (text: string) => boolean {
    const words = this.filter.toLowerCase().split(/\s+/)
    return (text) => words.every((word) => text.includes(word))
  }

  private textOf(commit: Commit): string {
    const { id, author, subject, notes } = commit
    const text =
      this.texts.get(commit) ??
      [id, author, subject, notes.map(({ ref, body }) => [ref, body])]
        .flat(4)
        .join(' ')
        .toLowerCase()
    this.texts.set(commit, text)
    return text
  }

  /** A zoom is named by commits, so that it outlasts the next report. */
  private changed(what: 'filter' | 'span'): void {
    const idAt = (index: number): string => this.model.commits[index]?.id.slice(0, 12) ?? ''
    const [first, last] = this.span
    const values = {
      q: this.filter,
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
    this.filter = address.get('q') ?? ''
    this.span = first <= last ? [first, last] : this.whole
  }
}
