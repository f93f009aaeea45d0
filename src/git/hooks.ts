import type { GitConfig } from './config.js'
import type { SettingPair } from './git.js'
import { nowhere } from './programs.js'

/** The settings that turn off hooks, both those in a folder and those that settings define. */
export function noHooks(config: GitConfig): SettingPair[] {
  const names = new Set(config.subsections('hook', 'event').map(({ subsection }) => subsection))
  return [
    ['core.hooksPath', nowhere()],
    ...[...names].map((name): SettingPair => [`hook.${name}.enabled`, 'false']),
  ]
}
