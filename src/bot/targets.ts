import { NotesError, quoted } from '../base/errors.js'
import type { BotRun } from '../commands/comment.js'
import type { Oid } from '../notes/objects.js'
import { checkNotesRef, expandNotesRef, refMatcher } from '../notes/ref-names.js'
import type { BotCommand } from './parse.js'

// A comment may use only the notes refs that the `ref` and `allowed-refs` inputs name, and only the
// commits of its own pull request. Otherwise a commenter could forge or read any note, such as one
// that records a deployment of main.

/** Returns the names and globs of the refs that a comment may use. */
export function allAllowedRefs({
  ref,
  allowedRefs,
}: Pick<BotRun, 'ref' | 'allowedRefs'>): string[] {
  return [...new Set([ref, ...allowedRefs])]
}

export function allowedRef(
  { ref: name }: BotCommand,
  run: Pick<BotRun, 'ref' | 'allowedRefs'>,
): string {
  if (name === undefined) return run.ref
  const allowed = allAllowedRefs(run)
  const ref = checkNotesRef(expandNotesRef(name))
  if (refMatcher(allowed)(ref)) return ref
  throw new NotesError(
    'bad-input',
    `${quoted(ref)} is not among the "allowed-refs". Use one of: ${allowed.join(', ')}.`,
  )
}

/** Returns the full id of the commit that the command names, or undefined if it names none. */
export function namedCommit({ commit }: BotCommand, commits: readonly Oid[]): Oid | undefined {
  if (commit === undefined) return undefined
  const [match, ...others] = commits.filter((id) => id.startsWith(commit))
  if (match && others.length === 0) return match
  const cause = match
    ? 'fits several commits of this pull request. Give more digits.'
    : 'is not a commit of this pull request. Take an id from its list of commits.'
  throw new NotesError('bad-input', `${commit} ${cause}`)
}
