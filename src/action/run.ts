import type { GitConfig } from '../git/config.js'
import type { Environment, Git } from '../git/git.js'
import { fixedIdentity } from '../git/identity.js'
import type { Repository } from '../git/repository.js'
import { commitSigner } from '../git/signing.js'
import { GitHubApi } from '../github/api.js'
import { eventSubject, idsIn, readOnlyReason, type WorkflowEvent } from '../github/event.js'
import { NotesError } from '../notes/errors.js'
import { formatOf } from '../notes/objects.js'
import type { Deadline } from '../store/clock.js'
import type { CloneRemotes } from '../store/clone-remote.js'
import { Connection } from '../store/connection.js'
import type { Access } from '../store/endpoint.js'
import { LocalStore } from '../store/local-store.js'
import type { RemoteStore } from '../store/remote-store.js'
import { Revisions } from '../store/revisions.js'
import { foreignOrigin, openWorkspace, remoteFor, type Workspace } from './checkout.js'
import type { Command, Inputs } from './inputs.js'
import type { Log } from './log.js'
import { Targets } from './targets.js'

const READERS: readonly Command[] = ['show', 'list', 'log', 'fetch', 'compare', 'report']

export interface Setting {
  env: Environment
  inputs: Inputs
  event: WorkflowEvent
  workspace: string
  log: Log
  deadline: Deadline
}

/** The parts of one run of the Action. A command names those that it uses. */
export interface Run extends Setting {
  config: GitConfig
  checkout: Repository | undefined
  targets: Targets
  /** The repository that holds the notes. */
  store: RemoteStore
  storeUrl: string
  /** The event's repository, which has the commits and pull requests. Mostly it is `store`. */
  project: RemoteStore
  projectUrl: string
  revisions: Revisions
  /** Of the event's repository. */
  api: GitHubApi
  /** The store as the checkout sees it. Only `fetch` and `sync` write there. */
  cloneRemotes: () => CloneRemotes
  close: () => Promise<void>
}

interface Hosted {
  /** `owner/name`. */
  name: string
  url: string
  token: string
  tokenInput: 'token' | 'github-token'
}

export async function openRun(setting: Setting, git: Git): Promise<Run> {
  const { env, inputs, event, log, deadline } = setting
  const workspace = await openWorkspace(git, setting.workspace, inputs.path)
  const { checkout, config, problem } = workspace
  if (problem !== undefined)
    log.notice(`${problem}\nGoing on without it, and without its settings.`)

  const [notes, project] = repositoriesOf(setting)
  const toNotes = connect(notes, READERS.includes(inputs.command), setting, workspace)
  const toProject = project === notes ? toNotes : connect(project, true, setting, workspace)
  const subject = eventSubject(event)
  if ('revision' in subject) toProject.store.objects.expect(subject.revision)
  const foreign = checkout && (await foreignOrigin(checkout, [notes.name, project.name], event.sha))
  const revisions = new Revisions({
    checkout,
    isCheckoutForeign: foreign !== undefined,
    checkoutProblem: problem,
    remotes: [...new Set([toProject.store, toNotes.store])],
    vouched: idsIn(event),
    warn: log.warn,
  })
  const api = new GitHubApi({
    url: env.GITHUB_API_URL || 'https://api.github.com',
    token: project.token,
    repository: project.name,
    clock: deadline,
    signal: deadline.signal,
    isReadOnly: readOnlyReason(event) !== undefined,
  })
  let written: Repository | undefined
  return {
    ...{ ...setting, config, checkout, revisions, api },
    ...{
      store: toNotes.store,
      storeUrl: notes.url,
      project: toProject.store,
      projectUrl: project.url,
    },
    targets: new Targets({ inputs, env, config, event, revisions, api }),
    cloneRemotes() {
      // A partial clone may lack the very notes that it is to merge.
      written = ownCheckout(workspace, { foreign, store: notes.name }, setting).through(toNotes.git)
      const sign = inputs.sign ? commitSigner(written.git, written.objects) : undefined
      return toNotes.from(new LocalStore(written, { ...toNotes.store.options.authoring, sign }))
    },
    async close() {
      const open = new Set([toNotes, toProject, checkout, written])
      await Promise.all([...open].map(async (part) => part?.close()))
    },
  }
}

/** The repository of the notes and that of the event: one object, unless `repository` differs. */
function repositoriesOf({ env, inputs, event }: Setting): [Hosted, Hosted] {
  const name = inputs.repository ?? event.repository
  if (!name)
    throw new NotesError('bad-input', 'The input "repository" is unset. Give "owner/name".')
  const server = (env.GITHUB_SERVER_URL || 'https://github.com').replace(/\/+$/, '')
  const notes: Hosted = { name, url: `${server}/${name}`, token: inputs.token, tokenInput: 'token' }
  const own = event.repository
  if (!own || own.toLowerCase() === name.toLowerCase()) return [notes, notes]
  const token = inputs.githubToken || inputs.token
  return [notes, { name: own, url: `${server}/${own}`, token, tokenInput: 'github-token' }]
}

function connect(
  hosted: Hosted,
  readsOnly: boolean,
  { inputs, event, log, deadline }: Setting,
  { git, config, checkout }: Workspace,
): Connection {
  const { name, url, token } = hosted
  const expected: Access[] = readOnlyReason(event) === undefined ? ['read', 'write'] : ['read']
  return new Connection({
    ...{ name, remote: url, token, git, config, readsOnly },
    knownAs: remoteFor(config, name),
    accessRemedy: accessRemedy(hosted),
    mayBeRefusedAtFirst: token === '' ? [] : expected,
    clock: deadline,
    log: log.info,
    format: checkout?.objects.format ?? formatOf(idsIn(event)[0] ?? ''),
    authoring: { identity: fixedIdentity(inputs.author), message: inputs.commitMessage },
    sign: inputs.sign,
    queue: inputs.queue,
    dryRun: inputs.dryRun,
  })
}

/** The checkout, once it is known that `sync` would not publish another repository's notes. */
function ownCheckout(
  { checkout, problem }: Workspace,
  { foreign, store }: { foreign: string | undefined; store: string },
  { inputs, workspace }: Setting,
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

function accessRemedy({ name, token, tokenInput }: Hosted): Record<Access, string> {
  const noToken = `the input "${tokenInput}" is empty. Check that its secret exists, or leave the input out.`
  if (token === '') return { read: noToken, write: noToken }
  return {
    read: `the token may not read ${name}. Check "${tokenInput}", and give the job "permissions: contents: write", or "read" if it only reads.`,
    write: `the token may not write to ${name}. Add "permissions: contents: write" to the job.`,
  }
}
