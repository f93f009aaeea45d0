import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { MetricSet, metricsIn, storedMetrics } from '../../src/metrics/metric.js'
import { recordsOf } from '../../src/notes/entries/records.js'
import { flatFields } from '../../src/notes/fields.js'
import { formatJson, parseJson } from '../../src/notes/json-format.js'
import { indentedSize, mayBeOneStructure } from '../../src/notes/json-scan.js'
import { refMatcher } from '../../src/notes/ref-names.js'
import { partsOf } from '../../src/render/history/note-parts.js'
import { renderNote } from '../../src/render/note-markup.js'

const parsed = (text) => parseJson(Buffer.from(text), 'It')

test('the size that JSON has once indented is computed without parsing it', () => {
  fc.assert(
    fc.property(fc.jsonValue(), fc.constantFrom(0, 1, '\t'), (value, indent) => {
      const text = JSON.stringify(value, null, indent)
      expect(indentedSize(Buffer.from(text))).toBe(formatJson(parsed(text)).length)
    }),
  )
})

test('a value that indenting makes too large for a note is refused with its size', () => {
  const text = `${'['.repeat(190)}${'1,'.repeat(140_000)}1${']'.repeat(190)}`
  expect(() => formatJson(parsed(text))).toThrow(
    `once indented, is ${indentedSize(Buffer.from(text))} bytes, and a note may hold 50 MiB`,
  )
})

const children = Object.fromEntries(Array.from({ length: 3500 }, (_, index) => [`k${index}`, 1]))
const below = (length, value = children) => JSON.stringify({ ['x'.repeat(length)]: value, ok: 2 })

test('a huge key is not repeated for each value below it', () => {
  const note = Buffer.from(below(20_000))
  expect(flatFields(String(note)).map(([name]) => name.length)).toEqual([20_000, 2])
  expect(recordsOf(note).flat()).toHaveLength(3)
  expect(recordsOf(Buffer.from(below(20_000, Object.values(children)))).flat()).toHaveLength(3)
  expect([...storedMetrics(note).keys()]).toEqual(['ok'])
  expect(partsOf(note).metrics).toHaveLength(1)
  const markup = renderNote({ ref: 'refs/notes/ci', content: note }, 'http://localhost/octo/app')
  expect(markup.length).toBeLessThan(2 * note.length)
})

test('the values below a name of 1,000 characters have their own names', () => {
  expect(flatFields(below(1000))).toHaveLength(3501)
  expect(recordsOf(Buffer.from(below(1000))).flat()).toHaveLength(3503)
  expect(storedMetrics(Buffer.from(below(1000))).size).toBe(3501)
})

test('a metric below a name of over 1,000 characters is refused, since it could not be read again', () => {
  const [first] = metricsIn(parsed(below(1001)))
  expect(() => new MetricSet().add(first, 'The data')).toThrow(/1,000 characters.*Shorten/)
})

test('matching a ref glob with thirty stars does not hang', () => {
  const matches = refMatcher(['refs/notes/x*y*z', `refs/notes/${'*a'.repeat(30)}*b`])
  expect(matches(`refs/notes/${'a'.repeat(200)}`)).toBe(false)
  expect(matches(`refs/notes/${'a'.repeat(200)}b`)).toBe(true)
  expect(matches(`refs/notes/${'a'.repeat(29)}b`)).toBe(false)
})

test('a ref glob matches the same names as an exhaustive search does', () => {
  const word = (...units) => fc.string({ unit: fc.constantFrom(...units), maxLength: 7 })
  const globs = fc.array(word('a', '1', '*', '*', '?', '[a/]'), { minLength: 1, maxLength: 3 })
  fc.assert(
    fc.property(globs, word('a', '1', '/'), (patterns, ref) => {
      const plain = patterns.join('|').replaceAll('?', '.').replaceAll('*', '.*')
      expect(refMatcher(patterns)(ref)).toBe(new RegExp(`^(?:${plain})$`).test(ref))
    }),
    { numRuns: 1000 },
  )
})

test('one JSON object or array is told from two in a row without parsing', () => {
  const structure = fc.oneof(fc.array(fc.jsonValue()), fc.dictionary(fc.string(), fc.jsonValue()))
  fc.assert(
    fc.property(structure, fc.constantFrom('', ' \n', '\uFEFF', '\u00A0'), (value, space) => {
      const text = space + JSON.stringify(value, null, 1) + space
      expect(mayBeOneStructure(Buffer.from(text))).toBe(true)
      expect(mayBeOneStructure(Buffer.from(`${text}\n${text}`))).toBe(false)
    }),
  )
})
