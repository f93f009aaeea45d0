import { isGlob, isValidRefName } from '../../notes/ref-names.js'

export const TAGS_PREFIX = 'refs/tags/'

/** Git's own revisions can hold a star too, as `HEAD^{/fix.*}` does. */
export function isTagGlob(revision: string): boolean {
  return isGlob(revision) && isValidRefName(revision.replace(/\[[^\]]+\]|[*?]/g, 'x'))
}

/** A glob for the tags that are named like this one: `v*` for `v2.0`. */
export function globLike(tag: string): string {
  const prefix = /^(\D*)\d/.exec(tag)?.[1]
  return prefix === '' ? '[0-9]*' : `${prefix ?? ''}*`
}
