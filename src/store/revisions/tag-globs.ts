import { isGlob, isValidRefName } from '../../notes/ref-names.js'

export const TAGS_PREFIX = 'refs/tags/'

/**
 * Tells whether a revision is a glob for tags, such as `v*`. Not every revision with a `*` is one:
 * `HEAD^{/fix.*}` is git's syntax for searching commit messages.
 */
export function isTagGlob(revision: string): boolean {
  return isGlob(revision) && isValidRefName(revision.replace(/\[[^\]]+\]|[*?]/g, 'x'))
}

/** Returns a glob for the tags that are named like this one: `v*` for `v2.0`. */
export function globLike(tag: string): string {
  const prefix = /^(\D*)\d/.exec(tag)?.[1]
  return prefix === '' ? '[0-9]*' : `${prefix ?? ''}*`
}
