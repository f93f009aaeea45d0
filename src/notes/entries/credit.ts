import type { Commit } from '../commit-format.js'
import { structureOf } from '../documents.js'

/** The comment bot ends each text that it adds to a note with `Noted-by: @login <comment URL>`. */
export const CREDIT_KEY = 'Noted-by'

const CREDIT_LINE = new RegExp(String.raw`^${CREDIT_KEY}: (.*?)\r?$`, 'gm')
const CREDIT = /^@([\w.-]+(?:\[bot\])?) (\S+)$/
const COMMENT_ADDRESS = /([^/]+\/[^/]+)\/(?:pulls?|issues)\/(\d+)(?:\/\w+)?#(\D*)(\d+)$/

/** The content of a `Noted-by` field: who asked the bot to add a text, and in which comment. */
export interface Credit {
  login: string
  url: string
  /** The pull request and comment that `url` links to, or undefined for any other URL. */
  comment: CommentAddress | undefined
}

export interface CommentAddress {
  /** The repository's `owner/name` at the time when the comment was written. */
  repository: string
  pull: number
  /**
   * The kind of comment, as its URL names it. Comments, reviews and review comments each have their
   * own series of ids.
   */
  series: string
  id: number
}

export interface PullAddress {
  number: number
  /**
   * The pull request's `owner/name`, to compare with the URLs in `Noted-by` fields. It is set only
   * if the notes are stored in a repository other than the pull request's. Otherwise only the
   * number is compared, so that URLs from before a rename of the repository still match.
   */
  repository?: string | undefined
}

export function formatCredit({ login, url }: Pick<Credit, 'login' | 'url'>): string {
  return `@${login} ${url}`
}

export function creditOf(login: string, url: string): Credit {
  const [, repository, pull, series = '', id] = COMMENT_ADDRESS.exec(url) ?? []
  const comment =
    repository === undefined
      ? undefined
      : { repository, pull: Number(pull), series, id: Number(id) }
  return { login, url, comment }
}

/** Reads the value of a `Noted-by` field. */
export function parseCredit(value: string): Credit | undefined {
  const [, login, url = ''] = CREDIT.exec(value) ?? []
  return login === undefined ? undefined : creditOf(login, url)
}

/**
 * Returns the `Noted-by` lines of a text, each with its own offset and the offset of the next line.
 */
export function creditLines(text: string): { credit: Credit; start: number; end: number }[] {
  return [...text.matchAll(CREDIT_LINE)].flatMap(({ 0: line, 1: value = '', index }) => {
    const credit = parseCredit(value)
    return credit
      ? [{ credit, start: index, end: Math.min(index + line.length + 1, text.length) }]
      : []
  })
}

/**
 * Returns a note's `Noted-by` fields, parsed. A JSON note has at most one, for its latest writer.
 */
export function creditsIn(note: Buffer): Credit[] {
  if (!note.includes(CREDIT_KEY)) return []
  const structure = structureOf(note)
  if (!(structure instanceof Map)) return creditLines(note.toString()).map(({ credit }) => credit)
  const value = structure.get(CREDIT_KEY)
  const credit = typeof value === 'string' ? parseCredit(value) : undefined
  return credit ? [credit] : []
}

export function isInPull({ comment }: Credit, { number, repository }: PullAddress): boolean {
  const isSameRepository = repository?.toLowerCase() === comment?.repository.toLowerCase()
  return comment?.pull === number && (repository === undefined || isSameRepository)
}

export function isSameComment(one: Credit, other: Credit): boolean {
  return (
    one.url === other.url ||
    (commentOrder(one, other) === 0 && one.comment?.pull === other.comment?.pull)
  )
}

/**
 * Returns a negative number if the first comment was written first, or undefined if their ids
 * cannot be compared.
 */
export function commentOrder(
  { comment: one }: Credit,
  { comment: other }: Credit,
): number | undefined {
  return one && one.series === other?.series ? one.id - other.id : undefined
}

/**
 * Whether the comment bot made this notes commit on behalf of a commenter. Such a commit has the
 * commenter as its author and a different committer. In a commit from an ordinary workflow step,
 * author and committer are the same.
 */
export function isByCommenter({ author, committer }: Commit): boolean {
  return author.email !== committer.email && /^\d+\+.+@users\.noreply\./.test(author.email)
}
