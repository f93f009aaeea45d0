import type { GitConfig } from './config.js'
import type { SettingPair } from './git.js'
import { nowhere } from './programs.js'

/**
 * Returns the settings that turn off all hooks: the scripts in the hooks folder, and the hooks that
 * git's configuration defines.
 */
export function noHooks(config: GitConfig): SettingPair[] {
  const names = new Set(config.subsections('hook', 'event').map(({ subsection }) => subsection))
  return [
    ['core.hooksPath', nowhere()],
    ...[...names].map((name): SettingPair => [`hook.${name}.enabled`, 'false']),
  ]
}
