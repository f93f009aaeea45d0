// An obstacle is anything that keeps the hook of `gnotes setup` from syncing notes on push and
// pull, such as a removed refspec.

import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { shellWord } from '../../base/shell-word.js'
import type { GitConfig } from '../../git/config.js'
import { asLines } from '../../git/git.js'
import { topOf, type Repository } from '../../git/repository.js'
import { remoteNames } from '../../git/transport/urls.js'
import { refMatcher } from '../../notes/ref-names.js'
import { chosenRemote } from './chosen-remote.js'
import { runsOurHook, type HookSite } from './hook-site.js'
import { replaceFile, textAt, WARNED_PROBLEMS } from './own-files.js'

/**
 * Returns a warning for each thing that keeps the hook from syncing notes in this clone. Each
 * warning names a command that the user can run to sync them.
 */
export async function findObstacles(repository: Repository, site: HookSite): Promise<string[]> {
  const { git, config } = repository
  return [
    ...(runsOurHook(site, config) ? [] : [lostHook(site)]),
    ...obstaclesInSettings(config),
    ...(existsSync(join(await topOf(git), '.jj')) ? [JUJUTSU] : []),
  ]
}

const JUJUTSU =
  'jj runs no git hooks, so "jj git fetch" and "jj git push" move no notes, and jj warns of our refspec. ' +
  'Run "gnotes setup --undo", and then "gnotes sync --all" whenever you want to exchange notes.'

/**
 * Returns the warning for a worktree in which git does not run our hook. This happens when a hook
 * manager moves the hooks, and with husky, which gives each worktree a folder of its own.
 */
export function lostHook({ path }: HookSite): string {
  return (
    `notes do not travel with git push and git pull here, as ${path} is not our hook. ` +
    'Run "gnotes setup" in this worktree, or "gnotes sync --all" to exchange notes by hand.'
  )
}

function obstaclesInSettings(config: GitConfig): string[] {
  const remote = chosenRemote(config)
  if (remote === undefined) {
    if (remoteNames(config).length === 0) return []
    return [
      'notes do not travel with git push and git pull, as no remote has our refspec; "git remote set-branches" removes it. ' +
        'Run "gnotes setup" again, or "gnotes sync --all" to exchange notes by hand.',
    ]
  }
  const sources = config
    .all(`remote.${remote}.fetch`)
    .map((refspec) => refspec.replace(/^\+|:.*/g, ''))
  if (refMatcher(sources)('refs/heads/any-new-branch')) return []
  return [
    `this clone fetches only some branches of ${remote}, so a push of any other branch sends no notes. ` +
      `Run "gnotes sync --all" after such a push, or fetch all branches: git remote set-branches --add ${shellWord(remote)} '*'`,
  ]
}

/**
 * Records that the user has been shown these warnings, and returns the ones that are new. A warning
 * whose cause goes away and comes back counts as new.
 */
export function rememberObstacles(obstacles: readonly string[], site: HookSite): string[] {
  const path = join(site.commonDir, WARNED_PROBLEMS)
  // The file lists the warnings already shown, one on each line. Each line starts with the hook's
  // path, as worktrees may have different hooks, and so different warnings.
  const lineOf = (obstacle: string): string => `${site.path}\t${obstacle}`
  const warned = textAt(path).split('\n').filter(Boolean)
  const ofOtherWorktrees = warned.filter((line) => !line.startsWith(lineOf('')))
  const lines = [...ofOtherWorktrees, ...obstacles.map(lineOf)]
  if (lines.length + warned.length > 0) replaceFile(path, asLines(lines))
  return obstacles.filter((obstacle) => !warned.includes(lineOf(obstacle)))
}
