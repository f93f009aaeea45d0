import { existsSync, readdirSync, rmdirSync, rmSync } from 'node:fs'
import { dirname } from 'node:path'
import { hookScript, MARK } from './hook-script.js'
import { replaceFile, textAt } from './own-files.js'

const MADE_FOLDER = '# The folder was made for it.'

/**
 * Returns `<hook>.paused`. The hook from version 2 of `gnotes setup` renamed itself to that for the
 * duration of a rebase, and still has that name if the rebase was killed.
 */
export function pausedPath(path: string): string {
  return `${path}.paused`
}

/** Writes the hook's script to the path, and returns whether any file has changed. */
export function writeHookFile(path: string): boolean {
  const earlier = textAt(path) + textAt(pausedPath(path))
  const madeFolder = earlier.includes(MADE_FOLDER) || !existsSync(dirname(path))
  const head = [
    '#!/bin/sh',
    `${MARK} "gnotes setup --undo" takes it out again.`,
    '# It makes git notes travel with push and pull, and never fails a git command.',
    ...(madeFolder ? [MADE_FOLDER] : []),
  ]
  const isChanged = replaceFile(path, `${head.join('\n')}\n\n${hookScript()}`, 0o755)
  return removeHookFile(pausedPath(path)) || isChanged
}

/**
 * Removes the hook's file if `gnotes setup` wrote it. The hooks folder is removed too, if `gnotes
 * setup` created the folder and it is now empty. Returns whether the file was removed.
 */
export function removeHookFile(path: string): boolean {
  const text = textAt(path)
  if (!text.includes(MARK)) return false
  rmSync(path)
  if (text.includes(MADE_FOLDER) && readdirSync(dirname(path)).length === 0)
    rmdirSync(dirname(path))
  return true
}
