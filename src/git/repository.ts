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

  /** Throws git's own complaint where there is no repository. */
  static async open(git: Git): Promise<Repository> {
    const repository = new Repository(git, await GitConfig.read(git))
    // Local settings prove a repository, which saves every run a process.
    if (!repository.config.settings.some(({ scope }) => scope === 'local'))
      await repository.gitDir()
    return repository
  }

  /** This worktree's own folder, as git names it: often relative. */
  gitDir(): Promise<string> {
    return this.git.line(['rev-parse', '--git-dir'])
  }

  /** The same repository, reached with other settings. */
  through(git: Git): Repository {
    return new Repository(git, this.config)
  }

  /** Where its objects are, and the commits at which a shallow clone's history ends. */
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

  /** Whether its refs are files on a disk that takes `CI` for `ci`. */
  get foldsRefCase(): boolean {
    return (
      this.config.isOn('core.ignoreCase') && this.config.get('extensions.refStorage') !== 'reftable'
    )
  }

  /** The folder that all of its worktrees share. */
  commonDir(): Promise<string> {
    return this.git.line(['rev-parse', '--path-format=absolute', '--git-common-dir'])
  }

  /** Whether a tracked file differs from HEAD. It leaves the index as it is. */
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

  /** Whether a shallow fetch has cut the history of one of these commits, or of a notes ref. */
  async hasCutNotes(tips: readonly Oid[]): Promise<boolean> {
    const edge = new Set((await this.storage()).edge)
    if (edge.size === 0) return false
    // Git shows a commit at the edge without its parents.
    const roots = await this.git.lines(
      ['rev-list', '--max-parents=0', '--ignore-missing', '--glob=refs/notes', '--stdin'],
      asLines(tips),
    )
    const atEdge = roots.filter((id) => edge.has(id))
    const commits = await new History(this.objects).load(atEdge)
    return commits.some(({ parents }) => parents.length > 0)
  }

  /** The id of each revision; undefined where git knows none. */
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
    // Git dies on some names, such as an upstream that is not set. The rest still get an answer.
    if (ids.length >= names.length) return ids
    onDeath?.(stderr)
    return [...ids, undefined, ...(await this.resolve(names.slice(ids.length + 1)))]
  }

  /** Undefined unless it is a blob that is here. The blob is not read. */
  async sizeOfBlob(id: Oid): Promise<number | undefined> {
    const { stdout } = await this.git.run(['cat-file', '--batch-check'], asLines([id]))
    const [, type, size] = stdout.toString().split(' ')
    return type === 'blob' ? Number(size) : undefined
  }

  /** What a ref holds, whether or not that object is here. */
  async storedIdOf(ref: string): Promise<Oid | undefined> {
    const { stdout } = await this.git.run(['rev-parse', '--quiet', '--verify', ref])
    const id = stdout.toString().trim()
    return isOid(id) ? id : undefined
  }

  async refs(patterns: readonly string[]): Promise<Refs> {
    // for-each-ref matches whole path components, and its `*` stops at a slash.
    const folders = patterns.map((pattern) => literalPrefix(pattern).replace(/[^/]*$/, ''))
    const args = ['for-each-ref', '--format=%(objectname) %(refname)', '--', ...new Set(folders)]
    return parseRefs(await this.git.lines(args.filter((arg) => arg !== '')), refMatcher(patterns))
  }

  /** Every version of a note that a push of this tip would bring to a remote that has `known`. */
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

  /** Has a partial clone fetch what it lacks of the objects that these updates would send. */
  async complete(updates: readonly RefUpdate[]): Promise<void> {
    const promises = /^(?:remote\..*\.promisor|extensions\.partialclone)$/
    if (!this.config.settings.some(({ key }) => promises.test(key))) return
    const revisions = updates.flatMap(({ from, to }) => [to ?? [], from ? `^${from}` : []].flat())
    // Packing is how git asks for all of them at once. The pack itself is not wanted.
    const args = ['pack-objects', '--revs', '--stdout', '-q', '--window=0']
    const packer = this.git.start(args, { isPaced: true })
    packer.endInput(asLines(revisions))
    while (await packer.stdout.some());
    const exit = await packer.finish()
    if (exit.code !== 0) throw new GitError(args, exit)
  }

  /** Moves all of the refs or none. False if one no longer holds what it held. */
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

/** The top of the working tree; without one, the present folder. */
export async function topOf(git: Git): Promise<string> {
  return resolve((await git.run(['rev-parse', '--show-cdup'])).stdout.toString().trim())
}
