import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { execFileSync } from 'node:child_process'
import { literalParagraphs } from '../../src/render/markdown-text.js'
import { releaseNotesMarkdown } from '../../src/render/release-notes.js'
import { locate } from '../rig/locate.js'
import { testWith } from '../rig/programs.js'

test.each([
  ['Drops Node 18 (see max_size).', 'Drops Node 18 (see max_size).'],
  ['Thanks, @ann!', 'Thanks, `@ann`!'],
  ['Fixes (#12), o/r#3 and GH-4.', 'Fixes (`#12`), `o/r#3` and `GH-4`.'],
  ['a@b.org www.b.org https://b.org/a_b', '`a@b.org` `www.b.org` `https://b.org/a_b`'],
  [':tada: 1a2b3c4 $x$', '`:tada:` `1a2b3c4` `$x$`'],
  ['/note *a*', '\\/note \\*a\\*'],
  ['a\u001b\u202eb', 'a\uFFFD\uFFFDb'],
])('the text %j is written in Markdown as %j', (text, markdown) => {
  expect(literalParagraphs(text)).toEqual([markdown])
})

testWith(['cmark-gfm'])(
  "GitHub's parser shows any text as it was typed, with no link or markup",
  () => {
    const pieces = [
      ...'\\`*_[]()<>&|~#+=-:!."\'$@/ aé1\n\t',
      ...['\n\n', '\r\n', '    ', '```', '---', '1. ', '- [ ] ', '[a]: b', '[^1]', '<b>', '<!--'],
      ...['&amp;', '@ann', '#12', 'https://a.org', 'www.a.org', 'a@b.org', '\n|-|-|\n', '**', '__'],
    ]
    const anyText = fc.array(fc.constantFrom(...pieces), { maxLength: 12 })
    const texts = fc
      .sample(anyText, { seed: 1, numRuns: 5000 })
      .map((parts) => parts.join(''))
      .filter((text) => text.trim() !== '')
    const items = texts.map((text) => ({ text, commit: 'end' }))
    const extensions = ['table', 'autolink', 'strikethrough', 'tasklist', 'footnotes']
    const html = execFileSync(
      locate('cmark-gfm'),
      ['--unsafe', ...extensions.flatMap((name) => ['-e', name])],
      { input: releaseNotesMarkdown({ items }, undefined).join('') },
    ).toString()
    const entities = { lt: '<', gt: '>', quot: '"', amp: '&' }
    const shown = [...html.matchAll(/<li>([^]*?)<\/li>/g)].map(([, item]) =>
      item
        .replace(/<\/?(?:p|code)>|<br \/>|\(end\)/g, '')
        .replace(/&(\w+);/g, (_, name) => entities[name]),
    )
    const withoutSpace = (text: string) => text.replace(/\s/g, '')
    expect(shown.map(withoutSpace)).toEqual(texts.map(withoutSpace))
    expect(html.replace(/<code>.*?<\/code>/g, '')).not.toMatch(/@\w|#\d|:\/\/|<a /)
  },
)
