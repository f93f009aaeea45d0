import { describe, expect, test } from '@jest/globals'
import fc from 'fast-check'
import { carryOnto } from '../../src/notes/carry.js'
import { CONFLICT } from '../../src/notes/json-merge.js'
import { mergeNotes } from '../../src/notes/merge-notes.js'
import { writeOnto } from '../../src/notes/strategies.js'
import { sampled } from '../rig/sets.js'

const meeting = { object: 'abc', strategy: 'combine', separator: Buffer.from('\n') } as const
const doc = (value: unknown) => `${JSON.stringify(value, null, 2)}\n`
const line = (value: unknown) => `${JSON.stringify(value)}\n`
const bytes = (text?: string) => (text === undefined ? undefined : Buffer.from(text))
const shown = (note: unknown) => (Buffer.isBuffer(note) ? note.toString() : note)
const windows = (text: string) => `\uFEFF${text.replaceAll('\n', '\r\n')}`
const deep = (leaf: number) => `${'[\n'.repeat(201)}${leaf}${']'.repeat(201)}`

const combine = (base?: string, ours?: string, theirs?: string) =>
  shown(mergeNotes({ base: bytes(base), ours: bytes(ours), theirs: bytes(theirs) }, meeting))

const [A, B, AB] = [doc({ a: 1 }), doc({ b: 2 }), doc({ a: 1, b: 2 })]
const [ONE, TWO] = [line({ id: 1 }), line({ id: 2 })]

describe('merging under combine', () => {
  test.each([
    ['a new key on each side', A, AB, doc({ a: 1, c: 3 }), doc({ a: 1, b: 2, c: 3 })],
    ['no base', undefined, A, B, AB],
    ['a base that was text', 'text\n', A, B, AB],
    ['a base on one line', line({ a: 1 }), AB, doc({ a: 3 }), doc({ a: 3, b: 2 })],
    ['a removed key', AB, A, doc({ a: 3, b: 2 }), doc({ a: 3 })],
    ['a side that lost all its keys', A, '{}\n', AB, B],
    ['a side on one line', undefined, A, line({ b: 2 }), AB],
    ['CRLF and a byte-order mark', windows(A), windows(AB), doc({ a: 3 }), doc({ a: 3, b: 2 })],
    ['a side that was only laid out anew', A, windows(AB), line({ a: 1 }), windows(AB)],
    ['an array that one side changed', doc([1]), doc([1, 2]), line([1]), doc([1, 2])],
    ['a deletion against a change', A, undefined, AB, AB],
    ['an emptied note against a change', A, '', AB, AB],
    ['one key changed two ways', A, doc({ a: 2 }), doc({ a: 3 }), CONFLICT],
    ['a key removed and changed', AB, A, doc({ a: 1, b: 3 }), CONFLICT],
    ['an array that both changed', doc([1]), doc([1, 2]), doc([1, 3]), CONFLICT],
    ['an array against an object', undefined, doc([1]), A, CONFLICT],
    ['text against a document', undefined, 'text\n', A, CONFLICT],
    ['text appended to a document that changed', A, `${A}\ntext\n`, AB, CONFLICT],
    ['records against a document', undefined, ONE + TWO, A, CONFLICT],
    ['a binary note against a document', undefined, '\0', A, CONFLICT],
    ['documents too deep to read', undefined, deep(1), deep(2), CONFLICT],
    ['a document that both replaced with text', A, 'x\n', 'y\n', 'x\n\ny\n'],
  ])('%s, whichever side is ours', (name, base, ours, theirs, expected) => {
    expect(combine(base, ours, theirs)).toBe(expected)
    if (!name.endsWith('with text')) expect(combine(base, theirs, ours)).toBe(expected)
  })

  test('a note with one JSON record on each line is merged as text', () => {
    expect(combine(undefined, ONE, TWO)).toBe(`${ONE}\n${TWO}`)
    expect(combine(ONE, ONE + TWO, ONE + line({ id: 3 }))).toBe(ONE + TWO + line({ id: 3 }))
  })

  test('two JSON documents merge without losing a key, or else conflict', () => {
    const value = fc.dictionary(fc.constantFrom('a', 'b', 'c', 'd'), fc.nat(2), { minKeys: 1 })
    fc.assert(
      fc.property(value, value, value, (base, ours, theirs) => {
        const merged = combine(doc(base), doc(ours), doc(theirs))
        if (merged === CONFLICT) return
        for (const [key, item] of [...Object.entries(ours), ...Object.entries(theirs)])
          if (base[key] !== item) expect(JSON.parse(merged as string)[key]).toBe(item)
      }),
      { seed: 13, numRuns: sampled({ quick: 1000, long: 2000 }) },
    )
  })
})

describe('writing under combine', () => {
  const write = (old: string, added: string) => shown(writeOnto(bytes(old), bytes(added), meeting))

  test.each([
    [A, B, AB],
    [A, line({ b: 2 }), AB],
    ['{}\n', A, A],
    ['', A, A],
    [A, '', A],
    [windows(AB), A, windows(AB)],
    [`text\n\n${A}`, A, `text\n\n${A}`],
    [ONE, TWO, `${ONE}\n${TWO}`],
  ])(
    'the note %j with %j written onto it becomes %j, also when the write is repeated',
    (old, added, expected) => {
      expect([write(old, added), write(expected, added)]).toEqual([expected, expected])
    },
  )

  test.each([
    [A, 'text\n'],
    [A, '}\n'],
    ['text\n', A],
    [A, doc({ a: 2 })],
    [doc([1]), doc([2])],
  ])('the note %j refuses the text %j', (old, added) => {
    expect(() => write(old, added)).toThrow(/abc.*JSON document.*"json".*"union"/)
  })
})

test.each([
  ['cat_sort_uniq', undefined, [TWO, ONE], ONE + TWO],
  ['cat_sort_uniq', TWO, [ONE], ONE + TWO],
  ['cat_sort_uniq', TWO, [ONE + TWO], ONE + TWO],
  ['cat_sort_uniq', undefined, [AB], AB],
  ['union', undefined, [ONE, TWO], `${ONE}\n${TWO}`],
  ['union', ONE, ['text\n'], `${ONE}\ntext\n`],
  ['union', undefined, [A, B], `${A}\n${B}`],
  ['combine', undefined, [ONE, TWO, ONE], `${ONE}\n${TWO}`],
  ['combine', A, [B], AB],
  ['combine', undefined, [A, doc({ a: 2 })], undefined],
  ['combine', A, ['text\n'], undefined],
  ['json', undefined, [ONE, TWO], doc({ id: 2 })],
  [undefined, undefined, [ONE, TWO], doc({ id: 2 })],
  [undefined, A, [doc({ a: 2, b: 2 })], AB],
  [undefined, ONE, ['text\n'], undefined],
  [undefined, undefined, [doc([1])], doc([1])],
  [undefined, undefined, [doc([1]), doc([2])], undefined],
  [undefined, undefined, [A, doc([2])], undefined],
] as const)(
  'under %s, the note %j with %j carried onto it becomes %j',
  (strategy, own, notes, expected) => {
    const carry = (onto?: string) =>
      shown(carryOnto(bytes(onto), notes.map(bytes) as [Buffer], { ...meeting, strategy }))
    expect([carry(own), carry(expected ?? own)]).toEqual([expected, expected])
  },
)

describe('writing under json onto notes that git has joined', () => {
  const write = (old: string) =>
    shown(writeOnto(bytes(old), bytes('{"c": 3}'), { ...meeting, strategy: 'json' }))

  test('merges documents that json wrote, and the later value wins', () => {
    expect(write([A, B, doc({ a: 'é' })].join('\n'))).toBe(doc({ a: 'é', b: 2, c: 3 }))
  })

  test.each([
    ['records of one line', [ONE, TWO]],
    ['lists', [doc([1]), doc([2])]],
    ['a document and text', [A, 'text\n']],
    ['documents that another program wrote', [A, B.replace('  ', '\t')]],
  ])('refuses %s', (_, notes) => {
    expect(() => write(notes.join('\n'))).toThrow('Nothing was changed')
  })
})
