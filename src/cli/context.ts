import { existsSync } from 'node:fs'
import { Deadline, DEFAULT_TIMEOUT_SECONDS } from '../base/clock.js'
import { GitConfig } from '../git/config.js'
import { Git, GitError } from '../git/git.js'
import { configuredIdentity } from '../git/identity.js'
import { defaultNotesRef } from '../git/notes-settings.js'
import { Repository, topOf } from '../git/repository.js'
import { commitSigner } from '../git/signing.js'
import { idLength, isOid, type Oid } from '../notes/objects.js'
import { checkNotesRef, expandNotesRef, isValidRefName, NOTES_PREFIX } from '../notes/ref-names.js'
import { LocalStore } from '../store/local-store.js'
import type { RemoteStore } from '../store/remote/remote-store.js'
import type { Remote } from '../store/remote/remote.js'
import { Revisions } from '../store/revisions/revisions.js'
import type { NotesStore } from '../store/store.js'
import { openRemote } from './open-remote.js'
import type { GlobalOptions } from './syntax/global-options.js'
import { complain, Exit, fatal, warn } from './terminal.js'

/**
 * By default, the git hook that `gnotes setup` installs may delay a `git push` by at most this
 * long.
 */
const HOOK_TIMEOUT_SECONDS = 5

interface Surroundings {
  repository?: Repository
  /**
   * The top folder of the working tree. It is set only if the subcommand talks to a remote and the
   * current folder has no `.git`, as in a subfolder.
   */
  top?: string | undefined
  /** The reason why the repository in the current folder cannot be used, if it cannot. */
  problem?: string | undefined
}

/**
 * Gives a subcommand access to the notes: those of the local repository or, under `--remote`, those
 * of a remote.
 */
export class CommandContext {
  /**
   * The notes ref from `--ref`, or else the default one. Its name is not validated here, because
   * `gnotes get-ref` must print even an invalid name.
   */
  readonly ref: string
  readonly repository: Repository | undefined
  private deadline: Deadline | undefined
  private knownRevisions: Revisions | undefined
  private openedRemote: Remote | undefined

  static async open(options: GlobalOptions): Promise<CommandContext> {
    const git = new Git({ env: process.env })
    try {
      const repository = await Repository.open(git)
      // Git commands that contact a remote are run in the top folder of the working tree, because
      // relative paths in git's settings start from there.
      const top = options.usesRemote && !existsSync('.git') ? await topOf(git) : undefined
      return new CommandContext(options, git, repository.config, { repository, top })
    } catch (error) {
      if (!(error instanceof GitError)) throw error
      const gitMessage = error.exit.stderr.trimEnd()
      if (options.remote === undefined) throw new Exit(128, gitMessage)
      const problem = (await isOutsideRepository(git))
        ? undefined
        : `The repository here cannot be used: ${gitMessage}`
      if (problem !== undefined) warn(problem)
      return new CommandContext(options, git, await GitConfig.readGlobal(git), { problem })
    }
  }

  private constructor(
    readonly options: GlobalOptions,
    readonly git: Git,
    readonly config: GitConfig,
    private readonly surroundings: Surroundings,
  ) {
    this.repository = surroundings.repository
    this.ref =
      options.ref === undefined ? defaultNotesRef(config, process.env) : expandNotesRef(options.ref)
  }

  get refs(): string[] {
    const { allRefs } = this.options
    return allRefs.length > 0 ? allRefs.map(expandNotesRef) : [this.ref]
  }

  get stoppedBy(): NodeJS.Signals | undefined {
    return this.deadline?.stoppedBy
  }

  get hasPushed(): boolean {
    return this.openedRemote?.hasPushed ?? false
  }

  get isLocal(): boolean {
    return this.options.remote === undefined
  }

  /**
   * Returns the local or remote notes store. If the notes ref has a name that is not allowed, it
   * throws the same error as `git notes`. `verb` names the subcommand in that error.
   */
  async store(verb: string): Promise<NotesStore> {
    const { ref } = this
    if (!ref.startsWith(NOTES_PREFIX))
      throw fatal(`refusing to ${verb} notes in ${ref} (outside of refs/notes/)`)
    if (!this.isLocal) checkNotesRef(ref)
    else if (!this.options.readsOnly && !isValidRefName(ref)) {
      if ((await this.local().repository.resolve([ref]))[0])
        throw fatal(`Cannot use notes ref ${ref}`)
      throw fatal(
        `update_ref failed for ref '${ref}': refusing to update ref with bad name '${ref}'`,
      )
    }
    return this.anyRefStore()
  }

  anyRefStore(): NotesStore {
    return this.isLocal ? this.local() : this.remoteStore()
  }

  local(): LocalStore {
    const { repository, git } = this
    if (!repository) throw fatal('this subcommand needs a local repository; run it inside one')
    const sign = this.options.sign ? commitSigner(git, repository.objects) : undefined
    return new LocalStore(repository, { identity: configuredIdentity(git), sign })
  }

  /** Returns the notes store of the remote that `--remote` names. */
  remoteStore(): RemoteStore {
    return this.remote(this.options.remote ?? '').openStore()
  }

  /**
   * Returns the remote. A gnotes process talks to only one: the first call opens it and starts the
   * `--timeout` countdown. If `onlyUrl` is given, it replaces the remote's configured URLs.
   */
  remote(nameOrUrl: string, onlyUrl?: string): Remote {
    if (this.openedRemote) return this.openedRemote
    const { options, git, config, repository } = this
    const deadline = new Deadline(this.timeoutSeconds)
    this.deadline = deadline
    // Ctrl-C must also end a wait for standard input, so the stream is closed.
    deadline.signal.addEventListener('abort', () => deadline.stoppedBy && process.stdin.destroy())
    const format = repository?.objects.format ?? 'sha1'
    const { top } = this.surroundings
    this.openedRemote = openRemote({
      nameOrUrl,
      onlyUrl,
      options,
      git,
      config,
      top,
      format,
      deadline,
    })
    return this.openedRemote
  }

  revisions(): Revisions {
    return (this.knownRevisions ??= new Revisions({
      checkout: this.repository,
      checkoutProblem: this.surroundings.problem,
      tell: complain,
      remotes: this.isLocal ? [] : [this.remoteStore()],
    }))
  }

  /**
   * Returns the object id for each name, or undefined for a name that cannot be resolved. As in
   * git, a full id is accepted in a local repository even if no such object exists.
   */
  async tryResolve(
    names: readonly string[],
    { mustExist = false } = {},
  ): Promise<(Oid | undefined)[]> {
    if (!this.isLocal) return this.revisions().resolve(names, { mustExist })
    const { repository } = this.local()
    const isFullId = (name: string): boolean =>
      isOid(name) && name.length === idLength(repository.objects.format)
    const named = names.filter((name) => !isFullId(name.toLowerCase()))
    const ids = await repository.resolve(named, (stderr) => {
      throw new Exit(128, stderr.trimEnd())
    })
    let next = 0
    return names.map((name) => (name === named[next] ? ids[next++] : name.toLowerCase()))
  }

  async resolve(name = 'HEAD', options?: { mustExist: boolean }): Promise<Oid> {
    const [id] = await this.tryResolve([name], options)
    if (id === undefined) throw unresolved(name)
    return id
  }

  async commit(name?: string): Promise<Oid> {
    return this.revisions().resolveCommit(await this.resolve(name))
  }

  /** Returns the top of the working tree, which is where git runs its own subcommands. */
  top(): Promise<string> {
    return topOf(this.git)
  }

  waitForPerson<T>(person: () => Promise<T>): Promise<T> {
    return this.deadline?.suspendedFor(person) ?? person()
  }

  async close(): Promise<void> {
    await Promise.all([this.openedRemote?.close(), this.repository?.close()])
    this.deadline?.dispose()
  }

  private get timeoutSeconds(): number {
    const { timeout, isInHook } = this.options
    if (!isInHook) return timeout ?? DEFAULT_TIMEOUT_SECONDS
    return timeout ?? (Number(this.config.get('gnotes.hookTimeout')) || HOOK_TIMEOUT_SECONDS)
  }
}

async function isOutsideRepository(git: Git): Promise<boolean> {
  const { stderr } = await git.with({ env: { LC_ALL: 'C' } }).run(['rev-parse', '--git-dir'])
  return stderr.includes('not a git repository (or any')
}

export function unresolved(name: string): Exit {
  return fatal(`failed to resolve '${name}' as a valid ref.`)
}
