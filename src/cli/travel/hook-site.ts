import { existsSync, lstatSync, readFileSync, statSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { Repository, topOf } from '../../git/repository.js'
import { warn } from '../terminal.js'
import { chosenRemote } from './chosen-remote.js'
import { CALLED_SCRIPT, HOOK_NAME, MARK } from './hook-script.js'

const HOOK_SETTING = 'hook.gnotes.command'
const LEFTHOOK_FILES = ['', '.', '.config/'].flatMap((lead) =>
  ['', '-local'].flatMap((kind) =>
    ['yml', 'yaml', 'toml', 'json'].map((ending) => `${lead}lefthook${kind}.${ending}`),
  ),
)

/** Where this worktree's git looks for the hook, and what it finds there. */
export interface HookSite {
  commonDir: string
  path: string
  /** It is the clone's own folder. Another may be tracked, or serve other repositories. */
  isOwnFolder: boolean
  owner: 'nobody' | 'gnotes' | 'lefthook' | 'other'
  /** Somebody else's hook that calls ours. */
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

export async function isHookInPlace(repository: Repository): Promise<boolean> {
  if (repository.config.get(HOOK_SETTING) !== undefined) return true
  const { owner, callsOurs } = await findHookSite(repository)
  return owner === 'gnotes' || callsOurs
}

/** A hook manager that comes later can move the hooks, and nothing of ours runs to tell of it. */
export async function warnIfHookIsLost(repository: Repository): Promise<void> {
  if (chosenRemote(repository.config) === undefined || (await isHookInPlace(repository))) return
  warn(
    'notes do not travel with git push and git pull, as git does not run our hook here. Run "gnotes setup".',
  )
}

export function textAt(path: string): string {
  return existsSync(path) && statSync(path).isFile() ? readFileSync(path, 'utf8') : ''
}

/** A broken link counts. */
export function isThere(path: string): boolean {
  return lstatSync(path, { throwIfNoEntry: false }) !== undefined
}
