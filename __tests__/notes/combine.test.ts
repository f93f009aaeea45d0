import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { mergeNotes, writeOnto } from '../../src/notes/strategies.js'
import { separatorBytes } from '../../src/notes/text.js'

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
  ['no base, and a shared start', undefined, 'A\nB\n', 'A\nC\n', 'A\nB\nC\n'],
  ['the same text added by both', 'A\n', 'A\n\nX\n\nB\n', 'A\n\nC\n\nX\n', 'A\n\nX\n\nB\n\nC\n'],
  [
    'records that share a line',
    'A\n',
    'A\n\nok\nmac\n',
    'A\n\nok\nlinux\n',
    'A\n\nok\nmac\n\nok\nlinux\n',
  ],
  [
    'a record put before one that shares its line',
    'x\nok\n',
    'y\nok\n\nx\nok\n',
    'x\nok\n\nz\nok\n',
    'y\nok\n\nx\nok\n\nz\nok\n',
  ],
  ['a text repeated on purpose', 'ok\n', 'ok\n\nB\n', 'ok\n\nok\n', 'ok\n\nB\n\nok\n'],
  ['a replacement against an append', 'v1\n', 'v2\n', 'v1\n\nC\n', 'v2\n\nC\n'],
  ['an append against a replacement', 'v1\n', 'v1\n\nB\n', 'v2\n', 'B\n\nv2\n'],
  ['a change against a deletion', 'A\n', undefined, 'A\n\nC\n', 'A\n\nC\n'],
  ['a deletion against a change', 'A\n', 'A\n\nB\n', undefined, 'A\n\nB\n'],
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

const linesOf = (text = '') => text.split('\n').filter(Boolean)

test('no added line is lost, whatever the two sides did', () => {
  const note = fc
    .array(fc.constantFrom('a', 'b', 'c', 'd', 'e', '', ''), { maxLength: 8 })
    .map((lines) => lines.join('\n'))
  fc.assert(
    fc.property(note, note, note, (base, ours, theirs) => {
      const merged = linesOf(combine(base, ours, theirs))
      const added = linesOf(`${ours}\n${theirs}`).filter((line) => !linesOf(base).includes(line))
      expect(merged).toEqual(expect.arrayContaining(added))
      expect(linesOf(`${ours}\n${theirs}`)).toEqual(expect.arrayContaining(merged))
    }),
    { seed: 10, numRuns: 3000 },
  )
})

test('after appends, each text stands once and in order, and merging again changes nothing', () => {
  const texts = fc.shuffledSubarray([
    'one',
    'two\nlines',
    'three',
    'four\n  indented',
    'five',
    'six',
  ])
  fc.assert(
    fc.property(
      texts,
      texts,
      fc.nat(2),
      fc.constantFrom('', '---'),
      (ourTexts, theirTexts, baseSize, line) => {
        const shared = ['base', 'more base'].slice(0, baseSize)
        const note = (added: string[]) =>
          [...shared, ...added].map((text) => `${text}\n`).join(`${line}\n`)
        const merged = combine(note([]), note(ourTexts), note(theirTexts), line)
        expect(merged).toBe(note([...new Set([...ourTexts, ...theirTexts])]))
        expect(combine(note([]), merged, note(theirTexts), line)).toBe(merged)
        expect(combine(note([]), merged, note(ourTexts), line)).toBe(merged)
      },
    ),
    { seed: 11, numRuns: 2000 },
  )
})

test('writing the same text again adds nothing, even after a note without a final newline', () => {
  const meeting = { object: '', strategy: 'combine', separator: separatorBytes(false) } as const
  const once = writeOnto(Buffer.from('old'), Buffer.from('new\n'), meeting)
  expect(once.toString()).toBe('old\nnew\n')
  expect(writeOnto(once, Buffer.from('new\n'), meeting)).toEqual(once)
})
