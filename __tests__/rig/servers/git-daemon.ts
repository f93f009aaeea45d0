import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import type { World } from '../world.js'
import { rootOf, startDaemon, type Server } from './server.js'

const GIT_DAEMON = join(execFileSync('git', ['--exec-path']).toString().trim(), 'git-daemon')

export const GIT_DAEMON_PROGRAMS = [GIT_DAEMON]

export interface GitDaemon extends Server {
  /** How often a client has asked for a service, granted or not. */
  requests(service: 'upload-pack' | 'receive-pack'): number
}

export async function startGitDaemon(
  world: World,
  { exported = true, writable = true } = {},
): Promise<GitDaemon> {
  const { port, count, stop } = await startDaemon(world, {
    command: (port) => [
      ...[GIT_DAEMON, '--verbose', '--listen=127.0.0.1', `--port=${port}`],
      `--base-path=${rootOf(world)}`,
      ...(exported ? ['--export-all'] : []),
      ...(writable ? ['--enable=receive-pack'] : []),
    ],
    ready: /Ready to rumble/,
  })
  return {
    url: `git://127.0.0.1:${port}/octo/app`,
    env: {},
    requests: (service) => count(new RegExp(`Request ${service} for`)),
    stop,
  }
}
