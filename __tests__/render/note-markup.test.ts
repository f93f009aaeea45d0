import { expect, test } from '@jest/globals'
import { renderNote } from '../../src/render/note-markup.js'

const SERVER = 'http://127.0.0.1'
const RUN = `${SERVER}/octo/app/actions/runs/5`
const COMMENT = `${SERVER}/octo/app/pull/7#issuecomment-1`
const render = (text: string, ref = 'refs/notes/commits') =>
  renderNote({ ref, content: Buffer.from(text) }, `${SERVER}/octo/app`)
const linksIn = (html: string) => [...html.matchAll(/href="(.*?)"/g)].map(([, url]) => url)

test('a JSON note is shown as a table, which is folded if it holds metrics', () => {
  const note = '{"linux": {"status": "ok", "lines": {"value": 91.5, "unit": "%"}}}'
  expect(render(note).replace(/(?:<\/?(?:code|td)>)+/g, '|')).toBe(
    '<table>\n<tr>|linux.status|ok|</tr>\n<tr>|linux.lines|91.5 %|</tr>\n</table>',
  )
  expect(render(note, 'refs/notes/metrics')).toMatch(/^<details><summary>1 metric</)
})

test.each(['\n', '---\n'])(
  "each of the bot's entries is one quote, without the text above it (%j)",
  (separator) => {
    const entry = (text: string, login: string) => `${text}\n\nNoted-by: @${login} ${COMMENT}\n`
    const html = render(
      [
        'Built\n\nwell\n',
        entry('Status: fine', 'ann'),
        `Run-URL: ${RUN}\n`,
        entry('Me too', 'bob'),
      ].join(separator),
    )
    const quotes = html
      .match(/<blockquote>[^]*?<\/blockquote>/g)
      .map((quote) => quote.replace(/(?:<.*?>|\s)+/g, ' ').trim())
    expect(quotes).toEqual(['💬 ann in a comment Status: fine', '💬 bob in a comment Me too'])
    expect([html.split('<blockquote>')[0].trim(), linksIn(html)]).toEqual([
      '<pre>Built\n\nwell</pre>',
      [COMMENT, RUN, COMMENT],
    ])
  },
)

test.each([
  `Run-URL: ${SERVER}.example.com/octo/app/actions/runs/5`,
  `Run-URL: ${SERVER}/../x/actions/runs/5`,
  `Run-URL: ${RUN}?next=elsewhere`,
  `Other: ${RUN}`,
  `x\n\nNoted-by: @ann ${SERVER}@example.com/octo/app/pull/7#issuecomment-1`,
])('the URL in the note %j does not become a link', (note) => {
  expect(linksIn(render(note))).toEqual([])
})
