import { existsSync, rmSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { NotesError, quoted } from '../../../base/errors.js'
import { fetch } from '../../../commands/fetch.js'
import type { GitConfig } from '../../../git/config.js'
import type { Git } from '../../../git/git.js'
import { defaultNotesRef, privateRefs } from '../../../git/notes-settings.js'
import { Repository, topOf } from '../../../git/repository.js'
import { remoteNames } from '../../../git/transport/urls.js'
import { withoutCredentials } from '../../../git/transport/wording.js'
import { hasHooksInSettings } from '../../../git/version.js'
import { DEFAULT_NOTES_REF, METRICS_REF } from '../../../notes/ref-names.js'
import { describeTransfers } from '../../../render/transfers.js'
import type { CommandContext } from '../../context.js'
import { fatal, printAll, warn } from '../../terminal.js'
import { rewritesAllRefs } from '../../travel/added-settings.js'
import { chosenRemote, hookUrl, defaultRemote, remotesWriting } from '../../travel/chosen-remote.js'
import { pausedPath, removeHookFile, writeHookFile } from '../../travel/hook-file.js'
import { CALLING_LINES, HOOK_NAME, LEFTHOOK_LINES } from '../../travel/hook-script.js'
import { findHookSite, hookPathsOfWorktrees, type HookSite } from '../../travel/hook-site.js'
import { findObstacles, lostHook, rememberObstacles } from '../../travel/obstacles.js'
import { CALLED_SCRIPT, OWN_FOLDER } from '../../travel/own-files.js'
import { SharedRefs } from '../../travel/shared-refs.js'
import { recordExchange, requestForAll } from '../../travel/travel.js'
import { applySettings, removeSettings } from './settings.js'
import { removeVersion1Hook } from './version-1.js'

/**
 * The hook is installed as a file that git runs, or in git's settings. If neither is possible, the
 * person's own hook has to call it.
 */
type Placement = 'file' | 'settings' | 'called'

const PER_WORKTREE =
  'Each worktree has its own such folder. In another one, run "gnotes setup" too, or use "gnotes sync --all".'
const COST = [
  'The hook adds about 10 to 30 ms for each commit of a rebase. On Windows that is unmeasured, and probably much more.',
  'To do without it, run "gnotes setup --undo", and "gnotes sync --all" whenever you want to exchange notes.',
]

export async function runSetup(context: CommandContext, named: string | undefined): Promise<void> {
  const local = context.local()
  const { repository } = local
  const { config } = repository
  const remote = remoteToChoose(config, named)
  const site = await findHookSite(repository)
  const placement = await placementAt(site, repository.git)

  const shared = await SharedRefs.open(local, remote ?? '')
  if (rewritesAllRefs(config)) shared.markUpgradeFromVersion1()
  if (remote !== (chosenRemote(config) ?? defaultRemote(config))) shared.forget()
  const migrated = removeVersion1Hook(site.commonDir)
  const changes = [
    await applySettings(repository, site.commonDir, remote, {
      holdsHook: placement === 'settings',
    }),
    writeHookFile(join(site.commonDir, CALLED_SCRIPT)),
    placement === 'file' && writeHookFile(site.path),
    placement === 'settings' && (await removeHookFiles(repository, site)).length > 0,
  ]
  const isChanged = migrated.length > 0 || changes.includes(true)
  printAll([
    ...migrated,
    ...(isChanged ? [] : ['Nothing to change: this clone is set up.']),
    ...describeTravel(config, remote),
    ...describeHook(site, placement),
    ...COST,
  ])
  await warnOfObstacles(repository.git)
  for (const writer of remotesWriting(config, DEFAULT_NOTES_REF))
    warn(
      `a refspec of ${writer} fetches straight into refs/notes/, which can overwrite or prune your notes. Take it out of remote.${writer}.fetch.`,
    )
  if (remote !== undefined) await fetchFirstNotes(context, remote)
}

/**
 * Warns of everything that keeps the hook from syncing notes in this clone, and records the
 * warnings so that other subcommands do not repeat them. There is no warning for a missing hook, as
 * `gnotes setup` has just printed how to install it.
 */
async function warnOfObstacles(git: Git): Promise<void> {
  const withNewSettings = await Repository.open(git)
  const site = await findHookSite(withNewSettings)
  const obstacles = (await findObstacles(withNewSettings, site)).filter(
    (obstacle) => obstacle !== lostHook(site),
  )
  rememberObstacles(obstacles, site)
  obstacles.forEach(warn)
}

/** Removes our hook file from every place where it may be, and returns the removed paths. */
async function removeHookFiles(repository: Repository, site: HookSite): Promise<string[]> {
  const defaultPath = join(site.commonDir, 'hooks', HOOK_NAME)
  const paths = [site.path, defaultPath, ...(await hookPathsOfWorktrees(repository))]
  // The hook manager lefthook renames a hook that is not its own to `<name>.old`.
  return [`${defaultPath}.old`, ...paths.map(pausedPath), ...paths].filter(removeHookFile)
}

export async function undoSetup(repository: Repository): Promise<void> {
  const site = await findHookSite(repository)
  const { commonDir } = site
  const changes = [
    ...(await removeSettings(repository)),
    ...(await removeHookFiles(repository, site)).map((removed) => `Removed ${removed}.`),
    ...removeVersion1Hook(commonDir),
  ]
  rmSync(join(commonDir, OWN_FOLDER), { recursive: true, force: true })
  printAll(changes.length > 0 ? changes : ['Nothing to undo.'])
}

/**
 * Returns the remote with which the clone will sync its notes, or undefined if it has no remotes.
 */
function remoteToChoose(config: GitConfig, named: string | undefined): string | undefined {
  const names = remoteNames(config)
  const remote = named ?? chosenRemote(config) ?? defaultRemote(config)
  if (remote === undefined ? names.length === 0 : names.includes(remote)) return remote
  const cause =
    named === undefined
      ? 'this clone has several remotes, and no "origin"'
      : `${quoted(withoutCredentials(named))} is no remote of this clone`
  const remedy =
    names.length > 0
      ? `Run "gnotes setup <remote>" with one of: ${names.join(', ')}.`
      : 'Add it with "git remote add".'
  throw fatal(`${cause}. ${remedy}`)
}

/**
 * Decides where to install the hook. A file in .git/hooks is preferred to a `hook.*` entry in git's
 * config, as graphical clients bundle an older git that ignores such entries.
 */
async function placementAt(site: HookSite, git: Git): Promise<Placement> {
  if (site.callsOurs && site.owner !== 'gnotes') return 'called'
  const isFree = site.owner === 'nobody' || site.owner === 'gnotes'
  // In a project that uses the hook manager husky, a hook in .git/hooks would stop running: husky
  // points git at another hooks folder once the project's packages are installed.
  const awaitsHusky = existsSync(join(await topOf(git), '.husky'))
  if (isFree && site.isOwnFolder && !awaitsHusky) return 'file'
  if (await hasHooksInSettings(git)) return 'settings'
  // gnotes writes its hook only into .git/hooks, or into a hooks folder that git ignores, such as
  // husky's. Any other folder may be tracked, or be shared with other repositories.
  const isPrivate =
    site.isOwnFolder || (await git.run(['check-ignore', '-q', site.path])).code === 0
  return isFree && isPrivate ? 'file' : 'called'
}

function describeTravel(config: GitConfig, remote: string | undefined): string[] {
  const shown = `"git log" shows all notes but those in ${METRICS_REF}. Those in ${defaultNotesRef(config, {})} follow an amend or a rebase.`
  if (remote === undefined)
    return [
      shown,
      'There is no remote for notes to travel with. Add one, and run "gnotes setup" again.',
    ]
  const kept = privateRefs(config)
  return [
    `Notes travel with ${remote}, and with no other remote:`,
    `  "git pull" and "git fetch" merge its notes with yours.`,
    `  "git push" to it publishes every notes ref${kept.length > 0 ? ` but ${kept.join(', ')}` : ''} at ${withoutCredentials(hookUrl(config, remote))}.`,
    '  That includes a note on a commit that you have not pushed yet.',
    "  Git's cache in refs/notes/textconv/ is never sent.",
    '  To keep a ref to yourself: git config --add gnotes.private <name>',
    shown,
  ]
}

function describeHook(
  { path, owner, callsOurs, isOwnFolder }: HookSite,
  placement: Placement,
): string[] {
  if (placement === 'file') return [`The hook is ${path}.`, ...(isOwnFolder ? [] : [PER_WORKTREE])]
  if (placement === 'settings') return ["The hook stands in git's settings, beside any others."]
  if (callsOurs) return [`${path} calls the hook.`]
  const [instruction, lines] = {
    lefthook: ['Add this to lefthook-local.yml, and run "lefthook install":', LEFTHOOK_LINES],
    nobody: [`Save this as ${path}, and make it executable:`, `#!/bin/sh\n${CALLING_LINES}`],
    other: [
      `Add these lines to ${path}, right below its first, if it is a shell script:`,
      CALLING_LINES,
    ],
  }[owner === 'gnotes' ? 'other' : owner]
  return [
    '',
    `Notes do not travel yet, as the hooks in ${dirname(path)} are managed elsewhere.`,
    instruction ?? '',
    '',
    lines ?? '',
    '',
  ]
}

async function fetchFirstNotes(context: CommandContext, remote: string): Promise<void> {
  const local = context.local()
  try {
    const { result } = await fetch(local, context.remote(remote), requestForAll(context.config))
    await recordExchange(local, await SharedRefs.open(local, remote), result)
    printAll(describeTransfers(result, { dryRun: false, remote }))
    for (const { reason } of result.leftOut) warn(reason)
  } catch (error) {
    if (!(error instanceof NotesError) || error.code === 'interrupted') throw error
    warn(
      `the notes of ${remote} were not fetched; the next "git pull" tries again. ${error.message}`,
    )
  }
}
