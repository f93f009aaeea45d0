import { spawn } from 'node:child_process'
import type { Writable } from 'node:stream'
import type { GitConfig } from './config.js'
import type { Git } from './git.js'
import { gitPath } from './programs.js'
import { viaShell } from './shell.js'

export interface Pager {
  input: Writable
  /** Resolves when the user has left the pager. */
  closed: Promise<void>
}

/** Starts the pager that `git log` would start, if any. */
export async function startPager(git: Git, config: GitConfig): Promise<Pager | undefined> {
  if (config.isOff('pager.log')) return undefined
  const setting = config.get('pager.log')
  const isCommand =
    setting !== undefined &&
    !/^(?:true|yes|on|1)$/i.test(setting) &&
    git.env.GIT_PAGER === undefined
  const command = isCommand ? setting : await git.line(['var', 'GIT_PAGER'])
  if (command === 'cat' || command === '') return undefined
  // If the pager is not installed (exit code 127), `cat` prints the output, as git prints it too.
  // The trap makes the shell survive Ctrl-C, so that only the pager reacts to it.
  const shell = viaShell(git, `trap : INT; ${command}\n[ $? != 127 ] || cat`)
  const env = { LESS: 'FRX', LV: '-c', ...shell.git.env }
  const child = spawn(gitPath(env), shell.args, { env, stdio: ['pipe', 'inherit', 'inherit'] })
  child.stdin.on('error', () => undefined)
  const closed = new Promise<void>((resolve) => {
    child.on('close', resolve).on('error', resolve)
  })
  return { input: child.stdin, closed }
}

/** Returns the escape sequence that git would put before a commit's id, or '' if colour is off. */
export async function commitColour(git: Git, isTerminal: boolean): Promise<string> {
  const isOn = await git.line(['config', '--get-colorbool', 'color.diff', `${isTerminal}`])
  return isOn === 'true' ? git.line(['config', '--get-color', 'color.diff.commit', 'yellow']) : ''
}
