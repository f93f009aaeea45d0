import { spawn, spawnSync, type ChildProcess } from 'node:child_process'
import type { Readable } from 'node:stream'
import { ByteReader } from '../base/byte-reader.js'
import { messageOf } from '../base/errors.js'
import { cannotRunGit, gitPath, taskkillPath } from './programs.js'

/** A process that cannot be ended is left behind after this long. */
const KILL_WAIT_MS = 3000

export interface Launch {
  cwd?: string | undefined
  env: Record<string, string>
  /** Ends the process and all that it started; waiting on it then throws the signal's reason. */
  signal?: AbortSignal | undefined
  /** Keep the terminal, so that git and ssh can ask for credentials. */
  interactive?: boolean | undefined
  onStderr?: ((chunk: Buffer) => void) | undefined
  /** Its output is read as it comes, so git may be made to wait. */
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
    // Hidden, git and ssh would have no console to ask on.
    const windowsHide = !interactive
    this.child = spawn(gitPath(env), args, { cwd, env, detached: this.ownsGroup, windowsHide })
    this.stdout = new ByteReader(this.child.stdout as Readable, { isPaced })
    // A git that exits early closes its input; its exit code tells the story.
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

  /** As `write`, but waits while git is behind. */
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

  /** Ends the process without asking, and waits until it is gone. */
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
      // It has exited in the meantime.
    }
    // A grandchild outside the group could hold the pipes open for ever.
    for (const stream of this.child.stdio) stream?.destroy()
    setTimeout(() => {
      this.child.unref()
      this.child.emit('close', null)
    }, KILL_WAIT_MS).unref()
  }
}

/** Returns whether it has. */
function killWindowsTree(pid: number): boolean {
  return (
    spawnSync(taskkillPath(), ['/T', '/F', '/PID', `${pid}`], {
      timeout: KILL_WAIT_MS,
      windowsHide: true,
    }).status === 0
  )
}
