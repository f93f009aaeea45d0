// Turns what a run on Gitea gives into what a page of the manual shows.

export const PAGE_URL = 'https://github.com/octo/app'

const ANNOTATION = /^\[.*?\] +\S+ +::(error|warning|notice)\b.*?::(.*)$/
const PRINTED_LINE = /^\[.*?\] +\|(?: (.*))?$/

/** What the steps have printed, without act's own lines. Annotations read as in GitHub's log. */
export function printedIn(log: string): string {
  const lines = log.split(/\r?\n/).flatMap((line) => {
    const [, level, message] = ANNOTATION.exec(line) ?? []
    if (level) return `${level[0].toUpperCase()}${level.slice(1)}: ${decoded(message)}`
    const printed = PRINTED_LINE.exec(line)
    return printed ? (printed[1] ?? '') : []
  })
  return lines.join('\n')
}

function decoded(message: string): string {
  return message.replaceAll('%0A', '\n').replaceAll('%25', '%')
}

/** A comment's markup without its hidden marker, and without links, which would lead nowhere. */
export function withoutLinks(markup: string): string {
  return markup
    .replace(/<!--[^]*?-->\n*/g, '')
    .replace(/<a href="[^"]*">|<\/a>/g, '')
    .replace(/\[([^\]]*)\]\(http[^)]*\)/g, '$1')
}

export function statusLine({ status, context, description }): string {
  const mark = { success: '✓', pending: '●' }[status] ?? '✗'
  return `${mark} ${context} — ${description}`
}

/** Puts GitHub's addresses in place of Gitea's, and drops what Gitea adds to a push. */
export function asOnGitHub(text: string, repositoryUrl: string): string {
  const lines = text
    .replaceAll(repositoryUrl, PAGE_URL)
    .replaceAll(`${PAGE_URL}/pulls/`, `${PAGE_URL}/pull/`)
    .split('\n')
    .filter((line) => !line.startsWith('remote:'))
    .map((line) => line.trimEnd())
  return `${lines.join('\n').trim()}\n`
}

/**
 * Makes a function that blanks out what differs in each run. It numbers ids as they first appear,
 * so a page still has to show the same id wherever the run has the same one.
 */
export function comparableForm(): (text: string) => string {
  const seen: string[] = []
  const numberOf = (id: string) => {
    const start = id.slice(0, 7)
    if (!seen.includes(start)) seen.push(start)
    return `<id ${seen.indexOf(start) + 1}, ${id.length} digits>`
  }
  return (text) =>
    text
      .replace(/\b[0-9a-f]{7,64}\b/g, numberOf)
      .replace(/^(Date: +).*/gm, '$1<date>')
      .replace(/\d{4}-\d\d-\d\d(?:[T ][\d:]+Z?)?/g, '<date>')
      .replace(/#issuecomment-\d+/g, '#issuecomment-<id>')
}
