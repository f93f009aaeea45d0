import type { ShownNote } from '../commands/read.js'
import { flatFields, trailersOf } from '../notes/fields.js'
import { isMetricsRef } from '../notes/ref-names.js'
import { textOf } from '../notes/text.js'
import { counted } from './counts.js'
import { code, folded, link, paragraph, pre } from './markup.js'

/** Between paragraphs: blank lines, or a separator such as `---`. */
const GAP = /(\n\n*(?:(?:-{3,}|={3,}|\*{3,}|_{3,})\n+|\n))/
const LEADING_GAP = /^(?:[-=*_]{3,})?\n+/
const CREDIT = /^@([\w-]+(?:\[bot\])?) (\S+)$/
const RUN_PATH = /^[\w.-]+\/[\w.-]+\/actions\/runs\/\d+(?:\/attempts\/\d+)?$/
const COMMENT_PATH =
  /^[\w.-]+\/[\w.-]+\/pull\/\d+#(?:issuecomment-|discussion_r|pullrequestreview-)\d+$/
/** So many numbers in a JSON note are metrics, whatever its ref. */
const MANY_NUMBERS = 10

/** JSON and trailers become tables, the bot's entries quotes, and all else stays as typed. */
export function renderNote(
  { ref, content, entries = [] }: Omit<ShownNote, 'object'>,
  repositoryUrl: string,
): string {
  const text = textOf(content)
  if (text === undefined) return paragraph(`<em>Binary note, ${content.length} bytes.</em>`)
  if (text === '') return paragraph('<em>Empty note.</em>')
  const server = repositoryUrl.replace(/[^/]+\/[^/]+$/, '')
  const fields = text.trimStart().startsWith('{') ? flatFields(text) : undefined
  if (!fields) return paragraphs(text, entries, server).join('\n\n')
  const numbers = fields.filter(([, value]) => /^-?\d[\d.e+-]*(?: \S+)?$/.test(value)).length
  const table = fieldTable(fields, server)
  return numbers >= (isMetricsRef(ref) ? 1 : MANY_NUMBERS)
    ? folded(counted(numbers, 'metric'), table)
    : table
}

/** Of an entry whose start is not known, the author is credited with one paragraph, which is surely theirs. */
function paragraphs(text: string, entries: readonly string[], server: string): string[] {
  const parts = entries.reduce(joinEntry, text.replace(/\n$/, '').split(GAP))
  const blocks: string[] = []
  let typed = ''
  const flush = (): void => {
    if (typed !== '') blocks.push(pre(typed))
    typed = ''
  }
  for (let at = 0; at < parts.length; at += 2) {
    const [own = '', gap, next = ''] = parts.slice(at, at + 3)
    const byline =
      gap === '\n\n' && next.startsWith('Noted-by: ')
        ? credit(next.slice('Noted-by: '.length), server)
        : undefined
    const trailers = byline === undefined ? trailersOf(own) : undefined
    if (byline === undefined && !trailers) {
      typed += typed === '' ? own : (parts[at - 1] ?? '') + own
      continue
    }
    flush()
    if (trailers) blocks.push(fieldTable(trailers, server))
    else {
      blocks.push(
        `<blockquote>\n${paragraph(`💬 ${byline ?? ''}`)}\n\n${pre(own)}\n\n</blockquote>`,
      )
      at += 2
    }
  }
  flush()
  return blocks
}

/** Makes one part of all that the entry has above its `Noted-by` line. */
function joinEntry(parts: string[], entry: string): string[] {
  const own = entry.replace(LEADING_GAP, '').split(GAP)
  const text = own.slice(0, -2)
  const start = parts.findIndex((_, at) => own.every((part, next) => parts[at + next] === part))
  return start < 0 || text.length === 0 ? parts : parts.toSpliced(start, text.length, text.join(''))
}

function fieldTable(fields: readonly [string, string][], server: string): string {
  const rows = fields.map(
    ([key, value]) => `<tr><td>${code(key)}</td><td>${valueMarkup(key, value, server)}</td></tr>`,
  )
  return `<table>\n${rows.join('\n')}\n</table>`
}

function valueMarkup(key: string, value: string, server: string): string {
  if (/(?:^|\.)run-url$/i.test(key) && leadsTo(value, server, RUN_PATH))
    return link(value, code(value.slice(server.length)))
  return (/(?:^|\.)noted-by$/i.test(key) ? credit(value, server) : undefined) ?? code(value)
}

/** Undefined unless the text has the bot's form. The name is no mention. */
function credit(text: string, server: string): string | undefined {
  const [, login, url = ''] = CREDIT.exec(text) ?? []
  if (login === undefined) return undefined
  return `<b>${code(login)}</b> in ${leadsTo(url, server, COMMENT_PATH) ? link(url, 'a comment') : code(url)}`
}

function leadsTo(url: string, server: string, path: RegExp): boolean {
  return url.startsWith(server) && path.test(url.slice(server.length)) && !/\/\.\.?\//.test(url)
}
