import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import type { Deadline } from '../base/clock.js'
import type { GitConfig } from '../git/config.js'
import type { Git } from '../git/git.js'
import { configuredIdentity } from '../git/identity.js'
import { SharedLogin } from '../git/transport/shared-login.js'
import { remoteNames } from '../git/transport/urls.js'
import { withoutCredentials } from '../git/transport/wording.js'
import type { ObjectFormat } from '../notes/objects.js'
import { Remote } from '../store/remote/remote.js'
import { watchTransfers } from './progress.js'
import type { GlobalOptions } from './syntax/global-options.js'
import { complain, isOnTerminal } from './terminal.js'

/**
 * gnotes stops retrying after this long if the server has never answered. A mistyped URL is thus
 * reported within 10 seconds, including the pause before the last try.
 */
const FIRST_ANSWER_WITHIN_MS = 2500

export interface RemoteRequest {
  nameOrUrl: string
  onlyUrl: string | undefined
  options: GlobalOptions
  git: Git
  config: GitConfig
  /** The top of the working tree, in which git is run. If undefined, the current folder is used. */
  top: string | undefined
  format: ObjectFormat
  deadline: Deadline
}

/** Opens a remote with the person's own git credentials, and prompts for them at most once. */
export function openRemote({
  nameOrUrl,
  onlyUrl,
  options,
  git,
  config,
  top,
  format,
  deadline,
}: RemoteRequest): Remote {
  const { isInHook, timeout, commitMessage, usesRemote } = options
  const { GIT_ASKPASS, SSH_ASKPASS } = git.env
  const hasAskpass = !!(GIT_ASKPASS ?? config.get('core.askPass') ?? SSH_ASKPASS)
  const mayAsk = !isInHook && (isOnTerminal() || hasAskpass)
  const watch =
    !isInHook && process.stderr.isTTY
      ? watchTransfers({ hasMeter: usesRemote && options.remote === undefined })
      : undefined
  deadline.signal.addEventListener('abort', () => watch?.done())
  // The hook must never hold up a push by prompting for credentials.
  const withoutPrompts = {
    GIT_TERMINAL_PROMPT: '0',
    GCM_INTERACTIVE: 'never',
    SSH_ASKPASS_REQUIRE: 'never',
  }
  const isPathFromHere = !remoteNames(config).includes(nameOrUrl) && existsSync(nameOrUrl)
  const remedy = (verb: string): string =>
    `git's credentials may not ${verb} it. Check them with "git ls-remote".`
  return new Remote({
    ...options,
    config,
    format,
    clock: deadline,
    nameOrUrl: isPathFromHere ? resolve(nameOrUrl) : nameOrUrl,
    urls: onlyUrl === undefined ? undefined : { fetch: onlyUrl, push: [onlyUrl] },
    name: withoutCredentials(nameOrUrl),
    accessRemedy: { read: remedy('read'), write: remedy('write to') },
    // A refused login is retried, as the server may not yet know a token that was just issued.
    // There is no retry in a git hook. Nor is there one if git can prompt, as each try would ask
    // for the password again.
    mayBeRefusedAtFirst: mayAsk || isInHook ? [] : ['read', 'write'],
    firstAnswerWithin: isInHook ? 0 : timeout === undefined ? FIRST_ANSWER_WITHIN_MS : undefined,
    log: isInHook ? () => undefined : complain,
    git: git.with({
      // LC_ALL=C keeps git's messages in English, as gnotes recognises failures by their wording.
      env: { LC_ALL: 'C', ...(isInHook ? withoutPrompts : {}) },
      cwd: top,
      signal: deadline.signal,
      interactive: mayAsk,
      onStderr: watch?.onStderr,
    }),
    login: new SharedLogin(config),
    authoring: { identity: configuredIdentity(git), message: commitMessage },
  })
}
