import { join } from 'node:path'
import type { GitConfig } from '../../git/config.js'
import { asLines } from '../../git/git.js'
import { defaultNotesRef } from '../../git/notes-settings.js'
import { METRICS_REF, NOTES_PREFIX } from '../../notes/ref-names.js'
import { HOOK_NAME, hookScript, KNOWN_DEFAULT_REF } from './hook-script.js'
import { INCLUDED_SETTINGS, replaceFile } from './own-files.js'

/**
 * The format version of the hook, files and settings that `gnotes setup` puts into a clone.
 * docs/reference/formats.md describes each version.
 */
export const SETUP_VERSION = 3

/**
 * Returns the format version that `gnotes setup` recorded in the clone. Returns undefined if that
 * command never ran here, or wrote version 1, which recorded no number.
 */
export function setupVersion(config: GitConfig): number | undefined {
  const version = config.get('gnotes.version')
  return version === undefined ? undefined : Number(version)
}

export function isHookInSettings(config: GitConfig): boolean {
  return config.get('hook.gnotes.command') !== undefined
}

export function hasDefaultRefChanged(config: GitConfig): boolean {
  return config.get(KNOWN_DEFAULT_REF) !== defaultNotesRef(config, {})
}

/**
 * Writes .git/gnotes/config, which .git/config includes, and returns whether the file has changed.
 */
export function writeIncludedSettings(
  config: GitConfig,
  commonDir: string,
  { holdsHook }: { holdsHook: boolean },
): boolean {
  const text = includedSettings(defaultNotesRef(config, {}), holdsHook)
  return replaceFile(join(commonDir, INCLUDED_SETTINGS), text)
}

function includedSettings(defaultRef: string, holdsHook: boolean): string {
  const hook = [
    '[hook "gnotes"]',
    `\tevent = ${HOOK_NAME}`,
    `\tcommand = ${asValue(`gnotes_hook() {\n${hookScript()}}; gnotes_hook`)}`,
  ]
  return asLines([
    '# Written by "gnotes setup", which will write it again.',
    '[gnotes]',
    `\tversion = ${SETUP_VERSION}`,
    `\tdefaultRef = ${asValue(defaultRef)}`,
    '[notes]',
    `\trewriteRef = ${asValue(asGlob(defaultRef))}`,
    `\t# Every notes ref but ${METRICS_REF}.`,
    ...globsForAllBut(METRICS_REF).map((glob) => `\tdisplayRef = ${glob}`),
    ...(holdsHook ? hook : []),
  ])
}

/**
 * Returns a glob that matches only this ref. Git warns about a configured ref that does not exist
 * yet, but not about a glob that matches nothing.
 */
function asGlob(ref: string): string {
  return `${ref.slice(0, -1)}[${ref.slice(-1)}]`
}

/**
 * Returns globs that match every notes ref except this one and the refs below it. Git's globs
 * cannot exclude a name, so each way to differ from it gets a glob: for `ci`, these are `[!c]*`,
 * `c[!i]*`, `[c]` and `ci[!/]*`.
 */
function globsForAllBut(ref: string): string[] {
  const globs: string[] = []
  for (let end = NOTES_PREFIX.length; end <= ref.length; end++) {
    const start = ref.slice(0, end)
    globs.push(`${start}[!${ref[end] ?? '/'}]*`)
    if (end > NOTES_PREFIX.length && end < ref.length) globs.push(asGlob(start))
  }
  return globs
}

function asValue(text: string): string {
  return `"${text.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"`
}
