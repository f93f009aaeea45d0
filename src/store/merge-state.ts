import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { GitError, NO_REPOSITORY } from '../git/git.js'
import { topOf, type Repository } from '../git/repository.js'
import type { Conflict } from '../notes/merge.js'
import type { Oid } from '../notes/objects.js'
import { EMPTY } from '../notes/text.js'

const PARTIAL = 'NOTES_MERGE_PARTIAL'
const TARGET = 'NOTES_MERGE_REF'
const WORKTREE = 'NOTES_MERGE_WORKTREE'

export interface Labels {
  target: string
  source: string
}

/**
 * A notes merge whose conflicts the user is resolving by hand. Its state is kept in the files that
 * `git notes merge` uses, so git and our `gnotes` command can each finish a merge that the other
 * began.
 */
export class MergeState {
  private readonly folder: string

  static async open(repository: Repository): Promise<MergeState> {
    const gitDir = await repository.gitDir()
    const top = await topOf(repository.git)
    const fromTop = join(top, '.git') === resolve(gitDir) ? '.git' : gitDir
    return new MergeState(repository, gitDir, gitDir === '.' ? WORKTREE : `${fromTop}/${WORKTREE}`)
  }

  private constructor(
    private readonly repository: Repository,
    gitDir: string,
    /**
     * The path of the folder with the conflicting notes, as git prints it in messages. Usually that
     * is `.git/NOTES_MERGE_WORKTREE`.
     */
    readonly shownFolder: string,
  ) {
    this.folder = resolve(gitDir, WORKTREE)
  }

  fileNames(): string[] {
    return existsSync(this.folder) ? readdirSync(this.folder) : []
  }

  readFile(name: string): Buffer {
    return readFileSync(join(this.folder, name))
  }

  async partial(): Promise<Oid | undefined> {
    return (await this.repository.resolve([PARTIAL]))[0]
  }

  target(): Promise<string | undefined> {
    return this.targetIn(undefined)
  }

  /** Returns the worktree in which a merge into this ref is in progress, if there is one. */
  async worktreeMerging(ref: string): Promise<string | undefined> {
    const lines = await this.repository.git.lines(['worktree', 'list', '--porcelain'])
    const paths = lines
      .filter((line) => line.startsWith('worktree '))
      .map((line) => line.slice('worktree '.length))
    for (const path of paths.filter((folder) => existsSync(folder))) {
      if ((await this.targetIn(path)) === ref) return path
    }
    return undefined
  }

  async begin(partial: Oid, conflicts: readonly Conflict[], labels: Labels): Promise<void> {
    const { git, objects } = this.repository
    await objects.flush()
    const files = new Map<Oid, Buffer>()
    for (const conflict of conflicts)
      files.set(conflict.object, await this.withMarkers(conflict, labels))
    mkdirSync(this.folder, { recursive: true })
    for (const [object, content] of files) writeFileSync(join(this.folder, object), content)
    await git.output(['update-ref', PARTIAL, partial])
    await git.output(['symbolic-ref', TARGET, labels.target])
  }

  /**
   * Removes the merge's refs and empties `NOTES_MERGE_WORKTREE`. Returns whether that folder
   * exists. The folder itself stays, as it may be the user's working directory.
   */
  async clear(): Promise<boolean> {
    for (const ref of [PARTIAL, TARGET])
      await this.repository.git.output(['update-ref', '--no-deref', '-d', ref])
    for (const name of this.fileNames()) rmSync(join(this.folder, name), { recursive: true })
    return existsSync(this.folder)
  }

  private async targetIn(worktree: string | undefined): Promise<string | undefined> {
    const { git } = this.repository
    const there = worktree === undefined ? git : git.with({ cwd: worktree, env: NO_REPOSITORY })
    return (await there.run(['symbolic-ref', '-q', TARGET])).stdout.toString().trim() || undefined
  }

  private async withMarkers(conflict: Conflict, { target, source }: Labels): Promise<Buffer> {
    const { base = EMPTY, ours, theirs } = conflict
    if (!ours || !theirs || isBinary(conflict)) return ours ?? theirs ?? EMPTY
    const folder = mkdtempSync(join(tmpdir(), 'git-notes-'))
    try {
      const files = [ours, base, theirs].map((content, index) => {
        writeFileSync(join(folder, `${index}`), content)
        return join(folder, `${index}`)
      })
      const args = ['merge-file', '-p', '-L', target, '-L', '', '-L', source, ...files]
      const result = await this.repository.git
        .with({ config: [['merge.conflictStyle', 'merge']] })
        .run(args)
      // `git merge-file` exits with the number of conflicts, up to 127. Only a higher code is a
      // failure.
      if (result.code > 127) throw new GitError(args, result)
      return result.stdout
    } finally {
      rmSync(folder, { recursive: true, force: true })
    }
  }
}

/**
 * Tells whether any side of a conflict is binary. Like git, it looks for a NUL byte near the start.
 */
export function isBinary({ base, ours, theirs }: Conflict): boolean {
  return [base, ours, theirs].some((note) => note?.subarray(0, 8000).includes(0))
}
