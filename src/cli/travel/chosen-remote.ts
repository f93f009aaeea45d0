// Which remote a clone's notes travel with. The choice is a refspec in that remote's own settings, so
// that it follows `git remote rename` and goes with `git remote remove`.

import type { GitConfig } from '../../git/config.js'
import { remoteNames, remoteUrls, webUrl } from '../../git/transport/urls.js'
import { ALL_NOTES_REFS, NOTES_PREFIX, refMatcher, shortNotesRef } from '../../notes/ref-names.js'

export const FETCHED_PREFIX = 'refs/gnotes/fetched/'
/** Without an ending, a fetch would fail once the remote had `ci/linux` in place of `ci`. */
const FETCHED_ENDING = '.tip'
export const NOTES_REFSPEC = `+${ALL_NOTES_REFS}:${FETCHED_PREFIX}*${FETCHED_ENDING}`

/** Where a fetch puts the remote's notes ref, out of the reach of `--prune` and of a forced update. */
export function fetchedRefOf(notesRef: string): string {
  return FETCHED_PREFIX + shortNotesRef(notesRef) + FETCHED_ENDING
}

export function notesRefOf(fetchedRef: string): string | undefined {
  if (!fetchedRef.startsWith(FETCHED_PREFIX) || !fetchedRef.endsWith(FETCHED_ENDING))
    return undefined
  return NOTES_PREFIX + fetchedRef.slice(FETCHED_PREFIX.length, -FETCHED_ENDING.length)
}

/** The one that `gnotes setup` has chosen. */
export function chosenRemote(config: GitConfig): string | undefined {
  return config.subsections('remote', 'fetch').find(({ value }) => value === NOTES_REFSPEC)
    ?.subsection
}

/** The one that the clone came from, where that is plain. */
export function ownRemote(config: GitConfig): string | undefined {
  const names = remoteNames(config)
  if (names.length === 1) return names[0]
  return [config.get('clone.defaultRemoteName'), 'origin'].find(
    (name) => name !== undefined && names.includes(name),
  )
}

/** Of several push URLs, a hook serves the one that leads where the notes come from: another may be a mirror. */
export function hookUrl(config: GitConfig, remote: string): string {
  const { fetch, push } = remoteUrls(config, remote)
  const isSame = (url: string): boolean => (webUrl(url) ?? url) === (webUrl(fetch) ?? fetch)
  return push.find(isSame) ?? push[0] ?? fetch
}

/** The remotes whose fetches write to this ref. */
export function remotesWriting(config: GitConfig, ref: string): string[] {
  return config
    .subsections('remote', 'fetch')
    .filter(
      ({ value }) => value.includes(':') && refMatcher([value.slice(value.indexOf(':') + 1)])(ref),
    )
    .map(({ subsection }) => subsection)
}
