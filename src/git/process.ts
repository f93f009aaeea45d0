import { spawn, spawnSync, type ChildProcess } from 'node:child_process'
import type { Readable } from 'node:stream'
import { ByteReader } from '../base/byte-reader.js'
import { messageOf } from '../base/errors.js'
import { cannotRunGit, gitPath, taskkillPath } from './programs.js'

/** We stop waiting for a killed process after this long. */
const KILL_WAIT_MS = 3000

export interface Launch {
  cwd?: string | undefined
  env: Record<string, string>
  /**
   * Aborting this signal ends the process and its children. Waiting for the process then throws the
   * signal's reason.
   */
  signal?: AbortSignal | undefined
  /** Whether the process keeps the terminal, so that git and ssh can ask for credentials. */
  interactive?: boolean | undefined
  onStderr?: ((chunk: Buffer) => void) | undefined
  /**
   * Whether the caller reads the output as it arrives. If so, git is paused while too much output
   * is unread.
   */
  isPaced?: boolean
}

export interface Exit {
  code: number
  stderr: string
}

/** One running git, which can be streamed to and killed. */
export class GitProcess {
  readonly stdout: ByteReader
  private readonly child: ChildProcess
  private readonly ownsGroup: boolean
  private readonly closed: Promise<Exit>
  private launchError: unknown
  private isRunning = true

  constructor(
    args: readonly string[],
    private readonly launch: Launch,
  ) {
    const { cwd, env, signal, interactive, onStderr, isPaced = false } = launch
    signal?.throwIfAborted()
    this.ownsGroup = signal !== undefined && !interactive && process.platform !== 'win32'
    // On Windows, a hidden git or ssh has no console on which to ask for credentials.
    const windowsHide = !interactive
    this.child = spawn(gitPath(env), args, { cwd, env, detached: this.ownsGroup, windowsHide })
    this.stdout = new ByteReader(this.child.stdout as Readable, { isPaced })
    // Writing fails if git has exited early. That error is ignored, since git's exit code reports
    // the failure.
    this.child.stdin?.on('error', () => undefined)
    this.child.on('error', (error) => (this.launchError = error))
    const stderr: Buffer[] = []
    this.child.stderr?.on('data', (chunk: Buffer) => {
      stderr.push(chunk)
      onStderr?.(chunk)
    })
    const kill = (): void => {
      this.kill()
    }
    signal?.addEventListener('abort', kill)
    this.closed = new Promise((resolve) => {
      this.child.on('close', (code) => {
        this.isRunning = false
        signal?.removeEventListener('abort', kill)
        resolve({ code: code ?? 128, stderr: Buffer.concat(stderr).toString() })
      })
    })
  }

  write(data: Buffer | string): void {
    this.child.stdin?.write(data)
  }

  /** Writes to git's input, and waits if git has not yet read the earlier data. */
  async feed(data: Buffer): Promise<void> {
    const { stdin } = this.child
    if (stdin && !stdin.write(data)) await new Promise((resolve) => stdin.write('', resolve))
  }

  endInput(lastInput?: Buffer | string): void {
    this.child.stdin?.end(lastInput)
  }

  /** Closes the input and waits for the exit. */
  async finish(lastInput?: Buffer | string): Promise<Exit> {
    this.endInput(lastInput)
    const exit = await this.closed
    this.launch.signal?.throwIfAborted()
    if (this.launchError) throw cannotRunGit(messageOf(this.launchError))
    return exit
  }

  /** Kills the process, and waits until it is gone. */
  async stop(): Promise<void> {
    this.kill()
    await this.closed
  }

  private kill(): void {
    const { pid } = this.child
    if (pid === undefined || !this.isRunning) return
    try {
      if (this.ownsGroup) process.kill(-pid, 'SIGKILL')
      else if (process.platform !== 'win32' || !killWindowsTree(pid)) this.child.kill()
    } catch {
      // The process has exited in the meantime.
    }
    // A child of git that has left the process group could hold the pipes open for ever.
    for (const stream of this.child.stdio) stream?.destroy()
    setTimeout(() => {
      this.child.unref()
      this.child.emit('close', null)
    }, KILL_WAIT_MS).unref()
  }
}

/** Kills a process and its children on Windows, and returns whether that succeeded. */
function killWindowsTree(pid: number): boolean {
  return (
    spawnSync(taskkillPath(), ['/T', '/F', '/PID', `${pid}`], {
      timeout: KILL_WAIT_MS,
      windowsHide: true,
    }).status === 0
  )
}
