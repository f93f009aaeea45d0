import { existsSync, readdirSync, rmdirSync, rmSync } from 'node:fs'
import { dirname } from 'node:path'
import { hookScript, MARK } from './hook-script.js'
import { replaceFile, textAt } from './own-files.js'

const MADE_FOLDER = '# The folder was made for it.'

/** The second form's hook took this name during a rebase, and kept it if the rebase was killed. */
export function pausedPath(path: string): string {
  return `${path}.paused`
}

/** Returns whether that has changed anything. */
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

/** Removes the file if it is ours, and the folder if that was made for it. Returns whether it was. */
export function removeHookFile(path: string): boolean {
  const text = textAt(path)
  if (!text.includes(MARK)) return false
  rmSync(path)
  if (text.includes(MADE_FOLDER) && readdirSync(dirname(path)).length === 0)
    rmdirSync(dirname(path))
  return true
}
