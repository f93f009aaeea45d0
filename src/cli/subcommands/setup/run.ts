import { existsSync, rmSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fetch } from '../../../commands/fetch.js'
import type { GitConfig } from '../../../git/config.js'
import type { Git } from '../../../git/git.js'
import { defaultNotesRef, privateRefs } from '../../../git/notes-settings.js'
import { Repository, topOf } from '../../../git/repository.js'
import { remoteNames } from '../../../git/transport/urls.js'
import { withoutCredentials } from '../../../git/transport/wording.js'
import { hasHooksInSettings } from '../../../git/version.js'
import { NotesError, quoted } from '../../../notes/errors.js'
import { DEFAULT_NOTES_REF } from '../../../notes/ref-names.js'
import { describeTransfers } from '../../../render/transfers.js'
import type { CommandContext } from '../../context.js'
import { fatal, printAll, warn } from '../../terminal.js'
import { rewritesAllRefs } from '../../travel/added-settings.js'
import { chosenRemote, hookUrl, ownRemote, remotesWriting } from '../../travel/chosen-remote.js'
import {
  CALLED_SCRIPT,
  CALLING_LINES,
  HOOK_NAME,
  LEFTHOOK_LINES,
  PAUSED_ENDING,
} from '../../travel/hook-script.js'
import { findHookSite, type HookSite } from '../../travel/hook-site.js'
import { OWN_FOLDER, SharedRefs } from '../../travel/shared-refs.js'
import { recordExchange, requestForAll } from '../../travel/travel.js'
import { removeFirstHook } from './first-form.js'
import { removeHookFile, writeHookFile } from './hook-file.js'
import { applySettings, removeSettings } from './settings.js'

/** Where the hook goes: a file that git runs, the settings, or nowhere until the person adds a call. */
type Placement = 'file' | 'settings' | 'called'

export async function runSetup(context: CommandContext, named: string | undefined): Promise<void> {
  const local = context.local()
  const { repository } = local
  const { config } = repository
  const remote = remoteToChoose(config, named)
  const site = await findHookSite(repository)
  const placement = await placementAt(site, repository.git)

  const shared = await SharedRefs.open(local, remote ?? '')
  if (rewritesAllRefs(config)) shared.leaveFirstForm()
  if (remote !== (chosenRemote(config) ?? ownRemote(config))) shared.forget()
  const migrated = removeFirstHook(site.commonDir)
  const changes = [
    await applySettings(repository, site.commonDir, remote, {
      holdsHook: placement === 'settings',
    }),
    writeHookFile(join(site.commonDir, CALLED_SCRIPT)),
    placement === 'file' && writeHookFile(site.path),
    placement === 'settings' && removeHookFile(site.path),
    removeHookFile(site.path + PAUSED_ENDING),
  ]
  const isChanged = migrated.length > 0 || changes.includes(true)
  printAll([
    ...migrated,
    ...(isChanged ? [] : ['Nothing to change: this clone is set up.']),
    ...describeTravel(config, remote),
    ...describeHook(site, placement),
  ])
  for (const writer of remotesWriting(config, DEFAULT_NOTES_REF))
    warn(
      `a refspec of ${writer} fetches straight into refs/notes/, which can overwrite or prune your notes. Take it out of remote.${writer}.fetch.`,
    )
  if (remote !== undefined) await fetchFirstNotes(context, remote)
}

export async function undoSetup(repository: Repository): Promise<void> {
  const { commonDir, path } = await findHookSite(repository)
  const own = join(commonDir, 'hooks', HOOK_NAME)
  const changes = [
    ...(await removeSettings(repository)),
    // Lefthook moves aside a hook that is not its own.
    ...[path, own, `${own}.old`, path + PAUSED_ENDING]
      .filter(removeHookFile)
      .map((removed) => `Removed ${removed}.`),
    ...removeFirstHook(commonDir),
  ]
  rmSync(join(commonDir, OWN_FOLDER), { recursive: true, force: true })
  printAll(changes.length > 0 ? changes : ['Nothing to undo.'])
}

/** Undefined in a repository without any. */
function remoteToChoose(config: GitConfig, named: string | undefined): string | undefined {
  const names = remoteNames(config)
  const remote = named ?? chosenRemote(config) ?? ownRemote(config)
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

/** A file comes first: the older git inside a graphical client runs that too, and it can spare a rebase. */
async function placementAt(site: HookSite, git: Git): Promise<Placement> {
  if (site.callsOurs && site.owner !== 'gnotes') return 'called'
  const isFree = site.owner === 'nobody' || site.owner === 'gnotes'
  // Husky's folder, being ignored, is this clone's alone.
  const canHoldFile =
    isFree && (site.isOwnFolder || (await git.run(['check-ignore', '-q', site.path])).code === 0)
  // Husky moves the hooks once the project's packages are installed.
  const awaitsHusky = site.isOwnFolder && existsSync(join(await topOf(git), '.husky'))
  if (canHoldFile && !awaitsHusky) return 'file'
  if (await hasHooksInSettings(git)) return 'settings'
  return canHoldFile ? 'file' : 'called'
}

function describeTravel(config: GitConfig, remote: string | undefined): string[] {
  const shown = `"git log" shows your notes, without the metrics. Those in ${defaultNotesRef(config, {})} follow an amend or a rebase.`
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

function describeHook({ path, owner, callsOurs }: HookSite, placement: Placement): string[] {
  if (placement === 'file') return [`The hook is ${path}.`]
  if (placement === 'settings')
    return [
      "The hook stands in git's settings, beside any others. There it slows down long rebases.",
    ]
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
