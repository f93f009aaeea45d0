import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { spawnSync } from 'node:child_process'
import { flatFields, formatTrailers, parseFields } from '../../src/notes/fields.js'
import { sampled } from '../rig/sets.js'

const trailers = (data: string) => formatTrailers(parseFields(data, 'The data')).toString()
const gitReads = (lines: string) =>
  spawnSync('git', ['interpret-trailers', '--parse'], {
    input: `Subject\n\n${lines}`,
  }).stdout.toString()

test('values may hold = and :, URLs and any script', () => {
  const expected = 'url: https://example.com/?a=b\nimage: app@sha256:ab\nname: 日本語 ✓\n'
  expect(trailers('url=https://example.com/?a=b\nimage: app@sha256:ab\nname = 日本語 ✓')).toBe(
    expected,
  )
  expect(gitReads(expected)).toBe(expected)
})

test('CRLF, blank lines and a byte-order mark change nothing', () => {
  expect(trailers('\uFEFFa: 1\r\n\r\n  b=2  \r\n')).toBe('a: 1\nb: 2\n')
  expect(trailers('\uFEFF{\r\n"a": 1, "b": "2"}')).toBe('a: 1\nb: 2\n')
})

test('a value with line breaks cannot add a second key', () => {
  const value = fc.array(
    fc.constantFrom('\n', '\r', '\n\n', 'Forged: x', ' ', '---', '#', '\u2028', 'v'),
    { maxLength: 6 },
  )
  fc.assert(
    fc.property(value, (parts) => {
      const read = gitReads(trailers(JSON.stringify({ first: parts.join(''), last: 'z' })))
      expect(read.match(/^[^:\n]+(?=:)/gm)).toEqual(['first', 'last'])
    }),
    sampled({ quick: { seed: 1, numRuns: 25 }, long: { seed: 13, numRuns: 100 } }),
  )
})

test('only keys that git can read as trailers are written', () => {
  expect(trailers('image_digest=x\nbuild number: 2')).toBe('image-digest: x\nbuild-number: 2\n')
  expect(() => trailers('{"a: b\\nc": 1}')).toThrow('cannot be the key of a trailer')
})

test.each([
  ['a: 1\n\njust words', 'no pair on line 3: "just words"'],
  ['https://example.com', 'no pair on line 1'],
  ['=x', 'no pair on line 1'],
  ['{"a": 1,\n}', 'not JSON: line 2'],
  ['[1]', 'is a JSON array'],
])('the data %j is refused with its cause', (data, message) => {
  expect(() => parseFields(data, 'The data')).toThrow(message)
})

test('a tracked coverage is one field, without the count that stands beside it', () => {
  const note = '{"lines": {"covered": "5/8", "unit": "%", "value": 62.5}}'
  expect(flatFields(note)).toEqual([['lines', '62.5 %']])
})
