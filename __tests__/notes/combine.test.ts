import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { mergeNotes } from '../../src/notes/merge-notes.js'
import { writeOnto } from '../../src/notes/strategies.js'
import { separatorBytes } from '../../src/notes/text.js'
import { sampled } from '../rig/sets.js'

function combine(base, ours, theirs, line?: string) {
  const [b, o, t] = [base, ours, theirs].map((text) =>
    text === undefined ? undefined : Buffer.from(text, 'latin1'),
  )
  const merged = mergeNotes(
    { base: b, ours: o, theirs: t },
    { object: '', strategy: 'combine', separator: separatorBytes(line) },
  )
  return (merged as Buffer | undefined)?.toString('latin1')
}

test.each([
  ['appends on both sides', 'A\n', 'A\n\nB\n', 'A\n\nC\n', 'A\n\nB\n\nC\n'],
  ['separators that the writers chose', 'A\n', 'A\n---\nB\n', 'A\n---\nC\n', 'A\n---\nB\n---\nC\n'],
  ['appends without a separator', 'A\n', 'A\nB\n', 'A\nC\n', 'A\nB\nC\n'],
  ['no base', undefined, 'B\n', 'C\n', 'B\n\nC\n'],
  ['no base, and a shared start', undefined, 'A\nB\n', 'A\nC\n', 'A\nB\n\nA\nC\n'],
  ['no base, and one note within the other', undefined, 'B\n', 'A\n\nB\n', 'A\n\nB\n'],
  ['text that the other side gained too', 'A\n', 'A\n\nX\n\nB\n', 'A\n\nX\n', 'A\n\nX\n\nB\n'],
  [
    'entries that share a paragraph',
    undefined,
    'Unit tests\n\nResult: failed\n',
    'Browser tests\n\nResult: failed\n',
    'Unit tests\n\nResult: failed\n\nBrowser tests\n\nResult: failed\n',
  ],
  [
    'a credit, which stays under its own text',
    undefined,
    'Looks good\n\nDeployed to production\n',
    'Looks good\n\nNoted-by: @ann\n',
    'Looks good\n\nDeployed to production\n\nLooks good\n\nNoted-by: @ann\n',
  ],
  [
    'text that is followed by JSON',
    'A\n',
    'A\n\n{\n"a": 1\n\n}\n',
    'A\n\n{\n"b": 2\n\n}\n',
    'A\n\n{\n"a": 1\n\n}\n\n{\n"b": 2\n\n}\n',
  ],
  ['a text repeated on purpose', 'ok\n', 'ok\n\nB\n', 'ok\n\nok\n', 'ok\n\nB\n\nok\n'],
  ['a longer line, which is not an append', 'v1', 'v1.1', 'v1\nC\n', 'v1.1\n\nv1\nC\n'],
  ['a missing final newline', 'A', 'A\nB', 'A\nC', 'A\nB\nC\n'],
  [
    'bytes that are not UTF-8',
    '\xff\n',
    '\xff\n\n\xfe\n',
    '\xff\n\n\xfd\n',
    '\xff\n\n\xfe\n\n\xfd\n',
  ],
  ['binary notes, which stay whole', undefined, 'a\n\0b', 'a\n\0c', 'a\n\0b\n\na\n\0c'],
])('merges %s', (_, base, ours, theirs, expected) => {
  expect(combine(base, ours, theirs)).toBe(expected)
})

test('what either side added to the base stands whole, whatever lines they share', () => {
  const text = fc
    .array(fc.constantFrom('a', 'b', 'c', '---', '', ''), { maxLength: 6 })
    .map((lines) => ['a', ...lines, 'b\n'].join('\n'))
  fc.assert(
    fc.property(fc.option(text, { nil: undefined }), text, text, (base, ours, theirs) => {
      const [left, right] = [ours, theirs].map((added) => (base ? `${base}\n${added}` : added))
      const merged = combine(base, left, right)
      expect(merged).toContain(ours)
      expect(merged).toContain(theirs)
      expect(combine(base, merged, right)).toBe(merged)
      expect(combine(base, merged, left)).toBe(merged)
    }),
    { seed: 10, numRuns: sampled({ quick: 700, long: 2000 }) },
  )
})

test('writing the same text again adds nothing, even after a note without a final newline', () => {
  const meeting = { object: '', strategy: 'combine', separator: separatorBytes(false) } as const
  const once = writeOnto(Buffer.from('old'), Buffer.from('new\n'), meeting)
  expect(once.toString()).toBe('old\nnew\n')
  expect(writeOnto(once, Buffer.from('new\n'), meeting)).toEqual(once)
})
