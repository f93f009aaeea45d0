import { existsSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { NotesError, quoted } from '../base/errors.js'
import { GitConfig } from '../git/config.js'
import { Git, GitError, NO_REPOSITORY, type Environment } from '../git/git.js'
import { noHooks } from '../git/hooks.js'
import { Repository } from '../git/repository.js'
import { remoteNames, remoteUrls } from '../git/transport/urls.js'
import { withoutCredentials } from '../git/transport/wording.js'

/** Matches the environment variables that would make git's trace output reveal the token. */
const LEAKY_TRACES = /^GIT_TRACE(?:_REDACT|2_ENV_VARS|2_CONFIG_PARAMS)$/

/**
 * Describes the job's workspace. A checkout in it is optional: only the commands `fetch` and `sync`
 * need one, and inputs that name a commit by a local name such as HEAD.
 */
export interface Workspace {
  /** Runs git commands, in the checkout if there is one. These commands may contact remotes. */
  git: Git
  config: GitConfig
  checkout?: Repository
  /** The reason why the checkout cannot be used, if there is one and it is broken. */
  problem?: string
}

/**
 * Returns a runner of git commands. Git then never prompts, writes its messages in English, and
 * does not get the `INPUT_*` variables that hold the step's inputs.
 */
export function runnerGit(env: Environment, signal: AbortSignal): Git {
  const inherited = Object.entries(env).filter(
    ([name]) => !name.startsWith('INPUT_') && !LEAKY_TRACES.test(name),
  )
  const overrides = {
    LC_ALL: 'C',
    GIT_TERMINAL_PROMPT: '0',
    GCM_INTERACTIVE: 'never',
    // Without this, Windows would search the checkout first for the programs that git starts.
    NoDefaultCurrentDirectoryInExePath: '1',
  }
  return new Git({
    env: { ...Object.fromEntries(inherited), ...NO_REPOSITORY, ...overrides },
    signal,
  })
}

/**
 * Opens the checkout at `path`. Without a `path`, it opens the one in the workspace, if there is
 * one.
 */
export async function openWorkspace(
  runner: Git,
  workspace: string,
  path: string | undefined,
): Promise<Workspace> {
  const folder = resolve(workspace, path ?? '.')
  if (!existsSync(join(folder, '.git'))) {
    if (folder === resolve(workspace))
      return { git: runner, config: await GitConfig.readGlobal(runner) }
    throw new NotesError(
      'bad-input',
      `The input "path" is ${quoted(path ?? '')}, and there is no checkout in ${folder}. Give the "path" of actions/checkout, or leave it unset.`,
    )
  }
  // With GIT_DIR set, git accepts a checkout that belongs to another user, as is common in a
  // container.
  const git = runner.with({ cwd: folder, env: { GIT_DIR: join(folder, '.git') } })
  try {
    const opened = await Repository.open(git)
    const { config } = opened
    // Looking for an object must not make a partial clone fetch it.
    const env = { GIT_NO_LAZY_FETCH: '1', GIT_ALLOW_PROTOCOL: 'none' }
    return { git, config, checkout: opened.through(git.with({ env, config: noHooks(config) })) }
  } catch (error) {
    if (!(error instanceof GitError)) throw error
    const problem = `The checkout in ${folder} cannot be used: ${error.exit.stderr.trim()}`
    return { git: runner, config: await GitConfig.readGlobal(runner), problem }
  }
}

/** Returns the name of the checkout's remote for this `owner/name`, on any server or mirror. */
export function remoteFor(config: GitConfig, repository: string): string | undefined {
  const names = (url: string): boolean =>
    `/${url.replace(/[:\\]/g, '/').replace(/(?:\/?\.git)?\/*$/, '')}`
      .toLowerCase()
      .endsWith(`/${repository.toLowerCase()}`)
  return remoteNames(config).find((name) =>
    [...config.all(`remote.${name}.url`), remoteUrls(config, name).fetch].some(names),
  )
}

/**
 * Detects a checkout of an unrelated repository. Returns the URL of the checkout's first remote if
 * no remote points to one of `repositories`, and otherwise undefined.
 */
export async function foreignOrigin(
  checkout: Repository,
  repositories: readonly string[],
  eventCommit: string | undefined,
): Promise<string | undefined> {
  const { config } = checkout
  const [first] = remoteNames(config)
  if (first === undefined || repositories.some((name) => remoteFor(config, name))) return undefined
  const url = remoteUrls(config, first).fetch
  // A remote that is a local folder may be the runner's cache of the workflow's repository, under
  // any name. The checkout then counts as related if it has the event's commit.
  const isFolder = url.startsWith('file://') || existsSync(url)
  const [commit] =
    isFolder && eventCommit ? await checkout.resolve([`${eventCommit}^{commit}`]) : []
  return commit === undefined ? withoutCredentials(url) : undefined
}
