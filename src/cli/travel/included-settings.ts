import { join } from 'node:path'
import type { GitConfig } from '../../git/config.js'
import { asLines } from '../../git/git.js'
import { defaultNotesRef } from '../../git/notes-settings.js'
import { METRICS_REF, NOTES_PREFIX } from '../../notes/ref-names.js'
import { HOOK_NAME, hookScript, KNOWN_DEFAULT_REF } from './hook-script.js'
import { INCLUDED_SETTINGS, replaceFile } from './own-files.js'

/** The version of what setup leaves in a clone, as docs/formats.md describes it. */
export const SETUP_VERSION = 3

/** Undefined in a clone that is not set up, or is in the first form. */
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

/** Returns whether that has changed them. */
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

/** Git warns of a ref that does not exist yet, and not of a glob that matches nothing. */
function asGlob(ref: string): string {
  return `${ref.slice(0, -1)}[${ref.slice(-1)}]`
}

/** Git's globs cannot leave a name out, so these match each way to differ from it. Refs below it stay out. */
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
