// `gnotes setup` keeps these files in a clone's .git folder, besides the hook itself.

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

// These paths are relative to the git folder that all worktrees share.
export const OWN_FOLDER = 'gnotes'
/**
 * This file holds settings of `gnotes setup`. As .git/config just includes it, `--undo` need not
 * remove those settings one by one.
 */
export const INCLUDED_SETTINGS = `${OWN_FOLDER}/config`
/** This file is a copy of the hook's script, for other hooks to call. */
export const CALLED_SCRIPT = `${OWN_FOLDER}/hook`
export const SHARED_REFS = `${OWN_FOLDER}/shared.json`
export const SEEN_TIPS = `${OWN_FOLDER}/seen`
export const WARNED_PROBLEMS = `${OWN_FOLDER}/warned`

export function textAt(path: string): string {
  return existsSync(path) && statSync(path).isFile() ? readFileSync(path, 'utf8') : ''
}

/** Returns whether anything is at this path, even a broken symbolic link. */
export function isThere(path: string): boolean {
  return lstatSync(path, { throwIfNoEntry: false }) !== undefined
}

/**
 * Replaces the file in one step, so that a git that runs at the same time never finds it missing or
 * half written. Returns whether the content has changed.
 */
export function replaceFile(path: string, text: string, mode = 0o666): boolean {
  if (existsSync(path) && textAt(path) === text) return false
  const draft = `${path}.${process.pid}`
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(draft, text, { mode })
  renameSync(draft, path)
  return true
}
