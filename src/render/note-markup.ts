import type { ShownNote } from '../commands/read.js'
import { CREDIT_KEY, parseCredit, type Credit } from '../notes/entries/credit.js'
import { creditedParts, type NotePart } from '../notes/entries/credited-parts.js'
import { flatFields, trailersOf } from '../notes/fields.js'
import { isMetricsRef } from '../notes/ref-names.js'
import { isText, textOf } from '../notes/text.js'
import { counted } from './counts.js'
import { code, folded, link, MAX_COMMENT_BYTES, paragraph, pre, serverOf } from './markup.js'

const RUN_PATH = /^[\w.-]+\/[\w.-]+\/actions\/runs\/\d+(?:\/attempts\/\d+)?$/
const COMMENT_PATH =
  /^[\w.-]+\/[\w.-]+\/pulls?\/\d+(?:\/files)?#(?:issuecomment-|discussion_r|pullrequestreview-)\d+$/
/**
 * A JSON note with at least this many numbers is shown collapsed, under a title such as "12
 * metrics". In a notes ref for metrics, one number is enough.
 */
const MANY_NUMBERS = 10
/**
 * A note of more bytes than this is not rendered. The limit is above the size of a GitHub comment,
 * because indented JSON can shrink when it is rendered as a table.
 */
const MOST_BYTES_RENDERED = 4 * MAX_COMMENT_BYTES

/**
 * Returns false for a note that is too large for any comment. Such a note is never rendered,
 * because rendering takes many times its size in memory.
 */
export function mayFitInComment({ content }: Pick<ShownNote, 'content'>): boolean {
  return content.length <= MOST_BYTES_RENDERED || !isText(content)
}

/**
 * Renders a note as HTML. JSON and `Key: value` lines become tables. Text that users added through
 * the comment bot becomes a quote with its author. All other text stays as typed.
 */
export function renderNote(
  { ref, content, entries = [] }: Omit<ShownNote, 'object'>,
  repositoryUrl: string,
): string {
  const text = textOf(content)
  if (text === undefined) return paragraph(`<em>Binary note, ${content.length} bytes.</em>`)
  if (text === '') return paragraph('<em>Empty note.</em>')
  const server = serverOf(repositoryUrl)
  const fields = text.trimStart().startsWith('{') ? flatFields(text) : undefined
  if (!fields) return partsMarkup(creditedParts(content, entries), server).join('\n\n')
  const numbers = fields.filter(([, value]) => /^-?\d[\d.e+-]*(?: \S+)?$/.test(value)).length
  const table = fieldTable(fields, server)
  return numbers >= (isMetricsRef(ref) ? 1 : MANY_NUMBERS)
    ? folded(counted(numbers, 'metric'), table)
    : table
}

function partsMarkup(parts: readonly NotePart[], server: string): string[] {
  const markup: string[] = []
  let typed = ''
  const flush = (): void => {
    if (typed !== '') markup.push(pre(typed.replace(/\n$/, '')))
    typed = ''
  }
  for (const { gap, text, credit } of parts) {
    const trailers = credit ? undefined : trailersOf(text)
    if (!credit && !trailers) {
      typed += typed === '' ? text : gap + text
      continue
    }
    flush()
    if (trailers) markup.push(fieldTable(trailers, server))
    else if (credit) {
      const byline = paragraph(`💬 ${creditMarkup(credit, server)}`)
      markup.push(`<blockquote>\n${byline}\n\n${pre(text.replace(/\n+$/, ''))}\n\n</blockquote>`)
    }
  }
  flush()
  return markup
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
  const isCredit = key.split('.').at(-1)?.toLowerCase() === CREDIT_KEY.toLowerCase()
  const credit = isCredit ? parseCredit(value) : undefined
  return credit ? creditMarkup(credit, server) : code(value)
}

/** The login is formatted as code, so that GitHub does not notify that user. */
function creditMarkup({ login, url }: Credit, server: string): string {
  return `<b>${code(login)}</b> in ${leadsTo(url, server, COMMENT_PATH) ? link(url, 'a comment') : code(url)}`
}

function leadsTo(url: string, server: string, path: RegExp): boolean {
  return url.startsWith(server) && path.test(url.slice(server.length)) && !/\/\.\.?\//.test(url)
}
