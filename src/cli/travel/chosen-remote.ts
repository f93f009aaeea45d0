// `gnotes setup` chooses one remote with which a clone syncs its notes on push and pull. The choice
// is stored as a fetch refspec in that remote's settings, so that it survives `git remote rename`
// and ends with `git remote remove`.

import type { GitConfig } from '../../git/config.js'
import { remoteNames, remoteUrls, webUrl } from '../../git/transport/urls.js'
import { ALL_NOTES_REFS, NOTES_PREFIX, refMatcher, shortNotesRef } from '../../notes/ref-names.js'

export const FETCHED_PREFIX = 'refs/gnotes/fetched/'
/**
 * The remote's notes ref `ci` is fetched to `ci.tip`. Git cannot hold both a ref `ci` and a ref
 * `ci/linux`, so without the suffix a fetch would fail once the remote had replaced `ci` by
 * `ci/linux`.
 */
const FETCHED_ENDING = '.tip'
export const NOTES_REFSPEC = `+${ALL_NOTES_REFS}:${FETCHED_PREFIX}*${FETCHED_ENDING}`

/**
 * Returns the ref into which git fetches the remote's notes ref. It lies outside refs/notes/, so
 * that neither `--prune` nor a forced update can destroy local notes.
 */
export function fetchedRefOf(notesRef: string): string {
  return FETCHED_PREFIX + shortNotesRef(notesRef) + FETCHED_ENDING
}

export function notesRefOf(fetchedRef: string): string | undefined {
  if (!fetchedRef.startsWith(FETCHED_PREFIX) || !fetchedRef.endsWith(FETCHED_ENDING))
    return undefined
  return NOTES_PREFIX + fetchedRef.slice(FETCHED_PREFIX.length, -FETCHED_ENDING.length)
}

/** Returns the remote that `gnotes setup` has chosen for the notes, if there is one. */
export function chosenRemote(config: GitConfig): string | undefined {
  return config.subsections('remote', 'fetch').find(({ value }) => value === NOTES_REFSPEC)
    ?.subsection
}

/** Returns the remote that the clone came from, or undefined if that is not clear. */
export function defaultRemote(config: GitConfig): string | undefined {
  const names = remoteNames(config)
  if (names.length === 1) return names[0]
  return [config.get('clone.defaultRemoteName'), 'origin'].find(
    (name) => name !== undefined && names.includes(name),
  )
}

/**
 * Returns the URL to which the hook pushes notes. If the remote has several push URLs, the one that
 * matches its fetch URL is preferred, as the others may be mirrors.
 */
export function hookUrl(config: GitConfig, remote: string): string {
  const { fetch, push } = remoteUrls(config, remote)
  const isSame = (url: string): boolean => (webUrl(url) ?? url) === (webUrl(fetch) ?? fetch)
  return push.find(isSame) ?? push[0] ?? fetch
}

/** Returns the remotes whose fetch refspecs write to this ref. */
export function remotesWriting(config: GitConfig, ref: string): string[] {
  return config
    .subsections('remote', 'fetch')
    .filter(
      ({ value }) => value.includes(':') && refMatcher([value.slice(value.indexOf(':') + 1)])(ref),
    )
    .map(({ subsection }) => subsection)
}
