import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { messageOf, NotesError } from '../notes/errors.js'
import type { ObjectFormat, Oid } from '../notes/objects.js'
import { asLines, NO_REPOSITORY, type ConfigEntry, type Git } from './git.js'
import { ObjectDatabase } from './object-database.js'
import { compress, type GitObject } from './pack.js'

const MAX_LOOSE_OBJECTS = 500

const SETTINGS: ConfigEntry[] = [
  // The sparse walk overlooks that a copied note is on the server, and we may not have its blob.
  ['pack.useSparse', 'false'],
  ['core.fsync', 'none'],
  ['core.commitGraph', 'false'],
  ['pack.writeReverseIndex', 'false'],
]

/** Lays out an empty bare repository. Three files cost less than starting `git init`. */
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
    createBareRepository(path, 'sha1')
    super(git.with({ env: { ...NO_REPOSITORY, GIT_DIR: path }, config: SETTINGS }), 'sha1')
    this.path = path
  }

  /** Call it before the first object is read or written. */
  useFormat(format: ObjectFormat): void {
    if (format === this.format) return
    void this.close()
    createBareRepository(this.path, format)
    this.format = format
  }

  /** Tells git where the fetched history ends, so that a push does not look further. */
  setShallow(commits: readonly Oid[]): void {
    const file = join(this.path, 'shallow')
    if (commits.length > 0) writeFileSync(file, asLines(commits))
    else rmSync(file, { force: true })
  }

  async remove(): Promise<void> {
    await this.close()
    rmSync(this.path, { recursive: true, force: true, maxRetries: 5 })
  }

  /** Nobody else uses this repository, so a few objects are written without starting git. */
  protected override async store(objects: ReadonlyMap<Oid, GitObject>): Promise<void> {
    if (objects.size > MAX_LOOSE_OBJECTS) return super.store(objects)
    for (const [id, { type, content }] of objects) {
      const folder = join(this.path, 'objects', id.slice(0, 2))
      const header = Buffer.from(`${type} ${content.length}\0`)
      mkdirSync(folder, { recursive: true })
      writeFileSync(join(folder, id.slice(2)), compress(Buffer.concat([header, content])))
    }
  }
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
