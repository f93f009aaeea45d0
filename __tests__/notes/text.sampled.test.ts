import { describe, expect, test } from '@jest/globals'
import fc from 'fast-check'
import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { writeOnto } from '../../src/notes/strategies.js'
import { composeMessages, holdsLines, separatorBytes, stripspace } from '../../src/notes/text.js'
import { sampled } from '../rig/sets.js'

const { cases } = JSON.parse(readFileSync('__tests__/fixtures/compose.json', 'utf8'))
const awkward = fc
  .array(fc.constantFrom(...' \t\r\n\n\f\v#a\0\xa0\xff'), { maxLength: 14 })
  .map((chars) => Buffer.from(chars.join(''), 'latin1'))

test('messages are joined as git 2.55 joins them, in every recorded case', () => {
  expect(cases.length).toBeGreaterThan(100)
  for (const given of cases) {
    const separator = separatorBytes(given.separator ?? undefined)
    const messages = given.messages.map(([flag, text]) => ({
      content: Buffer.from(text),
      reused: flag === 'C',
    }))
    const added = composeMessages(messages, {
      separator,
      stripspace: given.stripspace ?? undefined,
    })
    const old = given.existing === null ? undefined : Buffer.from(given.existing)
    const note = writeOnto(old, added, {
      object: '',
      separator,
      strategy: given.command === 'add' ? 'ours' : 'union',
    })
    expect({
      ...given,
      note: note.length > 0 || given.allowEmpty ? note.toString() : null,
    }).toEqual(given)
  }
})

test("stripspace gives the bytes of the machine's git", () => {
  fc.assert(
    fc.property(awkward, (input) => {
      expect(stripspace(input)).toEqual(spawnSync('git', ['stripspace'], { input }).stdout)
    }),
    sampled({ quick: { seed: 3, numRuns: 15 }, long: { seed: 1, numRuns: 150 } }),
  )
})

test('joining messages gives the same bytes as stripping the whole text after each message', () => {
  const messages = fc.array(fc.record({ content: awkward, reused: fc.boolean() }), { maxLength: 5 })
  const separators = fc.constantFrom(false as const, '', '--', '\n \n*')
  fc.assert(
    fc.property(
      messages,
      separators,
      fc.constantFrom(true, false, undefined),
      (given, line, strips) => {
        const separator = separatorBytes(line)
        let slow: Buffer = Buffer.alloc(0)
        for (const { content, reused } of given) {
          slow = Buffer.concat(slow.length > 0 ? [slow, separator, content] : [content])
          if (strips ?? !reused) slow = stripspace(slow)
        }
        expect(composeMessages(given, { separator, stripspace: strips })).toEqual(slow)
      },
    ),
    { seed: 2, numRuns: sampled({ quick: 1000, long: 3000 }) },
  )
})

describe('holdsLines', () => {
  test.each([
    ['a\nb\nc\n', 'b\nc\n', true],
    ['a\nb', 'b\n', true],
    ['not ok\n', 'ok\n', false],
    ['ok then\n', 'ok', false],
    ['a\n\nb\n', 'a\nb\n', false],
  ])('whether the note %j holds the whole lines %j is %s', (note, text, expected) => {
    expect(holdsLines(Buffer.from(note), Buffer.from(text))).toBe(expected)
  })
})
