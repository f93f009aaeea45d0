// Other subcommands call this file in passing, to keep the clone's setup in working order.

import { join } from 'node:path'
import { messageOf } from '../../base/errors.js'
import type { Repository } from '../../git/repository.js'
import { warn } from '../terminal.js'
import { pausedPath, writeHookFile } from './hook-file.js'
import { MARK } from './hook-script.js'
import { findHookSite, type HookSite } from './hook-site.js'
import {
  hasDefaultRefChanged,
  isHookInSettings,
  SETUP_VERSION,
  setupVersion,
  writeIncludedSettings,
} from './included-settings.js'
import { findObstacles, rememberObstacles } from './obstacles.js'
import { CALLED_SCRIPT, textAt } from './own-files.js'

/** Updates the hook of an earlier release, and warns once of anything that stops the hook. */
export async function lookAfterSetup(
  repository: Repository,
  { mayWarn }: { mayWarn: boolean },
): Promise<void> {
  const version = setupVersion(repository.config)
  // A setup from a later release is left alone, as rewriting it would downgrade it.
  if (version === undefined || version > SETUP_VERSION) return
  try {
    const siteBefore = await findHookSite(repository)
    const site = refresh(repository, siteBefore) ? await findHookSite(repository) : siteBefore
    if (mayWarn) rememberObstacles(await findObstacles(repository, site), site).forEach(warn)
  } catch (error) {
    warn(`the hook could not be checked: ${messageOf(error)}. Run "gnotes setup".`)
  }
}

/** Rewrites the outdated files of setup, and returns whether the hook's own file was one. */
function refresh({ config }: Repository, { commonDir, path, owner }: HookSite): boolean {
  const isOld = setupVersion(config) !== SETUP_VERSION
  const isPaused = owner === 'nobody' && textAt(pausedPath(path)).includes(MARK)
  // The script of version 2 is recognised by its text. The clone's version number is not enough, as
  // each worktree may have a hook file of its own.
  const stillPauses = owner === 'gnotes' && textAt(path).includes(pausedPath(''))
  if (isPaused || stillPauses) writeHookFile(path)
  if (isOld) writeHookFile(join(commonDir, CALLED_SCRIPT))
  if (isOld || hasDefaultRefChanged(config))
    writeIncludedSettings(config, commonDir, { holdsHook: isHookInSettings(config) })
  return isPaused || stillPauses
}
