import { describe, expect, test } from '@jest/globals'
import fc from 'fast-check'
import { parseComment } from '../../src/bot/parse.js'
import { sampled } from '../rig/sets.js'

const texts = (body: string) => parseComment(body, '/note').commands.map(({ text }) => text)
const quote = (text: string) => text.replace(/^/gm, '> ')

const FOOTER = `—
Reply to this email directly, view it on GitHub
<https://github.example/octo/app/pull/7#issuecomment-1>, or unsubscribe
<https://github.example/notifications/unsubscribe-auth/PERSONAL>
.
You are receiving this because you were mentioned.Message ID:
***@***.***>`
const NOTIFICATION = `Was this tested?\n\n/note --remove\n\n${FOOTER}`
const QUOTED = quote(NOTIFICATION)
const GMAIL = 'On Tue, Mar 3, 2026 at 9:44 AM Bob ***@***.***> wrote:'
const OUTLOOK = `From: Bob ***@***.***>
Sent: Tuesday, March 3, 2026 9:44 AM
To: octo/app ***@***.***>
Subject: Re: [octo/app] Fix (PR #7)`

const ENDINGS = {
  Gmail: `${GMAIL}\n\n${QUOTED}`,
  'Gmail, with the address shown': `On Tue, Mar 3, 2026, Bob <notifications@github.com> wrote:\n${QUOTED}`,
  'Gmail, wrapped before the verb': `${GMAIL.replace(' wrote', '\nwrote')}\n\n${QUOTED}`,
  'Gmail, wrapped in the address': `On Tue, Mar 3, 2026 at 9:44 AM Robert Longname-Smith <\nnotifications@github.com> wrote:\n\n${QUOTED}`,
  'Gmail, with the footer trimmed': `${GMAIL}\n\n> Was this tested?`,
  'Gmail, with a signature below the quote': `${GMAIL}\n\n${QUOTED}\n\n\n-- \nAlice\nQA`,
  'a quote whose long lines lost their marks': `${GMAIL}\n\n${QUOTED.replace(/^> </gm, '<')}`,
  'Apple Mail': quote(
    `On 3 Mar 2026, at 09:44, Bob ***@***.***> wrote:\n\n\uFEFF\n${NOTIFICATION}`,
  ),
  iPhone: `Sent from my iPhone\n\n${quote(`${GMAIL}\n\n${NOTIFICATION}`)}`,
  Thunderbird: `On 3/3/26 09:44, Bob wrote:\n${QUOTED}`,
  Yahoo: `    On Tuesday, March 3, 2026, 09:44:00 AM EST, Bob ***@***.***> wrote:  \n \n${NOTIFICATION}`,
  Outlook: `${OUTLOOK}\n\n${NOTIFICATION}`,
  'Outlook, about a comment that begins with a quote': `${OUTLOOK}\n\n> earlier\n\n${NOTIFICATION}`,
  'Outlook on a phone': `Get Outlook for iOS<https://aka.example/o0ukef>\n${'_'.repeat(32)}\n${OUTLOOK}\n\n${NOTIFICATION}`,
  'Outlook, in plain text': `-----Original Message-----\n${OUTLOOK}\n\n${NOTIFICATION}`,
  'Outlook, in German': `Von: Bob ***@***.***>\nGesendet: Dienstag, 3. März 2026 09:44\nAn: octo/app\nBetreff: Re: Fix\n\n${NOTIFICATION}`,
  'Outlook, in French': `De : Bob\nEnvoyé : mardi 3 mars 2026 09:44\nÀ : octo/app\nObjet : Re: Fix\n\n${NOTIFICATION}`,
  'Outlook, in Chinese': `发件人： Bob\n发送时间： 2026年3月3日 9:44\n收件人： octo/app\n主题： Re: Fix\n\n${NOTIFICATION}`,
  Samsung: `-------- Original message --------From: Bob ***@***.***> Date: 3/3/26 09:44 To: octo/app\n${NOTIFICATION}`,
  German: `Am Di., 3. März 2026 um 09:44 Uhr schrieb Robert Longname <\n***@***.***>:\n\n${QUOTED}`,
  French: `Le mar. 3 mars 2026 à 09:44, Bob ***@***.***> a\nécrit\u00a0:\n\n${QUOTED}`,
  Russian: `вт, 3 мар. 2026 г. в 09:44, Bob ***@***.***>:\n\n${QUOTED}`,
  Japanese: `2026年3月3日(火) 9:44 Bob ***@***.***>:\n\n${QUOTED}`,
  Chinese: `Bob ***@***.***> 于2026年3月3日周二 09:44写道：\n\n${QUOTED}`,
  'a quote without a heading': QUOTED,
  'the footer alone': FOOTER,
  'a signature above the quote': `-- \nAlice\nQA\n\n${GMAIL}\n\n${QUOTED}`,
  'a signature whose space was trimmed': `--\nAlice\n\n${GMAIL}\n\n${QUOTED}`,
  'a signature alone': '-- \nAlice\nQA',
}

describe.each(Object.entries(ENDINGS))('an email reply from %s', (_, ending) => {
  test.each(['\n\n', '\n'])('keeps only what the person wrote, with %j before the quote', (gap) => {
    for (const text of ['Tested in 2026', 'Tested:\n\n> all green\n\nOn: staging']) {
      const body = `/note ${text}${gap}${ending}\n`
      expect([texts(body), texts(body.replaceAll('\n', '\r\n'))]).toEqual([[text], [text]])
    }
  })

  test('does not run a command from the quoted notification', () => {
    expect(texts(`Thanks\n\n${ending}`)).toEqual([])
  })
})

test('commands below and between the quoted lines count', () => {
  const body = `${GMAIL}\n> Tested?\n\n/note yes\n\n> Where?\n\n/note staging\n\n${quote(FOOTER)}\n\n/note done\n\n-- \nAlice`
  expect(texts(body)).toEqual(['yes', 'staging', 'done'])
})

test.each([
  'See:\n\n> a quote\n\nand more',
  'Agreed.\n\nOn Tuesday, Bob wrote:\n\n> ship it',
  'The vendor says:\n\nOn 3 Mar 2026, Bob <bob@vendor.example> wrote:\n> it is fixed',
  'Forwarded:\n\nFrom: Bob <bob@vendor.example>\nSent: today\nTo: me\n\nIt is fixed',
  'The mail ends with:\n\n> You are receiving this because you were mentioned.',
  'The link https://github.example/notifications/unsubscribe-auth/X is broken',
  `A sample:\n\n\`\`\`\n${GMAIL}\n${QUOTED}\n-- \nAlice\n\`\`\`\n\nand more`,
  'Title\n--\ntext\n\n---\n\nSent from my iPhone',
])('%j, typed on the web, stays as typed', (text) => {
  expect(texts(`/note ${text}`)).toEqual([text])
})

test('a line of dashes above a further command is no signature', () => {
  expect(texts('/note one\n\n-- \n\n/note two')).toEqual(['one\n\n--', 'two'])
})

test("the sender's personal unsubscribe link is never stored, whatever they wrote above the quote", () => {
  const typed = fc.array(fc.constantFrom('text', '', '> quote', '```', 'Key: 2026', '--', 'so:'))
  fc.assert(
    fc.property(typed, fc.constantFrom(...Object.values(ENDINGS)), (lines, ending) => {
      expect(texts(`/note x\n${lines.join('\n')}\n\n${ending}`).join()).not.toContain('PERSONAL')
    }),
    { seed: 14, numRuns: sampled({ quick: 700, long: 2000 }) },
  )
})
