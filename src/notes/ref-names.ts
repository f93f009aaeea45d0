import { NotesError, quoted } from '../base/errors.js'

export const NOTES_PREFIX = 'refs/notes/'
export const QUEUE_PREFIX = 'refs/notes-queue/'
export const ALL_NOTES_REFS = 'refs/notes/*'
export const DEFAULT_NOTES_REF = 'refs/notes/commits'
export const METRICS_REF = 'refs/notes/metrics'
/**
 * Git caches the output of textconv filters below this prefix. For an encrypted file, that output
 * is its plaintext.
 */
const CACHE_PREFIX = 'refs/notes/textconv/'
export const ALL_CACHE_REFS = `${CACHE_PREFIX}*`

/** Returns the full name of a notes ref, as `git notes --ref <name>` expands it. */
export function expandNotesRef(name: string): string {
  if (name.startsWith(NOTES_PREFIX)) return name
  return name.startsWith('notes/') ? `refs/${name}` : NOTES_PREFIX + name
}

export function shortNotesRef(ref: string): string {
  return ref.startsWith(NOTES_PREFIX) ? ref.slice(NOTES_PREFIX.length) : ref
}

/** Whether the name passes the rules of `git check-ref-format`. */
export function isValidRefName(ref: string): boolean {
  // eslint-disable-next-line no-control-regex -- git forbids control characters
  if (/[\x00-\x20\x7f~^:?*[\\]|\.\.|@\{|\.$/.test(ref)) return false
  return ref.split('/').every((part) => part !== '' && !/^\.|\.lock$/.test(part))
}

export function isGlob(pattern: string): boolean {
  return /[*?[]/.test(pattern)
}

/** Returns the part of a name or glob that every match starts with. */
export function literalPrefix(pattern: string): string {
  return pattern.replace(/[*?[].*/s, '')
}

/** Matches names and globs as git does for refs: `*` crosses slashes. */
export function refMatcher(
  patterns: readonly string[],
  { ignoreCase = false } = {},
): (ref: string) => boolean {
  let groups = 0
  const sources = patterns.map((pattern) => {
    const [first = '', ...others] = partsBetweenStars(pattern)
    const last = others.pop()
    // In a glob such as `a*b*c`, the first `b` found is as good as any later one. A lookahead with
    // a backreference commits to it, so the regular expression does not backtrack to try the
    // others.
    const middle = others.map((part) => `(?=(.*?${part}))(?:\\${++groups})`)
    return last === undefined ? first : `${first}${middle.join('')}.*${last}`
  })
  try {
    const expression = new RegExp(`^(?:${sources.join('|')})$`, ignoreCase ? 'i' : '')
    return (ref) => expression.test(ref)
  } catch {
    const given = quoted(patterns.join(' '))
    throw new NotesError('bad-input', `${given} has a range in [] that is out of order.`)
  }
}

/** Splits a glob at its stars, and returns each part as the source of a regular expression. */
function partsBetweenStars(glob: string): string[] {
  const parts: string[] = []
  let part = ''
  for (const [token] of glob.matchAll(/\[[!^]?[^\]\\]+\]|\*+|./gs)) {
    if (token.startsWith('*')) {
      parts.push(part)
      part = ''
    } else if (token === '?') part += '.'
    else if (token.length > 1) part += token.replace(/^\[!/, '[^')
    else part += token.replace(/[.+^${}()|[\]\\]/, '\\$&')
  }
  return [...parts, part]
}

/** Returns a full ref name or glob once it is known to be well formed and below refs/notes/. */
export function checkNotesPattern(pattern: string): string {
  const fail = (cause: string): never => {
    throw new NotesError(
      'bad-input',
      `${quoted(pattern)} cannot be a notes ref: ${cause}. Use a name such as "ci" or "refs/notes/ci".`,
    )
  }
  if (!pattern.startsWith(NOTES_PREFIX)) fail(`it is outside ${NOTES_PREFIX}`)
  if (shortNotesRef(pattern).startsWith('-')) fail('its name starts with "-"')
  if (!isValidRefName(pattern.replace(/\[[^\]]+\]|[*?]/g, 'x'))) {
    fail('git allows no spaces, "..", empty parts or any of ~^:\\ in a ref name')
  }
  return pattern
}

/**
 * Checks a notes ref like `checkNotesPattern`, and also refuses a glob. Commands that work on
 * exactly one ref use this.
 */
export function checkNotesRef(ref: string): string {
  if (!isGlob(checkNotesPattern(ref))) return ref
  throw new NotesError('bad-input', `${quoted(ref)} is a glob, and this command takes one ref.`)
}

export function isMetricsRef(ref: string): boolean {
  return ref === METRICS_REF || ref.startsWith(`${METRICS_REF}/`)
}

/**
 * Whether the ref is one of git's textconv caches. Case is ignored, as a disk that ignores case may
 * have spelled the folder differently.
 */
export function isCacheRef(ref: string): boolean {
  return ref.toLowerCase().startsWith(CACHE_PREFIX)
}

/** Leaves out git's textconv caches, except any that `patterns` names in full. */
export function withoutCaches<Tip>(
  refs: ReadonlyMap<string, Tip>,
  patterns: readonly string[],
): Map<string, Tip> {
  return new Map([...refs].filter(([ref]) => !isCacheRef(ref) || patterns.includes(ref)))
}

/** Returns the ref if `patterns` is a single name and no glob, and otherwise undefined. */
export function soleRef(patterns: readonly string[]): string | undefined {
  return patterns.length === 1 && !patterns.some(isGlob) ? patterns[0] : undefined
}
