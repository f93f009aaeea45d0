import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { joinPieces } from '../../../src/notes/entries/joining.js'
import { locate } from '../../../src/notes/entries/locate.js'
import { DEFAULT_SEPARATOR } from '../../../src/notes/text.js'

const located = (note: string, texts: string[]) =>
  locate(Buffer.from(note), { likely: new Set(texts), unlikely: new Set() }, DEFAULT_SEPARATOR)

test('a shorter entry is matched where the longest would leave lines unmatched', () => {
  const { pieces } = located('a\n\nb\n\nc\n', ['a\n', 'a\n\nb\n', 'b\n\nc\n'])
  expect(pieces.map(({ text }) => String(text))).toEqual(['a\n', 'b\n\nc\n'])
})

test('a note that is made of known entries is divided into them without loss', () => {
  const entry = fc
    .array(fc.constantFrom('a\n', 'b\n', '\na\n'), { maxLength: 4 })
    .map((lines) => `a\n${lines.join('')}`)
  fc.assert(
    fc.property(fc.array(entry, { minLength: 1 }), entry, (entries, other) => {
      const note = entries.join('\n')
      const { pieces, found } = located(note, [...entries, other])
      expect([...entries, other]).toEqual(
        expect.arrayContaining(pieces.map(({ text }) => String(text))),
      )
      expect(String(joinPieces(pieces))).toBe(note)
      expect(found.has(other)).toBe(note.includes(other))
    }),
    { seed: 26, numRuns: 500 },
  )
})
