import { existsSync, readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { hasCode } from '../base/errors.js'
import { History } from '../notes/history.js'
import { isOid, type Oid } from '../notes/objects.js'
import { literalPrefix, refMatcher } from '../notes/ref-names.js'
import { GitConfig } from './config.js'
import { asLines, GitError, type Git } from './git.js'
import { ObjectDatabase } from './object-database.js'
import { parseRefs, type Refs, type RefUpdate } from './transport/transport.js'

/** A repository on this machine: the Action's checkout, or where `gnotes` is run. */
export class Repository {
  readonly objects: ObjectDatabase

  private constructor(
    readonly git: Git,
    readonly config: GitConfig,
  ) {
    const format = config.get('extensions.objectFormat') === 'sha256' ? 'sha256' : 'sha1'
    this.objects = new ObjectDatabase(git, format)
  }

  /** Opens the repository that `git` runs in. Throws git's own error if there is none. */
  static async open(git: Git): Promise<Repository> {
    const repository = new Repository(git, await GitConfig.read(git))
    // `gitDir` throws outside a repository, but costs a git process. It is skipped if some setting
    // came from .git/config, which already proves that there is a repository.
    if (!repository.config.settings.some(({ scope }) => scope === 'local'))
      await repository.gitDir()
    return repository
  }

  /** Returns this worktree's git folder as git names it, which is often a relative path. */
  gitDir(): Promise<string> {
    return this.git.line(['rev-parse', '--git-dir'])
  }

  /** Returns the same repository, reached through a git with other settings. */
  through(git: Git): Repository {
    return new Repository(git, this.config)
  }

  /**
   * Returns the folder of the repository's objects, and the commits at which a shallow clone's
   * history ends.
   */
  async storage(): Promise<{ objectFolder: string; edge: Oid[] }> {
    const paths = ['--git-path', 'objects', '--git-path', 'shallow']
    const [objectFolder = '', shallow = ''] = await this.git.lines([
      'rev-parse',
      '--path-format=absolute',
      ...paths,
    ])
    const edge = existsSync(shallow) ? readFileSync(shallow, 'utf8').split('\n').filter(isOid) : []
    return { objectFolder, edge }
  }

  /**
   * Whether the refs are stored as files on a disk that ignores case, so that `CI` and `ci` are one
   * ref.
   */
  get foldsRefCase(): boolean {
    return (
      this.config.isOn('core.ignoreCase') && this.config.get('extensions.refStorage') !== 'reftable'
    )
  }

  /** Returns the git folder that all of the repository's worktrees share. */
  commonDir(): Promise<string> {
    return this.git.line(['rev-parse', '--path-format=absolute', '--git-common-dir'])
  }

  /** Whether a tracked file differs from HEAD. The check does not write to the index. */
  async hasChangedFiles(): Promise<boolean> {
    const { stdout } = await this.git.run([
      '--no-optional-locks',
      'status',
      '--porcelain',
      '--untracked-files=no',
    ])
    return stdout.length > 0
  }

  async isShallow(): Promise<boolean> {
    return (await this.git.line(['rev-parse', '--is-shallow-repository'])) === 'true'
  }

  /** Whether a shallow clone lacks part of the history of a notes ref, or of a commit in `tips`. */
  async hasCutNotes(tips: readonly Oid[]): Promise<boolean> {
    const edge = new Set((await this.storage()).edge)
    if (edge.size === 0) return false
    // Git lists a commit at the edge of a shallow clone as having no parents. The commit's own
    // content shows whether it really has some.
    const roots = await this.git.lines(
      ['rev-list', '--max-parents=0', '--ignore-missing', '--glob=refs/notes', '--stdin'],
      asLines(tips),
    )
    const atEdge = roots.filter((id) => edge.has(id))
    const commits = await new History(this.objects).load(atEdge)
    return commits.some(({ parents }) => parents.length > 0)
  }

  /** Returns the id of each revision, or undefined for a revision that git does not know. */
  async resolve(
    revisions: readonly string[],
    onDeath?: (stderr: string) => void,
  ): Promise<(Oid | undefined)[]> {
    const names = revisions.map((name) => (/[\n\r\0]/.test(name) ? '' : name))
    if (names.length === 0) return []
    const { stdout, stderr } = await this.git.run(
      ['cat-file', '--batch-check=%(objectname)'],
      asLines(names),
    )
    const lines = stdout.toString().split('\n').slice(0, -1)
    const ids = lines.map((line) => (isOid(line) ? line : undefined))
    // Git dies on some names, such as `@{upstream}` when no upstream is set, and leaves the rest of
    // the list unanswered. A new git process resolves that rest.
    if (ids.length >= names.length) return ids
    onDeath?.(stderr)
    return [...ids, undefined, ...(await this.resolve(names.slice(ids.length + 1)))]
  }

  /** Returns a blob's size without reading it, or undefined if the repository has no such blob. */
  async sizeOfBlob(id: Oid): Promise<number | undefined> {
    const { stdout } = await this.git.run(['cat-file', '--batch-check'], asLines([id]))
    const [, type, size] = stdout.toString().split(' ')
    return type === 'blob' ? Number(size) : undefined
  }

  /** Returns the id that a ref holds, even if the repository lacks that object. */
  async storedIdOf(ref: string): Promise<Oid | undefined> {
    const { stdout } = await this.git.run(['rev-parse', '--quiet', '--verify', ref])
    const id = stdout.toString().trim()
    return isOid(id) ? id : undefined
  }

  async refs(patterns: readonly string[]): Promise<Refs> {
    // In `git for-each-ref`, `*` does not match a slash, but in our patterns it does. So git lists
    // the whole folder of each pattern, and the result is filtered here.
    const folders = patterns.map((pattern) => literalPrefix(pattern).replace(/[^/]*$/, ''))
    const args = ['for-each-ref', '--format=%(objectname) %(refname)', '--', ...new Set(folders)]
    return parseRefs(await this.git.lines(args.filter((arg) => arg !== '')), refMatcher(patterns))
  }

  /**
   * Yields the content of each note, older versions included, that pushing the notes commit `tip`
   * would send. `known` lists the commits that the remote has already.
   */
  async *notesAdded(tip: Oid, known: readonly Oid[]): AsyncGenerator<Buffer> {
    await this.objects.flush()
    const lines = await this.git.lines(
      ['rev-list', '--objects', '--missing=allow-any', '--stdin'],
      asLines([tip, ...known.map((id) => `^${id}`)]),
    )
    const blobs = lines.flatMap((line) => {
      const [id = '', path = ''] = line.split(' ')
      return isOid(path.replaceAll('/', '')) ? [id] : []
    })
    for await (const note of this.objects.stream(blobs)) if (note) yield note
  }

  /** In a partial clone, fetches the missing objects that a push of these updates would send. */
  async complete(updates: readonly RefUpdate[]): Promise<void> {
    const promises = /^(?:remote\..*\.promisor|extensions\.partialclone)$/
    if (!this.config.settings.some(({ key }) => promises.test(key))) return
    const revisions = updates.flatMap(({ from, to }) => [to ?? [], from ? `^${from}` : []].flat())
    // Building a pack makes git fetch all missing objects in one request. The pack itself is thrown
    // away.
    const args = ['pack-objects', '--revs', '--stdout', '-q', '--window=0']
    const packer = this.git.start(args, { isPaced: true })
    packer.endInput(asLines(revisions))
    while (await packer.stdout.some());
    const exit = await packer.finish()
    if (exit.code !== 0) throw new GitError(args, exit)
  }

  /**
   * Updates all of the refs or none. Returns false if a ref is no longer at the id that its update
   * expects (`from`).
   */
  async compareAndSwap(updates: readonly RefUpdate[], reflogMessage: string): Promise<boolean> {
    await this.objects.flush()
    const commands = updates.map(({ ref, from, to = '' }) =>
      from === undefined ? `create ${ref}\0${to}\0` : `update ${ref}\0${to}\0${from}\0`,
    )
    try {
      await this.git
        .with({ config: [['core.filesRefLockTimeout', '3000']] })
        .output(['update-ref', '-m', reflogMessage, '-z', '--stdin'], commands.join(''))
      return true
    } catch (error) {
      if (!hasCode(error, 'git')) throw error
      const now = await this.refs(updates.map(({ ref }) => ref))
      if (updates.every(({ ref, from }) => now.get(ref) === from)) throw error
      return false
    }
  }

  close(): Promise<void> {
    return this.objects.close()
  }
}

/**
 * Returns the top folder of the working tree, or the current folder if there is no working tree.
 */
export async function topOf(git: Git): Promise<string> {
  return resolve((await git.run(['rev-parse', '--show-cdup'])).stdout.toString().trim())
}
