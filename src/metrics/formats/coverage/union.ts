import type { Count } from '../../share.js'
import { addTo, noCount } from './counts.js'
import { lineOf } from './records.js'

/**
 * Merges what several reports say about the lines, the branches or the functions of one source
 * file. Each of those counts as covered if any report says so.
 */
export class Union {
  /**
   * True if the merged count may be too low. If two reports each say "1 of 2 branches" without
   * saying which, we count 1, although together they may cover both.
   */
  isLowerBound = false
  /**
   * The items of each format, kept apart because each format has its own ids for branches and
   * functions.
   */
  private readonly items = new Map<object, Map<number, Count>>()
  private readonly bareTotals: Count[] = []
  private surplus = 0

  add(format: object, id: number, count: Count): void {
    let items = this.items.get(format)
    if (!items) this.items.set(format, (items = new Map<number, Count>()))
    const known = items.get(id)
    items.set(id, known ? this.most([known, count]) : count)
  }

  /**
   * Adds one report's totals for the source file. `stated` is the total that the report gives, and
   * `listed` is our own count of the lines, branches or functions that it lists.
   */
  addTotal(stated: Count, listed: Count): void {
    const surplus = listed.total - stated.total
    if (listed.total === 0) this.bareTotals.push(stated)
    // A report may list more covered lines than its own total counts, as coverage.py does with
    // docstrings. Remember how many, so that `count` can subtract them.
    else if (surplus === listed.covered - stated.covered)
      this.surplus = Math.max(this.surplus, surplus)
  }

  count(): Count {
    const wholes = [...this.items.values()].map((items) => sum(items.values()))
    const byLines = wholes.length > 1 ? this.unitedByLines() : undefined
    // Use the line-by-line merge only if the report formats agree on the line of each branch or
    // function. If they disagree, the same one is counted twice, which shows as a merged total that
    // is larger than any single format's.
    const areAligned = byLines?.total === Math.max(...wholes.map(({ total }) => total))
    const { covered, total } = areAligned ? byLines : this.most(wholes)
    const listed = {
      covered: Math.max(covered - this.surplus, 0),
      total: Math.max(total - this.surplus, 0),
    }
    return this.most([listed, ...this.bareTotals])
  }

  private unitedByLines(): Count {
    const lines = new Map<number, Map<object, Count>>()
    for (const [format, items] of this.items) {
      for (const [id, count] of items) {
        const formats = lines.get(lineOf(id)) ?? new Map<object, Count>()
        lines.set(lineOf(id), formats.set(format, sum([formats.get(format) ?? noCount(), count])))
      }
    }
    return sum([...lines.values()].map((formats) => this.most([...formats.values()])))
  }

  private most(counts: readonly Count[]): Count {
    const most = noCount()
    let parts = 0
    for (const { covered, total } of counts) {
      most.covered = Math.max(most.covered, covered)
      most.total = Math.max(most.total, total)
      if (covered > 0) parts++
    }
    this.isLowerBound ||= parts > 1 && most.covered < most.total
    return most
  }
}

function sum(counts: Iterable<Count>): Count {
  const all = noCount()
  for (const count of counts) addTo(all, count)
  return all
}
