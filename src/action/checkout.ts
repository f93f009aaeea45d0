import { existsSync } from 'node:fs'
import { devNull } from 'node:os'
import { join, resolve } from 'node:path'
import { Git, NO_REPOSITORY, type Environment } from '../git/git.js'
import { Repository } from '../git/repository.js'
import { NotesError, quoted } from '../notes/errors.js'

/** Traces that would write settings, and with them the token, to a file or the log. */
const LEAKY_TRACES = /^GIT_TRACE(?:_REDACT|2_ENV_VARS|2_CONFIG_PARAMS)$/

/** The runner's git: no prompts, no hooks, English messages, and none of the inputs. */
export function runnerGit(env: Environment, signal: AbortSignal): Git {
  const inherited = Object.entries(env).filter(
    ([name]) => !name.startsWith('INPUT_') && !LEAKY_TRACES.test(name),
  )
  const own = { LC_ALL: 'C', GIT_TERMINAL_PROMPT: '0', GCM_INTERACTIVE: 'never' }
  const git = new Git({
    env: { ...Object.fromEntries(inherited), ...NO_REPOSITORY, ...own },
    signal,
  })
  return git.with({ config: [['core.hooksPath', devNull]] })
}

/** The checkout at `path`, or else in the workspace if there is one. */
export async function openCheckout(
  git: Git,
  workspace: string,
  path: string | undefined,
): Promise<Repository | undefined> {
  const folder = resolve(workspace, path ?? '.')
  if (!existsSync(join(folder, '.git'))) {
    if (path === undefined || folder === resolve(workspace)) return undefined
    throw new NotesError(
      'bad-input',
      `The input "path" is ${quoted(path)}, and there is no checkout in ${folder}. Give the "path" of actions/checkout, or leave it unset.`,
    )
  }
  return Repository.open(
    git.with({
      cwd: folder,
      env: {
        // Named outright, it may belong to another user, as it often does in a container.
        GIT_DIR: join(folder, '.git'),
        // Looking for an object must not make a partial clone fetch it.
        GIT_NO_LAZY_FETCH: '1',
        GIT_ALLOW_PROTOCOL: 'none',
      },
    }),
  )
}
