import { spawn } from 'node:child_process'
import type { Writable } from 'node:stream'
import type { GitConfig } from './config.js'
import type { Git } from './git.js'
import { gitPath } from './programs.js'
import { viaShell } from './shell.js'

export interface Pager {
  input: Writable
  /** Resolves when the person has left it. */
  closed: Promise<void>
}

/** Starts the pager that `git log` would, if any. */
export async function startPager(git: Git, config: GitConfig): Promise<Pager | undefined> {
  if (config.isOff('pager.log')) return undefined
  const own = config.get('pager.log')
  const isCommand =
    own !== undefined && !/^(?:true|yes|on|1)$/i.test(own) && git.env.GIT_PAGER === undefined
  const command = isCommand ? own : await git.line(['var', 'GIT_PAGER'])
  if (command === 'cat' || command === '') return undefined
  // Where the pager is missing, git prints all the same. A handler keeps Ctrl-C for the pager alone.
  const shell = viaShell(git, `trap : INT; ${command}\n[ $? != 127 ] || cat`)
  const env = { LESS: 'FRX', LV: '-c', ...shell.git.env }
  const child = spawn(gitPath(env), shell.args, { env, stdio: ['pipe', 'inherit', 'inherit'] })
  child.stdin.on('error', () => undefined)
  const closed = new Promise<void>((resolve) => {
    child.on('close', resolve).on('error', resolve)
  })
  return { input: child.stdin, closed }
}

/** The escape that git would put before a commit's id; '' for no colour. */
export async function commitColour(git: Git, isTerminal: boolean): Promise<string> {
  const isOn = await git.line(['config', '--get-colorbool', 'color.diff', `${isTerminal}`])
  return isOn === 'true' ? git.line(['config', '--get-color', 'color.diff.commit', 'yellow']) : ''
}
