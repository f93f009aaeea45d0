import { expect, test } from '@jest/globals'
import { checkDistinctLines } from '../../src/notes/distinct-lines.js'
import { fitsOnceJoined, MAX_NOTE_BYTES } from '../../src/notes/limits.js'
import { mergeNotes } from '../../src/notes/merge-notes.js'
import { writeOnto } from '../../src/notes/strategies.js'
import { DEFAULT_SEPARATOR, sortedUniqueLines } from '../../src/notes/text.js'

const HALF = MAX_NOTE_BYTES / 2
const lineOf = (letter, bytes) => Buffer.from(`${letter.repeat(bytes - 1)}\n`)
const ruleOf = (strategy) => ({ object: 'abc', strategy, separator: DEFAULT_SEPARATOR })
const written = (old, added, strategy) => writeOnto(old, added, ruleOf(strategy))
const merged = (ours, theirs, strategy) =>
  mergeNotes({ base: undefined, ours, theirs }, ruleOf(strategy), fitsOnceJoined('It'))

test.each([
  ['union', 1],
  ['combine', 1],
  ['cat_sort_uniq', 0],
])('%s fills a note to its last byte, and refuses one more', (strategy, gap) => {
  for (const join of [written, merged]) {
    const old = lineOf('a', HALF)
    expect(join(old, lineOf('b', HALF - gap), strategy).length).toBe(MAX_NOTE_BYTES)
    expect(() => join(old, lineOf('b', HALF - gap + 1), strategy)).toThrow(
      `is ${MAX_NOTE_BYTES + 1} bytes or more, and a note may hold 50 MiB`,
    )
  }
})

test.each(['combine', 'cat_sort_uniq'])(
  'under %s, text that both notes hold counts once towards the size limit',
  (strategy) => {
    const old = lineOf('a', HALF + 10)
    const longer = Buffer.concat([old, lineOf('b', 2)])
    expect(written(longer, old, strategy).equals(longer)).toBe(true)
    expect(merged(old, longer, strategy).equals(longer)).toBe(true)
  },
)

test('the size that is checked for cat_sort_uniq is that of the resulting note', () => {
  const lines = (step) =>
    Array.from({ length: 20_000 }, (_, index) => 'é'.repeat(index % 3) + ((index * step) % 9001))
  const first = Buffer.from(`\n${'x'.repeat(HALF)}\n\n${lines(3).join('\n')}\nlast`)
  const second = Buffer.from(`${lines(7).join('\n\n')}\nlast\nlas\n${'x'.repeat(HALF)}`)
  let size = 0
  checkDistinctLines(first, second, (bytes) => (size = bytes))
  expect(size).toBe(sortedUniqueLines(first, second).length)
})
