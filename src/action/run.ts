import { devNull, tmpdir } from 'node:os'
import { defaultNotesRef } from '../git/notes-settings.js'
import { withToken } from '../git/transport/auth.js'
import { GitConfig } from '../git/config.js'
import type { Environment, Git } from '../git/git.js'
import { fixedIdentity, type Identity } from '../git/identity.js'
import type { Repository } from '../git/repository.js'
import { commitSigner } from '../git/signing.js'
import { GitHubApi } from '../github/api.js'
import { eventSubject, idsIn, type WorkflowEvent } from '../github/event.js'
import type { Person } from '../notes/commit-format.js'
import { NotesError, quoted } from '../notes/errors.js'
import { checkObjectCount } from '../notes/limits.js'
import { formatOf, type Oid } from '../notes/objects.js'
import { checkNotesPattern, checkNotesRef, expandNotesRef } from '../notes/ref-names.js'
import type { Authoring } from '../store/authoring.js'
import type { Deadline } from '../store/clock.js'
import { CloneRemote } from '../store/clone-remote.js'
import { Endpoint } from '../store/endpoint.js'
import { LocalStore } from '../store/local-store.js'
import { RemoteStore } from '../store/remote-store.js'
import { Revisions } from '../store/revisions.js'
import { openCheckout } from './checkout.js'
import type { Inputs } from './inputs.js'
import type { Log } from './log.js'

const ACTIONS_BOT: Person = {
  name: 'github-actions[bot]',
  email: '41898282+github-actions[bot]@users.noreply.github.com',
}

export interface Setting {
  env: Environment
  inputs: Inputs
  event: WorkflowEvent
  workspace: string
  log: Log
  deadline: Deadline
  git: Git
}

/** The event has no commit to work on, which is nobody's fault. */
export class NothingToDo extends Error {}

/** One run of the Action: its inputs, and the repository that they point to. */
export class Run {
  readonly env: Environment
  readonly inputs: Inputs
  readonly event: WorkflowEvent
  readonly workspace: string
  readonly log: Log
  readonly serverUrl: string
  readonly repositoryUrl: string
  readonly committer: Person
  readonly endpoint: Endpoint
  readonly store: RemoteStore
  readonly revisions: Revisions
  readonly api: GitHubApi

  static async open(setting: Setting): Promise<Run> {
    const { git, workspace, inputs } = setting
    const checkout = await openCheckout(git, workspace, inputs.path)
    const config =
      checkout?.config ?? (await GitConfig.read(git.with({ env: { GIT_DIR: devNull } })))
    return new Run(setting, checkout, config)
  }

  private constructor(
    { env, inputs, event, workspace, log, deadline, git }: Setting,
    private readonly checkout: Repository | undefined,
    readonly config: GitConfig,
  ) {
    this.env = env
    this.inputs = inputs
    this.event = event
    this.workspace = workspace
    this.log = log
    const repository = inputs.repository ?? event.repository
    if (!repository)
      throw new NotesError('bad-input', 'The input "repository" is unset. Give "owner/name".')
    this.serverUrl = (env.GITHUB_SERVER_URL || 'https://github.com').replace(/\/+$/, '')
    this.repositoryUrl = `${this.serverUrl}/${repository}`
    this.committer = inputs.author ?? ACTIONS_BOT
    this.endpoint = new Endpoint({
      name: repository,
      accessRemedy: accessRemedy(repository, inputs.token),
      clock: deadline,
      log: log.info,
    })
    const vouched = idsIn(event)
    this.store = new RemoteStore({
      git: this.authorized(git.with({ cwd: checkout?.git.options.cwd, config: config.portable() })),
      config,
      url: this.repositoryUrl,
      tempFolder: env.RUNNER_TEMP || tmpdir(),
      format: checkout?.objects.format ?? formatOf(vouched[0] ?? ''),
      endpoint: this.endpoint,
      authoring: this.authoring(fixedIdentity(this.committer)),
      sign: inputs.sign,
      queue: inputs.queue,
      dryRun: inputs.dryRun,
    })
    this.revisions = new Revisions({ checkout, remote: this.store, vouched })
    const url = env.GITHUB_API_URL || 'https://api.github.com'
    this.api = new GitHubApi({
      url,
      token: inputs.token,
      repository,
      clock: deadline,
      signal: deadline.signal,
    })
  }

  /** The `ref` input as full names and globs. */
  refPatterns(): string[] {
    const named = this.inputs.refs.map(expandNotesRef)
    const fallback = defaultNotesRef(this.config, {
      GIT_NOTES_REF: this.env.GIT_NOTES_REF || undefined,
    })
    return (named.length > 0 ? named : [fallback]).map(checkNotesPattern)
  }

  /** The `ref` input, for commands that take one. */
  ref(): string {
    const [ref = '', ...others] = this.refPatterns()
    if (others.length === 0) return checkNotesRef(ref)
    throw new NotesError(
      'bad-input',
      `The input "ref" has ${others.length + 1} lines, and "${this.inputs.command}" takes one ref.`,
    )
  }

  /** The `object` input, or else the commit that the event is about. */
  async objects(options: { mustExist: boolean }): Promise<Oid[]> {
    const { objects } = this.inputs
    if (objects.length > 0) return this.namedObjects(options)
    const subject = eventSubject(this.event)
    if ('none' in subject) throw new NothingToDo(subject.none)
    if ('revision' in subject) return this.revisions.resolve([subject.revision], options)
    return [(await this.api.pullRequest(subject.pullRequest)).head.sha]
  }

  /** The remote as the checkout sees it. Only `fetch` and `sync` write there. */
  cloneRemote(): CloneRemote {
    const { checkout, inputs } = this
    if (!checkout) {
      throw new NotesError(
        'bad-input',
        `"${inputs.command}" needs a checkout, and ${this.workspace} is none. Run actions/checkout first, or set "path".`,
      )
    }
    const sign = inputs.sign ? commitSigner(checkout.git, checkout.objects) : undefined
    const authoring = { ...this.store.options.authoring, sign }
    const git = this.authorized(
      checkout.git.with({ env: { GIT_ALLOW_PROTOCOL: this.env.GIT_ALLOW_PROTOCOL } }),
    )
    return new CloneRemote(
      new LocalStore(checkout, authoring),
      this.endpoint,
      git,
      this.repositoryUrl,
    )
  }

  authoring(identity: Identity): Authoring {
    return { identity, message: this.inputs.commitMessage }
  }

  async close(): Promise<void> {
    await Promise.all([this.store.close(), this.checkout?.close()])
  }

  /** Ranges matter because an input can hold only about 3,000 ids. */
  private async namedObjects(options: { mustExist: boolean }): Promise<Oid[]> {
    const isRange = (line: string): boolean => /^[^:]*\.\./.test(line)
    const { objects } = this.inputs
    const ids = new Set(
      await this.revisions.resolve(
        objects.filter((line) => !isRange(line)),
        options,
      ),
    )
    for (const range of objects.filter(isRange)) {
      for (const { id } of await this.revisions.commitsIn(range)) ids.add(id)
    }
    checkObjectCount(ids.size)
    if (ids.size > 0) return [...ids]
    throw new NotesError(
      'bad-input',
      `The input "object" is ${quoted(objects.join(' '))}, which holds no commit. Check the order of its ends.`,
    )
  }

  private authorized(git: Git): Git {
    const { token } = this.inputs
    const takesToken = token !== '' && /^https?:/.test(this.repositoryUrl)
    return takesToken ? withToken(git, this.repositoryUrl, token) : git
  }
}

function accessRemedy(repository: string, token: string): Record<'read' | 'write', string> {
  const noToken =
    'the input "token" is empty. Check that its secret exists, or leave the input out.'
  if (token === '') return { read: noToken, write: noToken }
  return {
    read: `the token may not read ${repository}. Check "token", and give the job "permissions: contents: write", or "read" if it only reads.`,
    write: `the token may not write to ${repository}. Add "permissions: contents: write" to the job.`,
  }
}
