import { randomInt } from 'node:crypto'
import { MAX_NOTE_BYTES, type SizeCheck } from './limits.js'

const LF = 0x0a
const FNV_PRIME = 0x01000193
const { imul } = Math
/**
 * The most distinct lines that fit in a note. A line takes at least four bytes with its line break,
 * except for about 2 ** 16 possible shorter ones.
 */
const MOST_LINES = MAX_NOTE_BYTES / 4 + 2 ** 16
const SLOTS_PER_LINE = 1.25

/**
 * Checks that two texts still fit into one note once `cat_sort_uniq` has dropped their duplicate
 * lines: `checkSize` gets the running size of the distinct lines. Lines are tracked by their
 * offsets, as strings would take many times the memory of the texts.
 */
export function checkDistinctLines(first: Buffer, second: Buffer, checkSize: SizeCheck): void {
  if (first.length + second.length + 2 * '\n'.length <= MAX_NOTE_BYTES) return
  // The two texts are read as one, with a line break between them and another at the end.
  const end = first.length + 1 + second.length
  const byteAt = (at: number): number =>
    (at < first.length ? first[at] : at > first.length ? second[at - first.length - 1] : LF) ?? LF
  const isSameLine = (one: number, other: number): boolean => {
    for (; byteAt(one) === byteAt(other); one++, other++) if (byteAt(one) === LF) return true
    return false
  }

  let lineCount = 0
  for (let at = 0; at <= end; at++) if (byteAt(at) === LF) lineCount++
  // This hash table holds the offsets at which lines start, plus 1, so that 0 marks a free slot.
  const slots = new Uint32Array(Math.ceil(Math.min(lineCount, MOST_LINES) * SLOTS_PER_LINE))
  const isNew = (start: number, hash: number): boolean => {
    let slot = (hash >>> 0) % slots.length
    for (let taken = slots[slot]; taken; taken = slots[slot]) {
      if (isSameLine(taken - 1, start)) return false
      slot = (slot + 1) % slots.length
    }
    slots[slot] = start + 1
    return true
  }

  // The seed is random, so that nobody can slow the table down with lines that hash to one slot.
  const seed = randomInt(2 ** 31)
  let size = 0
  for (let start = 0, at = 0; start < end; start = ++at) {
    let hash = seed
    for (; byteAt(at) !== LF; at++) hash = imul(hash ^ (hash >>> 15) ^ byteAt(at), FNV_PRIME)
    if (at === start || !isNew(start, hash)) continue
    size += at + 1 - start
    checkSize(size)
  }
}
