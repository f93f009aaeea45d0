import { devNull } from 'node:os'
import { GitConfig } from '../git/config.js'
import type { Environment, Git } from '../git/git.js'
import { fixedIdentity } from '../git/identity.js'
import { commitSigner } from '../git/signing.js'
import { GitHubApi } from '../github/api.js'
import { idsIn, type WorkflowEvent } from '../github/event.js'
import { NotesError } from '../notes/errors.js'
import { formatOf } from '../notes/objects.js'
import type { Deadline } from '../store/clock.js'
import type { CloneRemote } from '../store/clone-remote.js'
import { Connection } from '../store/connection.js'
import { LocalStore } from '../store/local-store.js'
import type { RemoteStore } from '../store/remote-store.js'
import { Revisions } from '../store/revisions.js'
import { openCheckout } from './checkout.js'
import type { Inputs } from './inputs.js'
import type { Log } from './log.js'
import { Targets } from './targets.js'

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
  targets: Targets
  store: RemoteStore
  revisions: Revisions
  api: GitHubApi
  repositoryUrl: string
  /** The remote as the checkout sees it. Only `fetch` and `sync` write there. */
  cloneRemote: () => CloneRemote
  close: () => Promise<void>
}

export async function openRun(setting: Setting, git: Git): Promise<Run> {
  const { env, inputs, event, workspace, log, deadline } = setting
  const { token } = inputs
  const checkout = await openCheckout(git, workspace, inputs.path)
  const config = checkout?.config ?? (await GitConfig.read(git.with({ env: { GIT_DIR: devNull } })))
  const repository = inputs.repository ?? event.repository
  if (!repository)
    throw new NotesError('bad-input', 'The input "repository" is unset. Give "owner/name".')
  const serverUrl = (env.GITHUB_SERVER_URL || 'https://github.com').replace(/\/+$/, '')
  const repositoryUrl = `${serverUrl}/${repository}`
  const vouched = idsIn(event)
  const authoring = { identity: fixedIdentity(inputs.author), message: inputs.commitMessage }
  const connection = new Connection({
    ...inputs,
    name: repository,
    remote: repositoryUrl,
    accessRemedy: accessRemedy(repository, token),
    clock: deadline,
    log: log.info,
    git: git.with({ cwd: checkout?.git.options.cwd }),
    config,
    format: checkout?.objects.format ?? formatOf(vouched[0] ?? ''),
    readsOnly: false,
    authoring,
  })
  const { store } = connection
  const revisions = new Revisions({ checkout, remote: store, vouched })
  const url = env.GITHUB_API_URL || 'https://api.github.com'
  const api = new GitHubApi({ url, token, repository, clock: deadline, signal: deadline.signal })
  return {
    ...{ ...setting, config, store, revisions, api, repositoryUrl },
    targets: new Targets({ inputs, env, config, event, revisions, api }),
    cloneRemote() {
      if (!checkout) {
        throw new NotesError(
          'bad-input',
          `"${inputs.command}" needs a checkout, and ${workspace} is none. Run actions/checkout first, or set "path".`,
        )
      }
      const sign = inputs.sign ? commitSigner(checkout.git, checkout.objects) : undefined
      return connection.from(
        new LocalStore(checkout, { ...authoring, sign }),
        checkout.git.with({ env: { GIT_ALLOW_PROTOCOL: env.GIT_ALLOW_PROTOCOL } }),
      )
    },
    async close() {
      await Promise.all([connection.close(), checkout?.close()])
    },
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
