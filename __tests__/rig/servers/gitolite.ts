import { mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import type { World } from '../world.js'
import { folderFor, rootOf, runProgram, writeLines, type Server } from './server.js'
import { SSHD_PROGRAMS, startSshd } from './sshd.js'

const SHELL = '/usr/share/gitolite3/gitolite-shell'

export const GITOLITE_PROGRAMS = [...SSHD_PROGRAMS, 'gitolite', SHELL]

export interface Gitolite extends Server {
  /** How often a client has asked to push, granted or not. */
  pushes(): number
}

/**
 * Gitolite behind OpenSSH. `RW` may create and advance refs; only `RW+` may delete them. Its hook
 * then refuses pushes to the origin that come any other way.
 */
export async function startGitolite(
  world: World,
  { permission = 'RW+' }: { permission?: 'R' | 'RW' | 'RW+' } = {},
): Promise<Gitolite> {
  const home = folderFor(world, 'gitolite')
  const gitolite = (...args: string[]) =>
    runProgram(['gitolite', ...args], { ...world.env, HOME: home, USER: 'git' })
  symlinkSync(rootOf(world), join(home, 'repositories'))
  mkdirSync(join(world.origin.path, 'hooks'), { recursive: true })
  gitolite('setup', '--admin', 'admin')
  // A rule without a pattern of its own covers every ref.
  writeLines(join(home, '.gitolite/conf/gitolite.conf'), ['repo octo/app', `${permission} = dev`])
  gitolite('compile')
  gitolite('setup', '--hooks-only')

  const { port, env, stop } = await startSshd(world, { home, command: `${SHELL} dev` })
  const logs = join(home, '.gitolite/logs')
  const log = () => readdirSync(logs).map((name) => readFileSync(join(logs, name), 'utf8'))
  return {
    url: `ssh://git@127.0.0.1:${port}/octo/app`,
    env,
    pushes: () => log().join('').split('SOC=git-receive-pack').length - 1,
    stop,
  }
}
