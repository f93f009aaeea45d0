// The files that setup keeps in a clone, apart from the hook itself.

import {
  existsSync,
  lstatSync,
  mkdirSync,
  readFileSync,
  renameSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { dirname } from 'node:path'

// These paths are below the folder that all worktrees share.
export const OWN_FOLDER = 'gnotes'
/** The settings that need no undoing one by one. The clone's own settings include this file. */
export const INCLUDED_SETTINGS = `${OWN_FOLDER}/config`
/** A copy of the hook, for other hooks to call. */
export const CALLED_SCRIPT = `${OWN_FOLDER}/hook`
export const SHARED_REFS = `${OWN_FOLDER}/shared.json`
export const SEEN_TIPS = `${OWN_FOLDER}/seen`
export const WARNED_PROBLEMS = `${OWN_FOLDER}/warned`

export function textAt(path: string): string {
  return existsSync(path) && statSync(path).isFile() ? readFileSync(path, 'utf8') : ''
}

/** A broken link counts. */
export function isThere(path: string): boolean {
  return lstatSync(path, { throwIfNoEntry: false }) !== undefined
}

/**
 * Replaces the file in one step, so that a git beside us never finds it missing or half written.
 * Returns whether that has changed it.
 */
export function replaceFile(path: string, text: string, mode = 0o666): boolean {
  if (existsSync(path) && textAt(path) === text) return false
  const draft = `${path}.${process.pid}`
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(draft, text, { mode })
  renameSync(draft, path)
  return true
}
