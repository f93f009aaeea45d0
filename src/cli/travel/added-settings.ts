import type { GitConfig } from '../../git/config.js'
import type { SettingPair } from '../../git/git.js'
import { ALL_NOTES_REFS } from '../../notes/ref-names.js'

/**
 * This git setting lists, as `key=value`, each setting that `gnotes setup` has added to the clone,
 * so that `gnotes setup --undo` removes those and no others.
 */
export const ADDED_SETTINGS_KEY = 'gnotes.added'

export function addedSettings(config: GitConfig): SettingPair[] {
  return config.all(ADDED_SETTINGS_KEY).map((setting) => {
    const [key = '', value = ''] = setting.split(/=(.*)/s, 2)
    return [key, value]
  })
}

/**
 * Returns whether the clone still has `notes.rewriteRef=refs/notes/*`, as added by version 1 of
 * `gnotes setup`. It makes git copy the notes of every ref to an amended or rebased commit.
 */
export function rewritesAllRefs(config: GitConfig): boolean {
  return config.all(ADDED_SETTINGS_KEY).includes(`notes.rewriteRef=${ALL_NOTES_REFS}`)
}
