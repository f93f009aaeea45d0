import { mkdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { locate } from '../locate.js'
import type { World } from '../world.js'
import { folderFor, runProgram, startDaemon, writeLines, type Server } from './server.js'

export const SSHD_PROGRAMS = ['sshd', 'ssh', 'ssh-keygen', 'libnss_wrapper.so']

export interface SshdOptions {
  /** Protects the client's key. Ssh then asks for it, on a terminal or through SSH_ASKPASS. */
  passphrase?: string
  /** Runs in place of what the client asks for. */
  command?: string
  /** The home folder of the user `git`. */
  home?: string
}

export interface Sshd extends Server {
  port: number
  /** The client's private key. */
  key: string
  /** The client's settings, for `ssh -F`. */
  config: string
  /** How many connections have logged in. Sessions that share one count once. */
  connections(): number
}

/** OpenSSH with one user, `git`, who exists only for this sshd and has the id of whoever runs it. */
export async function startSshd(world: World, options: SshdOptions = {}): Promise<Sshd> {
  const folder = folderFor(world, 'ssh')
  const { passphrase = '', command, home = folder } = options
  const file = (name: string, lines: string[]) => writeLines(join(folder, name), lines)
  const newKey = (name: string, secret: string) => {
    const path = join(folder, name)
    runProgram(['ssh-keygen', '-q', '-t', 'ed25519', '-N', secret, '-f', path], world.env)
    return { path, public: readFileSync(`${path}.pub`, 'utf8').trim() }
  }
  const hostKey = newKey('host-key', '')
  const key = newKey('key', passphrase)
  const [uid, gid] = [process.getuid?.(), process.getgid?.()]
  // As root, sshd insists on a user and an empty folder to drop its privileges into.
  if (uid === 0) mkdirSync('/run/sshd', { recursive: true, mode: 0o755 })
  const users = [`git:x:${uid}:${gid}::${home}:/bin/sh`, 'sshd:x:65533:65533::/run/sshd:/bin/false']

  const settings = file('sshd_config', [
    'ListenAddress 127.0.0.1',
    `HostKey ${hostKey.path}`,
    `AuthorizedKeysFile ${file('authorized_keys', [`restrict ${key.public}`])}`,
    'AuthenticationMethods publickey',
    'PidFile none',
    // The temporary folder above the keys is open to all.
    'StrictModes no',
    // The default drops some connections once ten are logging in.
    'MaxStartups 100',
    // Without it, git speaks protocol version 0.
    'AcceptEnv GIT_PROTOCOL',
    `SetEnv "PATH=${world.env.PATH}" GIT_CONFIG_NOSYSTEM=1`,
    ...(command === undefined ? [] : [`ForceCommand ${command}`]),
  ])
  const { port, count, stop } = await startDaemon(world, {
    command: (port) => ['sshd', '-D', '-e', '-f', settings, '-o', `Port=${port}`],
    ready: /Server listening/,
    env: {
      LD_PRELOAD: locate('libnss_wrapper.so'),
      NSS_WRAPPER_PASSWD: file('passwd', users),
      NSS_WRAPPER_GROUP: file('group', [`git:x:${gid}:`]),
    },
  })

  const config = file('ssh_config', [
    `IdentityFile ${key.path}`,
    'IdentitiesOnly yes',
    `UserKnownHostsFile ${file('known_hosts', [`[127.0.0.1]:${port} ${hostKey.public}`])}`,
    'StrictHostKeyChecking yes',
    // The default exchange costs several times as much, on each of hundreds of connections.
    'KexAlgorithms curve25519-sha256',
  ])
  return {
    url: `ssh://git@127.0.0.1:${port}${world.origin.path}`,
    // Ssh finds ~/.ssh by the user database, so HOME does not keep it from the real one.
    env: { GIT_SSH_COMMAND: `ssh -F '${config}'` },
    port,
    key: key.path,
    config,
    connections: () => count(/^Accepted publickey/),
    stop,
  }
}
