import { addTo, COVERAGE_KINDS, type Count, type Coverage, type CoverageKind } from './totals.js'

const PAGE_BYTES = 1 << 20
const END = 0
const STATED = 1
const FIRST_ITEM = 2

/** 46 bits, which leave room in a double for a kind and a hit. */
export function hash(text: string): number {
  let [low, high] = [0x811c9dc5, 0x9e3779b9]
  for (let index = 0; index < text.length; index++) {
    low = Math.imul(low ^ text.charCodeAt(index), 0x01000193)
    high = Math.imul((high ^ text.charCodeAt(index)) + (high >>> 15), 0x85ebca6b)
  }
  return (high >>> 18) * 2 ** 32 + (low >>> 0)
}

/**
 * The records of all of a run's lcov files. One source file can come in several, and a line counts
 * once if any has hit it. So every item is kept to the end, packed, as 200 MB hold 25 million.
 */
export class LcovRecords {
  private readonly pages: Uint8Array[] = []
  private page = new Uint8Array(0)
  private length = 0
  private start = 0
  /** For each record, the hash of its source file and where it starts. */
  private readonly sources: number[] = []
  private readonly starts: number[] = []

  item(kind: CoverageKind, id: number, isHit: boolean): void {
    this.write(FIRST_ITEM + (id * 3 + COVERAGE_KINDS.indexOf(kind)) * 2 + Number(isHit))
  }

  /** `stated` are the record's own totals, by kind. They count only where it lists no items. */
  close(source: string, stated: readonly (Count | undefined)[]): void {
    stated.forEach((count, kind) => {
      for (const number of count ? [STATED, kind, count.covered, count.total] : [])
        this.write(number)
    })
    this.write(END)
    this.sources.push(hash(source.trim().replaceAll('\\', '/').replace(/^\.\//, '')))
    this.starts.push(this.start)
    this.start = this.length
  }

  addTo(coverage: Coverage): void {
    const { sources, starts } = this
    const order = Uint32Array.from(sources.keys()).sort(
      (a, b) => (sources[a] ?? 0) - (sources[b] ?? 0),
    )
    let group: number[] = []
    order.forEach((record, position) => {
      group.push(starts[record] ?? 0)
      if (sources[order[position + 1] ?? -1] === sources[record]) return
      this.count(group, coverage)
      group = []
    })
  }

  /** Adds the records of one source file. */
  private count(starts: readonly number[], coverage: Coverage): void {
    const hits = new Map<number, boolean>()
    const listed = COVERAGE_KINDS.map((): Count => ({ covered: 0, total: 0 }))
    const stated = COVERAGE_KINDS.map((): Count => ({ covered: 0, total: 0 }))
    for (const start of starts) {
      const read = this.reader(start)
      for (let number = read(); number !== END; number = read()) {
        if (number === STATED) {
          const most = stated[read()] as Count
          most.covered = Math.max(most.covered, read())
          most.total = Math.max(most.total, read())
          continue
        }
        const [item, isHit] = [Math.floor((number - FIRST_ITEM) / 2), number % 2 === 1]
        const [count, wasHit] = [listed[item % 3] as Count, hits.get(item)]
        if (wasHit === undefined) count.total++
        if (isHit && !wasHit) count.covered++
        hits.set(item, isHit || wasHit === true)
      }
    }
    COVERAGE_KINDS.forEach((kind, index) => {
      addTo(coverage[kind], (listed[index]?.total ? listed : stated)[index] as Count)
    })
  }

  /** Seven bits a byte, lowest first. */
  private write(number: number): void {
    for (let rest = number, isLast = false; !isLast; rest = Math.floor(rest / 128)) {
      if (this.length % PAGE_BYTES === 0) this.pages.push((this.page = new Uint8Array(PAGE_BYTES)))
      isLast = rest < 128
      this.page[this.length++ % PAGE_BYTES] = isLast ? rest : (rest % 128) + 128
    }
  }

  private reader(start: number): () => number {
    let at = start
    return () => {
      for (let number = 0, weight = 1; ; weight *= 128) {
        const byte = this.pages[Math.floor(at / PAGE_BYTES)]?.[at++ % PAGE_BYTES] ?? 0
        number += (byte & 127) * weight
        if (byte < 128) return number
      }
    }
  }
}
