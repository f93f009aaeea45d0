// Parses revisions such as `main~2`, for the cases in which no checkout can resolve them with git.

import { NotesError, quoted } from '../../base/errors.js'
import { isOid, isZeroOid } from '../../notes/objects.js'
import { isValidRefName } from '../../notes/ref-names.js'

const STEP = /~\d*|\^\{(?:commit|tree)?\}|\^\d*/g
const STEPS = new RegExp(`^(?:${STEP.source})*$`)

/**
 * Tells whether an id is all zeros. GitHub's `push` event has such an id in `before` for a new ref,
 * and in `after` for a deleted one.
 */
export function isAllZeros(revision: string): boolean {
  return isOid(revision) && isZeroOid(revision)
}

export function nameIn(revision: string): string {
  return revision.replace(/[~^].*/s, '')
}

export function splitRevision(revision: string): {
  revision: string
  name: string
  steps: string[]
} {
  const name = nameIn(revision)
  const steps = revision.slice(name.length)
  if (!STEPS.test(steps) || !isValidRefName(name)) {
    throw unknownRevision(
      revision,
      'outside a checkout, only ids and ref names with ~ and ^ are understood',
    )
  }
  return { revision, name, steps: steps.match(STEP) ?? [] }
}

/**
 * Returns the refs that a name may mean, in the order in which git tries them. `origin/x` may also
 * mean the remote's own branch `x`.
 */
export function refCandidates(name: string): string[] {
  if (name === 'HEAD' || name.startsWith('refs/')) return [name]
  const branches = [name, name.replace(/^origin\//, '')].map((branch) => `refs/heads/${branch}`)
  return [`refs/${name}`, `refs/tags/${name}`, ...new Set(branches)]
}

export function unknownRevision(revision: string, cause: string): NotesError {
  return new NotesError(
    'unknown-object',
    `Cannot resolve ${quoted(revision)}: ${cause}. Check the spelling, and that it has been pushed.`,
  )
}
