import { NotesError, quoted } from '../../base/errors.js'
import type { Oid } from '../../notes/objects.js'
import type { Revisions } from '../../store/revisions/revisions.js'
import type { Build } from './builds.js'

/**
 * Makes the measured numbers be compared with those of `baseline`, a revision that the user gave,
 * or of its nearest ancestor that has numbers. As in git, `main...` means the merge base with
 * `main`. Returns a changed copy of `build`.
 */
export function startingAt(
  baseline: string,
  build: Build,
  revisions: Revisions,
  warn: (message: string) => void,
): Build {
  const { history } = revisions
  const findStart = async (): Promise<Oid> => {
    const [left = '', right] = baseline.split(/\.\.\.(.*)/s)
    const named = await revisions.resolveCommit(left || 'HEAD')
    const start =
      right === undefined
        ? named
        : await history.mergeBase(
            named,
            right ? await revisions.resolveCommit(right) : build.commit,
          )
    if (start === undefined) {
      throw new NotesError(
        'bad-input',
        `The baseline ${quoted(baseline)} has no merge base here. In a shallow clone, fetch more of the history, or use --remote.`,
      )
    }
    if (!(await history.contains(build.commit, start))) {
      warn(
        `The baseline ${quoted(baseline)} is not among the ancestors of ${build.commit}, so the change includes what has happened there since. ` +
          `Write ${quoted(`${left}...`)} for the commit at which they parted.`,
      )
    }
    return start
  }
  return { ...build, findStart, isStartGuessed: false }
}
