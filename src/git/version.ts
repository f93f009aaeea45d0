import { messageOf, NotesError } from '../base/errors.js'
import type { Git } from './git.js'
import { cannotRunGit, gitPath } from './programs.js'

/**
 * Returns an error if git is missing or older than 2.31. An older git ignores settings in the
 * environment, and then fails in misleading ways. Call this only after a failure, so that it costs
 * a working run nothing.
 */
export async function explainUnusableGit(git: Git): Promise<NotesError | undefined> {
  const { getExecOutput } = await import('@actions/exec')
  let version: string
  try {
    version = (
      await getExecOutput(`"${gitPath(git.env)}"`, ['version'], { env: git.env, silent: true })
    ).stdout.trim()
  } catch (error) {
    return error instanceof NotesError ? error : cannotRunGit(messageOf(error))
  }
  return isOlder(version, 31)
    ? new NotesError('git', `This is ${version}, which is too old. Install git 2.31 or later.`)
    : undefined
}

export async function hasHooksInSettings(git: Git): Promise<boolean> {
  return !isOlder(await git.line(['version']), 54)
}

/** Whether the version is older than git 2 with this minor version. */
function isOlder(version: string, neededMinor: number): boolean {
  const [, major, minor] = (/(\d+)\.(\d+)/.exec(version) ?? []).map(Number)
  return major === 1 || (major === 2 && minor !== undefined && minor < neededMinor)
}
