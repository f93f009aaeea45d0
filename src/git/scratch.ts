import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs'
import { rm } from 'node:fs/promises'
import { dirname, join, resolve } from 'node:path'
import { messageOf, NotesError } from '../base/errors.js'
import { formatCommit, type Commit } from '../notes/commit-format.js'
import type { ObjectFormat, Oid } from '../notes/objects.js'
import { asLines, NO_REPOSITORY, type SettingPair, type Git } from './git.js'
import { ObjectDatabase } from './object-database.js'
import { compress, type GitObject } from './pack.js'

const MAX_LOOSE_OBJECTS = 500

const EDGE_REFS = 'refs/edge/'

const SETTINGS: SettingPair[] = [
  // With `pack.useSparse` or `pack.usePathWalk` on, `git push` may try to send a note's blob that
  // the server has already. We may never have fetched that blob, so both are turned off.
  ['pack.useSparse', 'false'],
  ['pack.usePathWalk', 'false'],
  ['core.fsync', 'none'],
  ['core.commitGraph', 'false'],
  ['core.useReplaceRefs', 'true'],
  ['pack.writeReverseIndex', 'false'],
  // Git keeps each fetched pack whole instead of unpacking it. `PlainTransport` moves fetched
  // objects between repositories, and a pack is only two files to move.
  ['fetch.unpackLimit', '1'],
  ['fetch.fsckObjects', 'false'],
]

/** Creates an empty bare repository. Writing its few files is faster than starting `git init`. */
export function createBareRepository(path: string, format: ObjectFormat): void {
  mkdirSync(join(path, 'objects', 'pack'), { recursive: true })
  mkdirSync(join(path, 'refs'), { recursive: true })
  writeFileSync(join(path, 'HEAD'), 'ref: refs/heads/unborn\n')
  const extensions = format === 'sha1' ? '' : `[extensions]\nobjectformat = ${format}\n`
  const core = '[core]\nrepositoryformatversion = 1\nbare = true\nlongpaths = true\n'
  writeFileSync(join(path, 'config'), core + extensions)
}

/** A temporary bare repository that holds the few objects of the remote that one run needs. */
export class Scratch extends ObjectDatabase {
  declare readonly git: Git
  readonly path: string

  constructor(git: Git, parentFolder: string) {
    const path = createFolder(parentFolder)
    try {
      createBareRepository(path, 'sha1')
    } catch (error) {
      void removeQuietly(path)
      throw cannotWrite(path, error)
    }
    super(git.with({ env: { ...NO_REPOSITORY, GIT_DIR: path }, config: SETTINGS }), 'sha1')
    this.path = path
  }

  /** Sets the repository's object format. Call this before the first object is read or written. */
  useFormat(format: ObjectFormat): void {
    if (format === this.format) return
    void this.close()
    this.writeFiles(() => {
      createBareRepository(this.path, format)
    })
    this.format = format
  }

  /**
   * Runs git for pushes. Unlike `this.git`, it uses the replace refs that `setEdge` writes, which
   * hide the parents of the oldest fetched commits.
   */
  get pusher(): Git {
    return this.git.with({
      env: { GIT_REPLACE_REF_BASE: EDGE_REFS, GIT_NO_REPLACE_OBJECTS: undefined },
    })
  }

  /**
   * Hides the parents of these commits, the oldest that were fetched, so that `git push` does not
   * look for the missing history. Each commit gets a replace ref to a copy without parents. A
   * `shallow` file is not used: git would send its content, which some servers refuse.
   */
  async setEdge(commits: readonly Commit[]): Promise<void> {
    // A root commit is skipped: it would be its own replacement, which git refuses.
    const cut = commits.filter(({ parents }) => parents.length > 0)
    const refs = cut.map((commit) => {
      const parentless = this.write('commit', formatCommit({ ...commit, parents: [] }))
      return `${parentless} ${EDGE_REFS}${commit.id}`
    })
    await this.flush()
    this.writeFile('packed-refs', asLines(refs))
  }

  /**
   * Adds a local repository's objects folder as an alternate, so that a push from here can send
   * them.
   */
  borrow(objectFolder: string): void {
    this.writeFile('objects/info/alternates', `${objectFolder}\n`)
  }

  async remove(): Promise<void> {
    await this.close()
    await removeQuietly(this.path)
  }

  /**
   * Writes a small batch directly as loose object files, which saves starting git. That is safe
   * because nobody else uses this temporary repository.
   */
  protected override async store(objects: ReadonlyMap<Oid, GitObject>): Promise<void> {
    if (objects.size > MAX_LOOSE_OBJECTS) return super.store(objects)
    for (const [id, { type, content }] of objects) {
      const header = Buffer.from(`${type} ${content.length}\0`)
      const loose = compress(Buffer.concat([header, content]))
      this.writeFile(`objects/${id.slice(0, 2)}/${id.slice(2)}`, loose)
    }
  }

  private writeFile(name: string, content: Buffer | string): void {
    const file = join(this.path, name)
    this.writeFiles(() => {
      mkdirSync(dirname(file), { recursive: true })
      writeFileSync(file, content)
    })
  }

  private writeFiles(write: () => void): void {
    try {
      write()
    } catch (error) {
      throw cannotWrite(this.path, error)
    }
  }
}

/**
 * Removes a folder, with retries. On Windows a killed process holds its files for a moment, and
 * `rmSync` does not wait for that.
 */
export async function removeQuietly(path: string): Promise<void> {
  // An error is ignored: a leftover temporary folder is no reason to report a written note as
  // failed.
  await rm(path, { recursive: true, force: true, maxRetries: 5 }).catch(() => undefined)
}

function cannotWrite(path: string, error: unknown): NotesError {
  return new NotesError(
    'git',
    `Cannot write to the scratch repository in ${dirname(path)}: ${messageOf(error)}. ` +
      'Free some space there, or point RUNNER_TEMP or TMPDIR at another folder.',
  )
}

function createFolder(parent: string): string {
  try {
    mkdirSync(parent, { recursive: true })
    return mkdtempSync(join(resolve(parent), 'git-notes-'))
  } catch (error) {
    throw new NotesError(
      'git',
      `Cannot create a scratch repository in ${parent}: ${messageOf(error)}. ` +
        'Point RUNNER_TEMP or TMPDIR at a writable folder.',
    )
  }
}
