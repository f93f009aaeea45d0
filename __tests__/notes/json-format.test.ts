import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { compactJson, formatJson, parseJson } from '../../src/notes/json-format.js'
import { CONFLICT } from '../../src/notes/json-merge.js'
import { mergeNotes } from '../../src/notes/merge-notes.js'
import { writeOnto } from '../../src/notes/strategies.js'
import { sampled } from '../rig/sets.js'

const parse = (text: string) => parseJson(Buffer.from(text), 'The text')
const meeting = { object: 'abc', strategy: 'json', separator: Buffer.alloc(0) } as const
const compact = (note) => (Buffer.isBuffer(note) ? compactJson(parseJson(note, '')) : note)

test('accepts exactly what JSON.parse accepts, and keeps its value', () => {
  const mangled = fc.tuple(
    fc.json(),
    fc.nat(30),
    fc.constantFrom('', '', '"', ',', '\\', '0', '}', '\n', '-'),
  )
  fc.assert(
    fc.property(mangled, ([json, at, inserted]) => {
      const text = Buffer.from(json.slice(0, at) + inserted + json.slice(at)).toString()
      let expected
      try {
        expected = JSON.parse(text)
      } catch {
        expect(() => parse(text)).toThrow(/is not JSON: line \d/)
        return
      }
      expect(JSON.parse(formatJson(parse(text)).toString())).toEqual(expected)
    }),
    { seed: 12, numRuns: sampled({ quick: 600, long: 3000 }) },
  )
})

test('writes sorted keys with two-space indents, and numbers as they were written', () => {
  expect(formatJson(parse('{"b":[1.50,{}],"a":18446744073709551615,"c":1E400}')).toString()).toBe(
    '{\n  "a": 18446744073709551615,\n  "b": [\n    1.50,\n    {}\n  ],\n  "c": 1E400\n}\n',
  )
})

test('the error for malformed or too deeply nested JSON says what is wrong', () => {
  expect(() => parse('{\n"a": 1,\n"b": tru\n}')).toThrow('line 3 has "tru" where a value belongs')
  expect(() => parse('['.repeat(200) + ']'.repeat(200))).not.toThrow()
  expect(() => parse('['.repeat(201) + ']'.repeat(201))).toThrow('more than 200 levels')
})

test.each([
  ['{"a":{"x":1}}', '{"a":{"y":2}}', '{"a":{"x":1,"y":2}}'],
  ['{"a":[1],"b":1}', '{"a":[2],"b":null}', '{"a":[2],"b":null}'],
  ['{"__proto__":{"x":1}}', '{"__proto__":{"y":2}}', '{"__proto__":{"x":1,"y":2}}'],
  ['[1]', '{"a":1}', '{"a":1}'],
])('under json, the note %s with %s written onto it becomes %s', (old, added, expected) => {
  expect(compact(writeOnto(Buffer.from(old), Buffer.from(added), meeting))).toBe(expected)
})

test.each([
  ['{"a":1}', '{"a":1,"b":2}', '{"a":3}', '{"a":3,"b":2}'],
  ['{"a":1,"b":1}', '{"b":1}', '{"a":1,"b":null}', '{"b":null}'],
  [undefined, '{"m":{"x":1}}', '{"m":{"y":2}}', '{"m":{"x":1,"y":2}}'],
  ['text', '{"a":1}', '{"b":1}', '{"a":1,"b":1}'],
  ['{"a":1}', '{"a":2}', '{"a":3}', CONFLICT],
  ['{"a":1}', '{}', '{"a":3}', CONFLICT],
  [undefined, '{"id":9007199254740993}', '{"id":9007199254740992}', CONFLICT],
])('under json, a merge with the base %s and the sides %s and %s goes key by key', (...texts) => {
  const [base, ours, theirs] = texts.map((text) =>
    typeof text === 'string' ? Buffer.from(text) : undefined,
  )
  expect(compact(mergeNotes({ base, ours, theirs }, meeting))).toBe(texts[3])
})

test('refuses a side that is not JSON, naming the object', () => {
  expect(() => writeOnto(Buffer.from('text\n'), Buffer.from('{}'), meeting)).toThrow(
    'existing note on abc is not JSON',
  )
  const notes = { base: undefined, ours: Buffer.from('{}'), theirs: Buffer.from('text') }
  expect(() => mergeNotes(notes, meeting)).toThrow("source's note on abc is not JSON")
})

test.each([
  ['{"channels":["next"]}\n', '{"channels":["next"],"ci":1}\n'],
  ['{\n  "a": 1\n}\n', '{\n  "a": 1,\n  "ci": 1\n}\n'],
  ['{}\n', '{\n  "ci": 1\n}\n'],
])('the JSON note %j keeps its layout through a write or a merge', (old, expected) => {
  const rule = { object: 'abc', strategy: 'json', separator: Buffer.from('\n') } as const
  const [ours, theirs] = [old, '{\n  "ci": 1\n}\n'].map((text) => Buffer.from(text))
  expect(String(writeOnto(ours, theirs, rule))).toBe(expected)
  expect(String(mergeNotes({ base: undefined, ours, theirs }, rule))).toBe(expected)
})
