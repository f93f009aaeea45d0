import type { GitConfig } from './config.js'
import type { ConfigEntry } from './git.js'
import { nowhere } from './programs.js'

/** The settings that turn off hooks, both those in a folder and those that settings define. */
export function noHooks(config: GitConfig): ConfigEntry[] {
  const names = new Set(config.subsections('hook', 'event').map(({ subsection }) => subsection))
  return [
    ['core.hooksPath', nowhere()],
    ...[...names].map((name): ConfigEntry => [`hook.${name}.enabled`, 'false']),
  ]
}
