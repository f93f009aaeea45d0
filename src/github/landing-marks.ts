import { subjectOf, type Commit } from '../notes/commit-format.js'

// These functions look for signs that a commit was created by merging a pull request. No sign is
// proof: they only tell which commits are worth looking up in the API.

const GITHUB_COMMITTER = 'noreply@github.com'

/** Returns the number in `Title (#12)` or `Merge pull request #12`. It may be an issue's number. */
export function numberNamedBy(commit: Commit): number | undefined {
  const [, squashed, merged] =
    /\(#(\d{1,9})\)$|^Merge pull request #(\d{1,9})\b/.exec(subjectOf(commit)) ?? []
  const digits = squashed ?? merged
  return digits === undefined ? undefined : Number(digits)
}

export function isMadeByGitHub({ committer }: Commit): boolean {
  return committer.email === GITHUB_COMMITTER
}

/**
 * True if the commit looks rebased: a rebase keeps the author and the author's date, but sets a new
 * committer and date.
 */
export function isRecommitted({ author, committer }: Commit): boolean {
  return author.time !== committer.time || author.email !== committer.email
}
