import { NotesError } from '../base/errors.js'
import type { CommitFields, Signature } from '../notes/commit-format.js'
import type { Oid } from '../notes/objects.js'
import type { Git } from './git.js'
import type { ObjectDatabase } from './object-database.js'

export type Signer = (commit: CommitFields) => Promise<Oid>

/**
 * Returns a function that makes signed commits, with the GPG or SSH key that git is configured
 * with.
 */
export function commitSigner(git: Git, objects: ObjectDatabase): Signer {
  return async ({ tree, parents, author, committer, message }) => {
    await objects.flush()
    const env = { ...variables('AUTHOR', author), ...variables('COMMITTER', committer) }
    const args = ['commit-tree', '-S', ...parents.flatMap((id) => ['-p', id]), tree]
    const { code, stdout, stderr } = await git.with({ env }).run(args, message)
    if (code === 0) return stdout.toString().trim()
    throw new NotesError(
      'git',
      `Cannot sign the notes commit as ${committer.name} <${committer.email}>. Set user.signingKey, ` +
        `and gpg.format for an SSH key, in git's configuration first.\n${stderr.trim()}`,
    )
  }
}

function variables(role: string, { name, email, time, zone }: Signature): Record<string, string> {
  return {
    [`GIT_${role}_NAME`]: name,
    [`GIT_${role}_EMAIL`]: email,
    [`GIT_${role}_DATE`]: `@${time} ${zone}`,
  }
}
