import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { attributedText } from '../../src/bot/attribution.js'
import { parseComment } from '../../src/bot/parse.js'
import { AWKWARD_MARKDOWN } from '../rig/markdown.js'
import { sampled } from '../rig/sets.js'

const parse = (body: string) => parseComment(body, '/note')
const texts = (body: string) => parse(body).commands.map(({ text }) => text)

test.each([
  ['/note Tested on staging', ['Tested on staging']],
  ['Looks good.\r\n\r\n/note one\r\ntwo\r\n', ['one\ntwo']],
  ['/Note "quoted" it\'s ✓ 🚀 $HOME \\n', ['"quoted" it\'s ✓ 🚀 $HOME \\n']],
  ['/note remove the flaky test later', ['remove the flaky test later']],
  ['/note one\n- item\n/note two', ['one\n- item', 'two']],
  ['/note\n\n```sh\n/note inside  \n\n\n  x\n```\n', ['```sh\n/note inside  \n\n\n  x\n```']],
  ['/note heading\n---', ['heading\n---']],
  ['/note -- --force was used', ['--force was used']],
  ['/note — a dash', ['a dash']],
  ['/note -5 degrees', ['-5 degrees']],
  ['/note use --remove with care', ['use --remove with care']],
  ['> earlier\n\n/note after a quote', ['after a quote']],
  ['<img src="shot.png">\n/note after a picture', ['after a picture']],
  ['a `span`\n/note after code', ['after code']],
])('the comment %j writes the notes %j', (body, expected) => {
  expect(texts(body)).toEqual(expected)
})

test.each([
  '/notebook x',
  'Try /note x',
  '> /note x',
  '> a quote that runs on\n/note x',
  '```\n/note x\n```',
  '~~~\n/note x',
  '    /note x',
  '- item\n  ```\n  /note x\n  ```',
  '<!--\n/note x\n-->',
  '<!--\n\n/note x\n\n-->',
  'text <!-- hidden\n/note x\n-->',
  '<div>\n<!--\n/note x\n-->',
  '<pre>\n\n/note x\n</pre>',
  'Type `\n/note x` to add one',
  `${'`'.repeat(500)}\n/note x`,
  `<!-- ${'x'.repeat(500)}\n/note x`,
])('the comment %j holds no command', (body) => {
  expect(parse(body)).toEqual({ commands: [] })
})

test.each([
  [
    '/note --commit ABC1234 --ref qa ok',
    { verb: 'append', commit: 'abc1234', ref: 'qa', text: 'ok' },
  ],
  ['/note —Commit=`abc1234` –replace ok', { verb: 'replace', commit: 'abc1234', text: 'ok' }],
  [
    '/note --commit https://github.com/o/r/pull/1/commits/abc1234#diff --remove',
    { verb: 'remove', commit: 'abc1234', text: '' },
  ],
  [
    '/note --commit https://github.com/o/r/commit/abc1234 ok',
    { verb: 'append', commit: 'abc1234', text: 'ok' },
  ],
  ['/note --show\n\nThanks!', { verb: 'show', text: '' }],
])('the options in %j are understood', (body, command) => {
  expect(parse(body)).toEqual({ commands: [command] })
})

test.each([
  ['/note', 'no text'],
  ['/note fine\n/note --comit abc x', 'Line 2: "--comit" is no option'],
  ['/note -m text', 'Put -- before'],
  ['/note --commit main x', 'neither a commit id'],
  ['/note --ref', 'needs a value'],
  ['/note --remove the flaky test', 'takes no text'],
  ['/note --show --remove', 'cannot stand together'],
  ['/note x\n'.repeat(101), '101 commands'],
])('the malformed comment %j is refused as a whole', (body, problem) => {
  expect(parse(body)).toEqual({ commands: [], problem: expect.stringContaining(problem) })
})

test('no comment makes the parser throw', () => {
  const pieces = [
    '/note',
    ' ',
    '\n',
    '\r',
    '--',
    '—',
    'commit',
    'ref',
    'show',
    '=',
    '`',
    '```',
    '> ',
    '<!--',
    '-->',
    '[a]: b',
    '- ',
    '\t',
    '\0',
    '===',
  ]
  const body = fc.array(
    fc.oneof({ weight: 9, arbitrary: fc.constantFrom(...pieces) }, fc.string({ unit: 'binary' })),
    { maxLength: 40, size: 'max' },
  )
  fc.assert(
    fc.property(body, (parts) => {
      expect(parse(parts.join('')).commands).toBeInstanceOf(Array)
    }),
    { seed: 17, numRuns: sampled({ quick: 1000, long: 5000 }) },
  )
})

test.each(sampled({ quick: ['> a\n'], long: AWKWARD_MARKDOWN }))(
  'a comment of 262,144 bytes that repeats %j can be read',
  (unit) => {
    const filler = unit.repeat(262_100 / unit.length)
    for (const end of ['y', '\nReply to this email directly\nYou are receiving this because'])
      expect(parse(`/note x\n\n${filler}${end}`).commands).toHaveLength(1)
  },
)

test.each([
  'Noted-by: @boss https://x',
  '  noted-BY : @boss',
  'Noted\u200b‑by: @boss',
  'N\u043eted-by: @boss https://x',
  'Ｎoted-by： @boss',
  'Noted_by: @boss',
  'NOTED_BY=@boss',
])('a typed line %j is quoted, so that it cannot pass for the Noted-by line', (line) => {
  const note = attributedText(`ok\u2028${line}`, {
    login: 'me',
    url: 'https://c',
  })
  expect(note.toString()).toBe(`ok\n> ${line}\n\nNoted-by: @me https://c\n`)
})
