import { flatFields } from '../notes/fields.js'
import type { Oid } from '../notes/objects.js'
import { textOf } from '../notes/text.js'

// Summaries and replies are made of HTML blocks, in which GitHub reads no Markdown. Users' text
// stands escaped inside <code> or <pre>, where it finds no mention, link or emoji either.

/** GitHub refuses a comment of more than 65,536 characters. */
export const MAX_COMMENT_BYTES = 60_000
/** GitHub drops a step's whole summary above 1 MiB. */
export const MAX_SUMMARY_BYTES = 1_000_000

export function escapeHtml(text: string): string {
  // A slash that opens a line could be taken for a command, by this bot or another.
  return text.replace(/[&<>"@`\r]|^\//gm, (character) => {
    const named = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' }[character]
    return named ?? `&#${character.charCodeAt(0)};`
  })
}

export function code(text: string): string {
  // A blank line would end the HTML block.
  return `<code>${escapeHtml(text).replace(/\n/g, '<br>')}</code>`
}

export function pre(text: string): string {
  return `<pre>${escapeHtml(text.replace(/\n$/, ''))}</pre>`
}

export function paragraph(html: string): string {
  return `<p>${html}</p>`
}

export function commitLink(repositoryUrl: string, commit: Oid): string {
  return `<a href="${escapeHtml(`${repositoryUrl}/commit/${commit}`)}">${code(commit.slice(0, 12))}</a>`
}

/** JSON objects and trailers become a table, a binary note its size, and all else stays as typed. */
export function renderNote(content: Buffer): string {
  const text = textOf(content)
  if (text === undefined) return paragraph(`<em>Binary note, ${content.length} bytes.</em>`)
  if (text === '') return paragraph('<em>Empty note.</em>')
  const table = fieldTable(text)
  if (table) return table
  const lastParagraph = text.lastIndexOf('\n\n')
  const trailers = lastParagraph < 0 ? undefined : fieldTable(text.slice(lastParagraph))
  return trailers ? `${pre(text.slice(0, lastParagraph))}\n\n${trailers}` : pre(text)
}

function fieldTable(text: string): string | undefined {
  const rows = flatFields(text)?.map(
    ([key, value]) => `<tr><td>${code(key)}</td><td>${code(value)}</td></tr>`,
  )
  return rows && `<table>\n${rows.join('\n')}\n</table>`
}

/** Joins as many whole blocks as fit, and has `omission` say how many did not. */
export function joinWithin(
  blocks: Iterable<string>,
  maxBytes: number,
  omission: (count: number) => string,
  alreadyOmitted = 0,
): string {
  const kept: string[] = []
  let room = maxBytes - Buffer.byteLength(omission(Number.MAX_SAFE_INTEGER)) - 1
  let omitted = alreadyOmitted
  for (const block of blocks) {
    const size = Buffer.byteLength(block) + 2
    if (size <= room) kept.push(block)
    else omitted++
    if (size <= room) room -= size
  }
  return `${[...kept, ...(omitted > 0 ? [omission(omitted)] : [])].join('\n\n')}\n`
}
