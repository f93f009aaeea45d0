import { existsSync, mkdirSync, readdirSync, rmdirSync, rmSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { hookScript, MARK } from '../../travel/hook-script.js'
import { textAt } from '../../travel/hook-site.js'

const MADE_FOLDER = '# The folder was made for it.'

/** Returns whether that has changed it. */
export function writeHookFile(path: string): boolean {
  const old = textAt(path)
  const madeFolder = old.includes(MADE_FOLDER) || !existsSync(dirname(path))
  const head = [
    '#!/bin/sh',
    `${MARK} "gnotes setup --undo" takes it out again.`,
    ...(madeFolder ? [MADE_FOLDER] : []),
  ]
  const script = `${head.join('\n')}\n${hookScript()}`
  if (script === old) return false
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, script, { mode: 0o755 })
  return true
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
