// This file keeps the hook and the settings that `gnotes setup` installed up to date. Its code runs
// in the hook, after `gnotes log`, and after each subcommand that writes notes.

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

/**
 * Updates the hook if an older release of gnotes installed it. Also warns, once for each cause, if
 * something keeps the hook from syncing notes.
 */
export async function lookAfterSetup(
  repository: Repository,
  { mayWarn }: { mayWarn: boolean },
): Promise<void> {
  const version = setupVersion(repository.config)
  // If a newer release of gnotes has set up the clone, rewriting its files would downgrade them.
  if (version === undefined || version > SETUP_VERSION) return
  try {
    const siteBefore = await findHookSite(repository)
    const site = refresh(repository, siteBefore) ? await findHookSite(repository) : siteBefore
    if (mayWarn) rememberObstacles(await findObstacles(repository, site), site).forEach(warn)
  } catch (error) {
    warn(`the hook could not be checked: ${messageOf(error)}. Run "gnotes setup".`)
  }
}

/**
 * Rewrites the outdated files among those that `gnotes setup` installed. Returns whether the hook
 * file that git runs was among them.
 */
function refresh({ config }: Repository, { commonDir, path, owner }: HookSite): boolean {
  const isOld = setupVersion(config) !== SETUP_VERSION
  const isPaused = owner === 'nobody' && textAt(pausedPath(path)).includes(MARK)
  // Detect a hook script from version 2 of `gnotes setup` by the text `.paused` in it. The setting
  // `gnotes.version` is no help: all worktrees share it, but each may have its own hook file.
  const stillPauses = owner === 'gnotes' && textAt(path).includes(pausedPath(''))
  if (isPaused || stillPauses) writeHookFile(path)
  if (isOld) writeHookFile(join(commonDir, CALLED_SCRIPT))
  if (isOld || hasDefaultRefChanged(config))
    writeIncludedSettings(config, commonDir, { holdsHook: isHookInSettings(config) })
  return isPaused || stillPauses
}
