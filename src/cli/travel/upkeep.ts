// What gnotes does in passing for a clone that is set up.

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
import { findObstacles, unwarned } from './obstacles.js'
import { CALLED_SCRIPT, textAt } from './own-files.js'

/** Brings an earlier release's hook up to date, and says once what keeps notes from travelling. */
export async function lookAfterSetup(
  repository: Repository,
  { mayWarn }: { mayWarn: boolean },
): Promise<void> {
  const version = setupVersion(repository.config)
  // What a later release has set up is not ours to rewrite.
  if (version === undefined || version > SETUP_VERSION) return
  try {
    const found = await findHookSite(repository)
    const site = refresh(repository, found) ? await findHookSite(repository) : found
    if (mayWarn) unwarned(await findObstacles(repository, site), site).forEach(warn)
  } catch (error) {
    warn(`the hook could not be checked: ${messageOf(error)}. Run "gnotes setup".`)
  }
}

/** Returns whether it has written the file that git runs. */
function refresh({ config }: Repository, { commonDir, path, owner }: HookSite): boolean {
  const isOld = setupVersion(config) !== SETUP_VERSION
  const isPaused = owner === 'nobody' && textAt(pausedPath(path)).includes(MARK)
  // Each worktree may have its own file, so the clone's version does not tell this one's.
  const stillPauses = owner === 'gnotes' && textAt(path).includes(pausedPath(''))
  if (isPaused || stillPauses) writeHookFile(path)
  if (isOld) writeHookFile(join(commonDir, CALLED_SCRIPT))
  if (isOld || hasDefaultRefChanged(config))
    writeIncludedSettings(config, commonDir, { holdsHook: isHookInSettings(config) })
  return isPaused || stillPauses
}
