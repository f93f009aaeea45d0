import { NotesError, quoted } from '../base/errors.js'
import { DEFAULT_NOTES_REF, expandNotesRef, shortNotesRef } from '../notes/ref-names.js'
import { STRATEGIES, type Strategy } from '../notes/strategies.js'
import type { GitConfig } from './config.js'
import type { Environment } from './git.js'

export class BadStrategySetting extends NotesError {
  constructor(
    readonly key: string,
    value: string,
  ) {
    super(
      'bad-input',
      `Git's ${key} is ${quoted(value)}. Set it to one of: ${STRATEGIES.join(', ')}.`,
    )
  }
}

/**
 * Returns the notes ref that applies when none is named. As in git, a short name such as `ci` in
 * GIT_NOTES_REF or `core.notesRef` is not expanded to `refs/notes/ci`.
 */
export function defaultNotesRef(config: GitConfig, env: Environment): string {
  return env.GIT_NOTES_REF ?? config.get('core.notesRef') ?? DEFAULT_NOTES_REF
}

/**
 * Returns the notes refs and globs listed in GIT_NOTES_DISPLAY_REF or `notes.displayRef`. A short
 * name such as `ci` is expanded to `refs/notes/ci`.
 */
export function displayRefs(config: GitConfig, env: Environment): string[] {
  const refs = env.GIT_NOTES_DISPLAY_REF?.split(':') ?? config.all('notes.displayRef')
  return refs
    .filter((ref) => ref !== '')
    .map((ref) => (ref.startsWith('refs/') ? ref : expandNotesRef(ref)))
}

/** Returns the strategy that is configured for merges into this ref, if any. */
export function mergeStrategy(config: GitConfig, ref: string): Strategy | undefined {
  const keys = [`notes.${shortNotesRef(ref)}.mergeStrategy`, 'notes.mergeStrategy']
  const key = keys.find((candidate) => config.get(candidate) !== undefined)
  if (key === undefined) return undefined
  const value = config.get(key) ?? ''
  const strategy = STRATEGIES.find((name) => name === value)
  if (strategy) return strategy
  throw new BadStrategySetting(key, value)
}

/**
 * Returns the names and globs of the notes refs listed in `gnotes.private`. These are not pushed,
 * unless the user asks for one by its name.
 */
export function privateRefs(config: GitConfig): string[] {
  return config.all('gnotes.private').map(expandNotesRef)
}
