import type { Deadline } from '../base/clock.js'
import { NotesError } from '../base/errors.js'
import type { GitConfig } from '../git/config.js'
import type { Environment, Git } from '../git/git.js'
import { fixedIdentity } from '../git/identity.js'
import type { Repository } from '../git/repository.js'
import { commitSigner } from '../git/signing.js'
import { GitHubApi } from '../github/api.js'
import { firstPushIn, type WorkflowEvent } from '../github/event.js'
import { formatOf, type Oid } from '../notes/objects.js'
import { LocalStore } from '../store/local-store.js'
import type { Access } from '../store/remote/failure-policy.js'
import type { RemoteStore } from '../store/remote/remote-store.js'
import { Remote } from '../store/remote/remote.js'
import { Revisions } from '../store/revisions/revisions.js'
import { foreignOrigin, openWorkspace, remoteFor, type Workspace } from './checkout.js'
import { pushes } from './input-table.js'
import type { Inputs } from './inputs.js'
import type { Log } from './log.js'
import { warnOfRemoteHead } from './remote-head.js'
import type { StaleNames } from './stale-checkout.js'
import { Targets } from './targets.js'

export interface Invocation {
  env: Environment
  inputs: Inputs
  event: WorkflowEvent
  workspace: string
  log: Log
  deadline: Deadline
}

/** Holds everything that a command may need during one run of the Action. */
export interface Run extends Invocation {
  config: GitConfig
  checkout: Repository | undefined
  targets: Targets
  /** The repository that holds the notes. */
  store: RemoteStore
  storeUrl: string
  /**
   * The repository in which the workflow runs, which has the commits and pull requests. It is the
   * same as `store`, unless the input `repository` puts the notes in a separate repository.
   */
  project: RemoteStore
  projectUrl: string
  revisions: Revisions
  /** The API client for the event's repository. */
  api: GitHubApi
  /** The git remote of the repository that holds the notes. */
  remote: Remote
  /** Opens the notes in the checkout. Only `fetch` and `sync` write there. */
  openLocalStore: () => LocalStore
  close: () => Promise<void>
}

interface HostedRepository {
  /** The repository's `owner/name`. */
  name: string
  url: string
  token: string
  tokenInput: 'token' | 'github-token'
}

export async function openRun(invocation: Invocation, git: Git): Promise<Run> {
  const { env, inputs, event, log, deadline } = invocation
  const workspace = await openWorkspace(git, invocation.workspace, inputs.path)
  const { checkout, config, problem } = workspace
  if (problem !== undefined)
    log.notice(`${problem}\nGoing on without it, and without its settings.`)

  const [notes, project] = repositoriesOf(invocation)
  const notesRemote = remoteOf(notes, !pushes(inputs.command), invocation, workspace)
  const projectRemote =
    project === notes ? notesRemote : remoteOf(project, true, invocation, workspace)
  const store = notesRemote.openStore()
  const projectStore = projectRemote.openStore()
  if (event.commit !== undefined) projectStore.objects.expect(event.commit)
  const foreign = checkout && (await foreignOrigin(checkout, [notes.name, project.name], event.sha))
  let staleNames: StaleNames | undefined
  let remoteHeadCheck: Promise<void> | undefined
  const correctNames = async (names: readonly string[]): Promise<ReadonlyMap<string, Oid>> => {
    if (!checkout && problem === undefined && names.includes('HEAD'))
      await (remoteHeadCheck ??= warnOfRemoteHead(projectStore, event, log.warn))
    if (!checkout || foreign !== undefined) return new Map()
    const { StaleNames } = await import('./stale-checkout.js')
    const { history } = revisions
    staleNames ??= new StaleNames({
      checkout,
      event,
      project: projectStore,
      history,
      warn: log.warn,
    })
    return staleNames.check(names)
  }
  const revisions = new Revisions({
    checkout,
    isCheckoutForeign: foreign !== undefined,
    checkoutProblem: problem,
    remotes: [...new Set([projectStore, store])],
    vouched: event.knownIds,
    firstPush: firstPushIn(event),
    correctNames,
    tell: log.info,
    warn: log.warn,
  })
  const api = new GitHubApi({
    url: env.GITHUB_API_URL || 'https://api.github.com',
    token: project.token,
    repository: project.name,
    clock: deadline,
    signal: deadline.signal,
    isReadOnly: event.readOnlyReason !== undefined,
  })
  let written: Repository | undefined
  return {
    ...invocation,
    config,
    checkout,
    revisions,
    api,
    store,
    storeUrl: notes.url,
    project: projectStore,
    projectUrl: project.url,
    remote: notesRemote,
    targets: new Targets({
      inputs,
      env,
      config,
      event,
      revisions,
      api,
      project: projectStore,
      warn: log.warn,
    }),
    openLocalStore() {
      // Run git with the settings and credentials for the notes' remote, because a partial clone
      // may have to download notes in order to merge them.
      written = ownCheckout(workspace, { foreign, store: notes.name }, invocation).through(
        notesRemote.git,
      )
      const sign = inputs.sign ? commitSigner(written.git, written.objects) : undefined
      return new LocalStore(written, { ...store.options.authoring, sign })
    },
    async close() {
      const open = new Set([notesRemote, projectRemote, checkout, written])
      await Promise.all([...open].map(async (part) => part?.close()))
    },
  }
}

/**
 * Returns the repository that stores the notes, and the repository in which the workflow runs. They
 * are one object, unless the input `repository` puts the notes in a separate repository.
 */
function repositoriesOf({ env, inputs, event }: Invocation): [HostedRepository, HostedRepository] {
  const name = inputs.repository ?? event.repository
  if (!name)
    throw new NotesError('bad-input', 'The input "repository" is unset. Give "owner/name".')
  const server = (env.GITHUB_SERVER_URL || 'https://github.com').replace(/\/+$/, '')
  const notes: HostedRepository = {
    name,
    url: `${server}/${name}`,
    token: inputs.token,
    tokenInput: 'token',
  }
  const eventRepository = event.repository
  if (!eventRepository || !isOtherRepository(name, eventRepository)) return [notes, notes]
  const token = inputs.githubToken || inputs.token
  return [
    notes,
    {
      name: eventRepository,
      url: `${server}/${eventRepository}`,
      token,
      tokenInput: 'github-token',
    },
  ]
}

function isOtherRepository(name: string, eventRepository: string | undefined): boolean {
  return !!eventRepository && eventRepository.toLowerCase() !== name.toLowerCase()
}

function remoteOf(
  hosted: HostedRepository,
  readsOnly: boolean,
  { inputs, event, log, deadline }: Invocation,
  { git, config, checkout }: Workspace,
): Remote {
  const { name, url, token } = hosted
  const expected: Access[] = event.readOnlyReason === undefined ? ['read', 'write'] : ['read']
  return new Remote({
    name,
    nameOrUrl: url,
    token,
    git,
    config,
    readsOnly,
    knownAs: remoteFor(config, name),
    accessRemedy: accessRemedy(hosted, event.repository),
    mayBeRefusedAtFirst: token === '' ? [] : expected,
    clock: deadline,
    log: log.info,
    format: checkout?.objects.format ?? formatOf(event.knownIds[0] ?? ''),
    authoring: { identity: fixedIdentity(inputs.author), message: inputs.commitMessage },
    sign: inputs.sign,
    queue: inputs.queue,
    dryRun: inputs.dryRun,
  })
}

/**
 * Returns the checkout that `fetch` or `sync` works in, and throws if there is none. `sync` also
 * refuses a checkout of an unrelated repository, because it would publish that repository's notes.
 */
function ownCheckout(
  { checkout, problem }: Workspace,
  { foreign, store }: { foreign: string | undefined; store: string },
  { inputs, workspace }: Invocation,
): Repository {
  if (!checkout) {
    const cause = problem ?? `${workspace} is none. Run actions/checkout first, or set "path".`
    throw new NotesError('bad-input', `"${inputs.command}" needs a checkout. ${cause}`)
  }
  if (foreign === undefined || inputs.command !== 'sync') return checkout
  throw new NotesError(
    'bad-input',
    `The checkout is of ${foreign}, and "sync" would publish its notes in ${store}. ` +
      'Set "repository" to the one that is checked out, or "path" to another checkout.',
  )
}

function accessRemedy(
  { name, token, tokenInput }: HostedRepository,
  eventRepository: string | undefined,
): Record<Access, string> {
  const noToken = `the input "${tokenInput}" is empty. Check that its secret exists, or leave the input out.`
  if (token === '') return { read: noToken, write: noToken }
  if (isOtherRepository(name, eventRepository)) {
    const remedy = `"permissions" covers only ${eventRepository}. Check "repository", and set "token" to one that reaches it.`
    return {
      read: `the token may not read ${name}. ${remedy}`,
      write: `the token may not write to ${name}. ${remedy}`,
    }
  }
  return {
    read: `the token may not read ${name}. Check "${tokenInput}", and give the job "permissions: contents: write", or "read" if it only reads.`,
    write: `the token may not write to ${name}. Add "permissions: contents: write" to the job.`,
  }
}
