import { lstatSync } from 'node:fs'
import { join, resolve } from 'node:path'
import type { GitConfig } from '../../git/config.js'
import { topOf, type Repository } from '../../git/repository.js'
import { HOOK_NAME, MARK } from './hook-script.js'
import { isHookInSettings } from './included-settings.js'
import { CALLED_SCRIPT, isThere, textAt } from './own-files.js'

const LEFTHOOK_FILES = ['', '.', '.config/'].flatMap((lead) =>
  ['', '-local'].flatMap((kind) =>
    ['yml', 'yaml', 'toml', 'json'].map((ending) => `${lead}lefthook${kind}.${ending}`),
  ),
)

/** Describes where git looks for the hook in this worktree, and what it finds there. */
export interface HookSite {
  commonDir: string
  path: string
  /**
   * Whether the hook lies in the clone's own .git/hooks. Any other folder may be tracked, or be
   * shared with other repositories.
   */
  isOwnFolder: boolean
  owner: 'nobody' | 'gnotes' | 'lefthook' | 'other'
  /** Whether the installed hook, or the config of the hook manager lefthook, calls gnotes' hook. */
  callsOurs: boolean
}

export async function findHookSite({ git }: Repository): Promise<HookSite> {
  const [commonDir = '', folder = ''] = await git.lines([
    'rev-parse',
    '--path-format=absolute',
    '--git-common-dir',
    '--git-path',
    'hooks',
  ])
  const ownFolder = join(commonDir, 'hooks')
  const isLink = lstatSync(ownFolder, { throwIfNoEntry: false })?.isSymbolicLink() ?? false
  const path = join(folder, HOOK_NAME)
  const text = textAt(path)
  const owner = !isThere(path)
    ? 'nobody'
    : text.includes(MARK)
      ? 'gnotes'
      : text.includes('call_lefthook')
        ? 'lefthook'
        : 'other'
  const top = owner === 'lefthook' ? await topOf(git) : undefined
  const callers = top === undefined ? [text] : LEFTHOOK_FILES.map((name) => textAt(join(top, name)))
  return {
    commonDir,
    path,
    isOwnFolder: resolve(folder) === resolve(ownFolder) && !isLink,
    owner,
    callsOurs: callers.some((caller) => caller.includes(CALLED_SCRIPT)),
  }
}

export function runsOurHook({ owner, callsOurs }: HookSite, config: GitConfig): boolean {
  return isHookInSettings(config) || owner === 'gnotes' || callsOurs
}

/**
 * Returns the hook's path in each worktree, if `core.hooksPath` is set. With husky, each worktree
 * has its own folder of hooks.
 */
export async function hookPathsOfWorktrees({ git, config }: Repository): Promise<string[]> {
  const folder = config.get('core.hooksPath')
  if (folder === undefined) return []
  const lines = await git.lines(['worktree', 'list', '--porcelain'])
  const tops = lines.flatMap((line) => /^worktree (.*)/.exec(line)?.[1] ?? [])
  return tops.map((top) => resolve(top, folder, HOOK_NAME))
}
