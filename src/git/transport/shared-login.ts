import { existsSync, mkdtempSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { shellWord } from '../../base/shell-word.js'
import type { GitConfig } from '../config.js'
import type { Git } from '../git.js'
import { removeQuietly } from '../scratch.js'
import { viaShell } from '../shell.js'
import type { Route } from './route.js'
import { isSsh } from './urls.js'

/**
 * How long the shared SSH connection or the cached password is kept. `close` normally ends both
 * sooner, so this matters only if our process is killed.
 */
const LIFETIME_SECONDS = 300

/**
 * Lets all of a run's git processes share one login, so that a person is asked once: one SSH
 * connection, or a password that git's own cache keeps in memory. Both need Unix sockets.
 */
export class SharedLogin {
  private readonly endings: (() => Promise<void>)[] = []

  constructor(private readonly config: GitConfig) {}

  share(route: Route): Route {
    if (process.platform === 'win32') return route
    const { git, url, isHttp } = route
    if (isHttp) return git.options.interactive ? { ...route, git: this.cachePassword(git) } : route
    return isSsh(url) ? { ...route, git: this.multiplex(git) } : route
  }

  async close(): Promise<void> {
    await Promise.all(this.endings.map((end) => end()))
  }

  private cachePassword(git: Git): Git {
    const socket = this.socket(git, (path) => `git credential-cache --socket ${path} exit`)
    return git.with({
      config: [['credential.helper', `cache --timeout ${LIFETIME_SECONDS} --socket ${socket}`]],
    })
  }

  private multiplex(git: Git): Git {
    const { GIT_SSH_COMMAND, GIT_SSH, GIT_SSH_VARIANT } = git.env
    const ssh = GIT_SSH_COMMAND ?? this.config.get('core.sshCommand') ?? shellWord(GIT_SSH ?? 'ssh')
    const variant = GIT_SSH_VARIANT ?? this.config.get('ssh.variant') ?? 'auto'
    if (!['auto', 'ssh'].includes(variant) || /plink|putty/i.test(ssh)) return git
    const socket = this.socket(git, (path) => `${ssh} -S ${path} -O exit host`)
    const options = `-o ControlMaster=auto -o ControlPath=${socket} -o ControlPersist=${LIFETIME_SECONDS} -o SendEnv=GIT_PROTOCOL`
    // This wrapper adds the options for sharing a connection only if `ssh -G` prints
    // `controlmaster`, as only OpenSSH does. If it also prints `controlpath`, the user already
    // shares connections, and nothing is added.
    const command = `f() { case "$(${ssh} -G "$@" 2>/dev/null </dev/null)" in *'\ncontrolpath '*) ;; *controlmaster*) set -- ${options} "$@" ;; esac; ${ssh} "$@"; }; f`
    const isOpenSsh = /^(?:\S*\/)?ssh(?:\s|$)/.test(ssh)
    return git.with({
      env: { GIT_SSH_COMMAND: command, GIT_SSH_VARIANT: isOpenSsh ? 'ssh' : variant },
    })
  }

  /**
   * Returns a path for a socket in a private folder, and registers the command that closes the
   * socket. The path is short, as sockets require, and needs no quoting.
   */
  private socket(git: Git, endCommand: (path: string) => string): string {
    const folder = mkdtempSync(
      join(/^[\w./-]{1,60}$/.test(tmpdir()) ? tmpdir() : '/tmp', 'git-notes-'),
    )
    const path = join(folder, 's')
    this.endings.push(async () => {
      const ender = viaShell(
        git.with({ signal: AbortSignal.timeout(3000), onStderr: undefined }),
        endCommand(path),
      )
      if (existsSync(path)) await ender.git.run(ender.args).catch(() => undefined)
      await removeQuietly(folder)
    })
    return path
  }
}
