import type { GitConfig } from '../../git/config.js'
import type { SettingPair } from '../../git/git.js'
import { ALL_NOTES_REFS } from '../../notes/ref-names.js'

/** Lists what setup has added, as `key=value`, so that undoing takes out that and nothing else. */
export const RECORD = 'gnotes.added'

export function addedSettings(config: GitConfig): SettingPair[] {
  return config.all(RECORD).map((entry) => {
    const [key = '', value = ''] = entry.split(/=(.*)/s, 2)
    return [key, value]
  })
}

/** The first form of setup had git copy the notes of every ref to a rewritten commit. */
export function rewritesAllRefs(config: GitConfig): boolean {
  return config.all(RECORD).includes(`notes.rewriteRef=${ALL_NOTES_REFS}`)
}
