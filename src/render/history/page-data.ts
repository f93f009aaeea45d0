import type { BranchHistory } from '../../commands/report.js'
import { MAX_METRICS } from '../../metrics/metric.js'
import { subjectOf } from '../../notes/commit-format.js'
import { shortNotesRef } from '../../notes/ref-names.js'
import { textOf } from '../../notes/text.js'
import {
  rounded,
  type PageCommit,
  type PageData,
  type PageNote,
  type PageSeries,
} from '../page/data.js'
import { partsOf } from './note-parts.js'
import { SeriesIndex, type Series } from './series.js'

const LONGEST_NOTE = 10_000
/**
 * Limits the page's size. Notes are added newest first, and once their text totals this many
 * characters, each further note is cut to `LONGEST_OLD_NOTE` characters.
 */
const TEXT_BUDGET = 4_000_000
const LONGEST_OLD_NOTE = 200
const LONGEST_SUBJECT = 300
/**
 * If a note has more metrics than this, they appear only in the charts, and not in the note's
 * table.
 */
const MOST_NUMBERS_IN_NOTE = 8
const MOST_VALUES = 5_000_000

export interface Collected {
  data: PageData
  cutNotes: number
  /** True if there were too many metrics or values for one page, so that some are left out. */
  isOverfull: boolean
}

/**
 * Collects the page's data in one pass. It reads the newest commit first, so that any limit cuts
 * the oldest data.
 */
export async function collect(history: BranchHistory): Promise<Collected> {
  const words = new Words()
  const index = new SeriesIndex()
  const points = new Map<Series, { at: number[]; values: number[] }>()
  const commits: PageCommit[] = []
  let [cutNotes, valueCount, isOverfull] = [0, 0, false]
  for await (const { commit, notes } of history.read('newest-first')) {
    const at = history.commitCount - 1 - commits.length
    const shown: PageNote[] = []
    for (const { ref, content } of notes) {
      const { metrics, fields, allFields } = partsOf(content)
      for (const metric of metrics) {
        if ((isOverfull ||= ++valueCount > MOST_VALUES || index.size > MAX_METRICS)) break
        const { series, digits } = index.place(ref, metric)
        const seriesPoints = points.get(series) ?? { at: [], values: [] }
        points.set(series, seriesPoints)
        seriesPoints.at.push(at)
        seriesPoints.values.push(Number(digits))
      }
      if (fields?.length === 0) continue
      const listed = metrics.length <= MOST_NUMBERS_IN_NOTE ? allFields : fields
      const texts = listed?.flat() ?? [textOf(content)?.trimEnd() ?? '']
      const kept = within(texts, words.length < TEXT_BUDGET ? LONGEST_NOTE : LONGEST_OLD_NOTE)
      const isBinary = !fields && content.length > 0 && textOf(content) === undefined
      cutNotes += Number(kept !== texts)
      const body = kept.map((text) => words.add(text))
      const whole = isBinary || kept !== texts ? { whole: content.length } : {}
      shown.push({
        ref: words.add(shortNotesRef(ref)),
        body: fields ? body : (body[0] ?? 0),
        ...whole,
      })
    }
    const subject = subjectOf(commit)
    const cut = subject.length > LONGEST_SUBJECT ? `${subject.slice(0, LONGEST_SUBJECT)}…` : subject
    const facts: PageCommit = [commit.id, commit.committer.time, words.add(commit.author.name), cut]
    commits.push(shown.length > 0 ? [facts[0], facts[1], facts[2], facts[3], shown] : facts)
  }
  const series = index.all.map((one): PageSeries => {
    const { at = [], values = [] } = points.get(one) ?? {}
    const { path, unit } = one
    return {
      path,
      unit,
      ref: words.add(shortNotesRef(one.ref)),
      ...packed(at.reverse(), values.reverse()),
    }
  })
  return { data: { words: words.all, commits: commits.reverse(), series }, cutNotes, isOverfull }
}

/**
 * Cuts the texts to a total of `most` characters. If they fit, the `texts` array itself is
 * returned, so the caller can tell with `===` that nothing was cut.
 */
function within(texts: string[], most: number): string[] {
  let room = most
  const last = texts.findIndex((text) => (room -= text.length + 1) < -1)
  if (last < 0) return texts
  const cut = texts[last] ?? ''
  return [...texts.slice(0, last), `${cut.slice(0, Math.max(cut.length + room + 1, 0))}…`]
}

function packed(
  at: readonly number[],
  values: readonly number[],
): Pick<PageSeries, 'start' | 'end' | 'values'> {
  const items = values.map((value, position) => {
    const gap = position === 0 ? 0 : (at[position] ?? 0) - (at[position - 1] ?? 0) - 1
    const shown = rounded(value)
    return gap === 0 ? shown : `~${gap},${shown}`
  })
  return { start: at[0] ?? 0, end: at.at(-1) ?? 0, values: items.join(',') }
}

class Words {
  private readonly numbers = new Map<string, number>()
  /** This is the total length of all distinct texts. */
  length = 0

  get all(): string[] {
    return [...this.numbers.keys()]
  }

  add(text: string): number {
    const known = this.numbers.get(text)
    if (known !== undefined) return known
    this.length += text.length
    // Store a copy, because a substring would keep the whole note that it was cut from in memory.
    return this.numbers.set(structuredClone(text), this.numbers.size).size - 1
  }
}
