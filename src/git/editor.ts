import { spawn } from 'node:child_process'
import type { Git } from './git.js'
import { cannotRunGit, gitPath } from './programs.js'
import { viaShell } from './shell.js'

/** Returns the editor that git would start, or undefined if git finds none. */
export async function findEditor(git: Git): Promise<string | undefined> {
  const { code, stdout } = await git.run(['var', 'GIT_EDITOR'])
  return code === 0 ? stdout.toString().trim() : undefined
}

/** Lets the user edit a file, and returns whether the editor succeeded. */
export function runEditor(git: Git, command: string, file: string): Promise<boolean> {
  const shell = viaShell(git, command)
  const { env } = shell.git
  return new Promise((resolve, reject) => {
    spawn(gitPath(env), [...shell.args, file], { env, stdio: 'inherit' })
      .on('error', (error) => {
        reject(cannotRunGit(error.message))
      })
      .on('exit', (code) => {
        resolve(code === 0)
      })
  })
}
