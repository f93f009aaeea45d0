import { join } from 'node:path'
import type { GitConfig } from '../../git/config.js'
import { asLines } from '../../git/git.js'
import { defaultNotesRef } from '../../git/notes-settings.js'
import { METRICS_REF, NOTES_PREFIX } from '../../notes/ref-names.js'
import { HOOK_NAME, hookScript, KNOWN_DEFAULT_REF } from './hook-script.js'
import { INCLUDED_SETTINGS, replaceFile } from './own-files.js'

/** The version of what setup leaves in a clone, as docs/formats.md describes it. */
export const SETUP_VERSION = 3

/**
 * Returns the version of the clone's setup, or undefined if the clone is not set up or has version
 * 1, which stored no number.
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

/** Writes the config file that the clone includes, and returns whether the file has changed. */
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
 * cannot exclude a name, so there is one glob for each way in which a name can differ from it.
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
