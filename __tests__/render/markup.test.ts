import { describe, expect, test } from '@jest/globals'
import { notesMarkup } from '../../src/action/summary.js'
import { historyCsv } from '../../src/render/history/csv.js'
import { historyPage } from '../../src/render/history/page.js'
import { code, escapeHtml, link, pre } from '../../src/render/markup.js'
import { renderNote } from '../../src/render/note-markup.js'
import { GNOTES } from '../rig/runner.js'

const REPOSITORY = 'http://127.0.0.1/octo/app'
const COMMIT = 'a'.repeat(40)
const REF = 'refs/notes/commits'
const LIVE_TEXT = '</script><img>@octocat'
const LIVE_MARKUP = /<img|@octocat/

test.each([
  ['<<>>', '&lt;&lt;&gt;&gt;'],
  ['&#64;', '&amp;#64;'],
  ['"', '&quot;'],
  ['@ann @bob', '&#64;ann &#64;bob'],
  ['`', '&#96;'],
  ['a\r\rb', 'a&#13;&#13;b'],
  ['/note a/b\n/close', '&#47;note a/b\n&#47;close'],
])('%j is escaped as %j', (text, escaped) => {
  expect(escapeHtml(text)).toBe(escaped)
})

test('text cannot leave the element that it stands in', () => {
  expect(code('</code>\n\n# a')).toBe('<code>&lt;/code&gt;<br><br># a</code>')
  expect(pre('</pre>')).toBe('<pre>&lt;/pre&gt;</pre>')
  expect(link('a"b', 'c')).toBe('<a href="a&quot;b">c</a>')
})

test.each([
  ['prose', LIVE_TEXT],
  ['a field', `Key: ${LIVE_TEXT}`],
  ['a JSON key and value', JSON.stringify({ [LIVE_TEXT]: LIVE_TEXT })],
  ['a comment', `${LIVE_TEXT}\n\nNoted-by: @ann ${REPOSITORY}/pull/7#issuecomment-1`],
  ["a credit's address", `Fine\n\nNoted-by: @ann ${LIVE_TEXT}`],
])('markup and mentions in %s of a note are shown as text', (_, text) => {
  const html = renderNote({ ref: REF, content: Buffer.from(`${text}\n`) }, REPOSITORY)
  expect(html).toContain('octocat')
  expect(html).not.toMatch(LIVE_MARKUP)
})

test('the job summary shows names, subjects and conflicts as text', () => {
  const [ref, content] = [`refs/notes/${LIVE_TEXT}`, Buffer.from(LIVE_TEXT)]
  const result = {
    headline: `${LIVE_TEXT} "${LIVE_TEXT}" ${ref}`,
    details: [LIVE_TEXT],
    refs: [REF, ref],
    subjects: new Map([[COMMIT, LIVE_TEXT]]),
    notes: [{ object: COMMIT, ref, content }],
    conflicts: [{ object: COMMIT, target: ref, source: ref, ours: content, theirs: content }],
  }
  const html = notesMarkup(result, REPOSITORY, 10_000)
  expect(html).not.toMatch(LIVE_MARKUP)
  // GitHub finds a mention even in escaped text, unless that is set as code.
  expect(html).toContain(`${code(`"${LIVE_TEXT}"`)} ${code(ref)}`)
})

describe('a report', () => {
  /** One commit, with this text as its subject, its author and its note. */
  function historyWith(text: string, ref = REF) {
    const author = { name: text, email: 'ann@example.com', time: 0, zone: '+0000' }
    const commit = { id: COMMIT, parents: [], author, committer: author, message: text }
    return {
      patterns: [ref],
      tips: new Map([[ref, COMMIT]]),
      commitCount: 1,
      noteCount: 1,
      read: () => [{ commit, notes: [{ object: COMMIT, ref, content: Buffer.from(text) }] }],
    }
  }

  async function whole(chunks: AsyncIterable<string>): Promise<string> {
    let text = ''
    for await (const chunk of chunks) text += chunk
    return text
  }

  test('as a page takes no markup from notes, commits or names, and runs only its own script', async () => {
    const history = historyWith(LIVE_TEXT, 'refs/notes/<img>')
    // The page's script and style lie beside the program that runs.
    const program = process.argv[1]
    process.argv[1] = GNOTES
    const page = await whole(historyPage(history, `${REPOSITORY}<img>`)).finally(() => {
      process.argv[1] = program
    })
    expect(page.includes('<img>')).toBe(false)
    expect(JSON.parse(/id="data">(.*?)<\/script>/.exec(page)[1]).words).toContain(LIVE_TEXT)
    expect(/default-src[^"]*/.exec(page)[0]).toMatch(
      /^default-src 'none'; script-src 'sha256-\S+';/,
    )
  })

  test.each(['=A1', '+A1', '-A1', '@A1', '＝A1', ' =A1'])(
    'as a .csv starts no formula with %j',
    async (text) => {
      const [, row] = (await whole(historyCsv(historyWith(text)))).split('\r\n')
      const cells = row.split(',').slice(2)
      expect(cells.map((cell) => cell[0])).toEqual(["'", "'", "'"])
    },
  )
})
