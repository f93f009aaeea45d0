import type { Oid } from '../notes/objects.js'

// Summaries and replies are made of HTML blocks, because GitHub does not read Markdown inside them.
// Users' text is escaped and put in <code> or <pre>, where GitHub makes no mention, link or emoji
// of it.

/** GitHub refuses a comment of more than 65,536 characters. */
export const MAX_COMMENT_BYTES = 60_000
/** GitHub drops a step's whole summary above 1 MiB. */
export const MAX_SUMMARY_BYTES = 1_000_000

export function escapeHtml(text: string): string {
  // Also escape a slash at the start of a line, as a bot could take it for a command like `/note`.
  return text.replace(/[&<>"@`\r]|^\//gm, (character) => {
    const named = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' }[character]
    return named ?? `&#${character.charCodeAt(0)};`
  })
}

export function code(text: string): string {
  // Write line breaks as <br>, because at a blank line GitHub would go back to reading Markdown.
  return `<code>${escapeHtml(text).replace(/\n/g, '<br>')}</code>`
}

export function pre(text: string): string {
  return `<pre>${escapeHtml(text.replace(/\n$/, ''))}</pre>`
}

export function paragraph(html: string): string {
  return `<p>${html}</p>`
}

export function folded(title: string, html: string): string {
  return `<details><summary>${title}</summary>\n\n${html}\n\n</details>`
}

export function link(url: string, html: string): string {
  return `<a href="${escapeHtml(url)}">${html}</a>`
}

/** Returns the URL of a repository's server, with a slash at its end. */
export function serverOf(repositoryUrl: string): string {
  return repositoryUrl.replace(/[^/]+\/[^/]+$/, '')
}

export function commitLink(repositoryUrl: string, commit: Oid): string {
  return link(`${repositoryUrl}/commit/${commit}`, code(commit.slice(0, 12)))
}

/**
 * Joins as many whole blocks as fit in `maxBytes`, and adds the `omission` text if any were left
 * out.
 */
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
