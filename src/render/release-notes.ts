import type { ReleaseItem, ReleaseNotes } from '../commands/release-notes.js'
import { counted } from './counts.js'
import { literalParagraphs } from './markdown-text.js'
import { serverOf } from './markup.js'

const SHORT_ID_LENGTH = 7
const MOST_COMMITS_NAMED = 5
/**
 * Matches the `owner/name/pull/12` at the start of a comment's path. Neither name may be `.` or
 * `..`.
 */
const PULL_PATH = /^(?:(?!\.\.?\/)[\w.-]+\/){2}(?:pulls?|issues)\/\d+/

/**
 * Returns a Markdown list without a heading, so that it fits below any heading. Without
 * `repositoryUrl` it has no links.
 */
export function releaseNotesMarkdown(
  { items }: ReleaseNotes,
  repositoryUrl: string | undefined,
): string[] {
  return items.map((item) => {
    const [first = '', ...others] = literalParagraphs(item.text)
    const text = [`${first} (${source(item, repositoryUrl)})`, ...others].join('\n\n')
    return `- ${text.replace(/\n(?!\n)/g, '\n  ')}\n`
  })
}

export function releaseNotesOutcome(
  { items }: ReleaseNotes,
  { refs, path }: { refs: readonly string[]; path: string },
): string {
  const from = `from ${refs.join(', ')}`
  return items.length === 0
    ? `No entry ${from} is in this range, so ${path} is empty.`
    : `Wrote ${counted(items.length, 'item')} ${from} to ${path}.`
}

export function binaryWarning({ withBinary }: ReleaseNotes): string | undefined {
  if (withBinary.length === 0) return undefined
  const named = withBinary.slice(0, MOST_COMMITS_NAMED).join(', ')
  const more = withBinary.length > MOST_COMMITS_NAMED ? ' and others' : ''
  return `The release notes leave out what is not UTF-8 text, on ${named}${more}.`
}

function source({ commit, credit }: ReleaseItem, repositoryUrl: string | undefined): string {
  const shortId = commit.slice(0, SHORT_ID_LENGTH)
  if (repositoryUrl === undefined) return credit?.comment ? `#${credit.comment.pull}` : shortId
  // A note's `Noted-by` line holds the URL of the comment that the text came from. Anyone who may
  // push can forge that line, so the URL becomes a link only if it is on the repository's server.
  const server = serverOf(repositoryUrl)
  const path = credit?.url.startsWith(server) && PULL_PATH.exec(credit.url.slice(server.length))
  return path && credit?.comment
    ? link(`#${credit.comment.pull}`, server + path[0])
    : link(shortId, `${repositoryUrl}/commit/${commit}`)
}

function link(label: string, url: string): string {
  return `[${label}](${url.replace(/[()\\]/g, '\\$&').replaceAll(' ', '%20')})`
}
