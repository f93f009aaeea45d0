import { spawn, spawnSync } from 'node:child_process'
import { closeSync, mkdtempSync, openSync, readFileSync, writeFileSync } from 'node:fs'
import { createServer, type AddressInfo } from 'node:net'
import { basename, join } from 'node:path'
import { setTimeout as delay } from 'node:timers/promises'
import { locate } from '../locate.js'
import type { Env } from '../repo.js'
import type { World } from '../world.js'

/** Somebody else's server, on loopback, that serves a world's origin as `octo/app`. */
export interface Server {
  url: string
  /** What a client needs to reach it. */
  env: Env
  stop(): Promise<void>
}

export interface Daemon {
  port: number
  /** How many lines of its output match. */
  count(line: RegExp): number
  stop(): Promise<void>
}

/** Starts a program on a free port, and waits until its output says that it listens. */
export async function startDaemon(
  world: World,
  options: { command: (port: number) => string[]; ready: RegExp; env?: Env },
): Promise<Daemon> {
  for (let tries = 1; ; tries++) {
    const port = await freePort()
    const [program = '', ...args] = options.command(port)
    // A file, because nobody empties a pipe while a test waits for a synchronous git.
    const log = join(folderFor(world, basename(program)), 'log')
    const output = openSync(log, 'a')
    const child = spawn(locate(program), args, {
      cwd: world.folder,
      env: { ...world.env, ...options.env },
      stdio: ['ignore', output, output],
    })
    closeSync(output)
    let isRunning = true
    const ended = new Promise((resolve) => child.on('exit', resolve).on('error', resolve)).then(
      () => (isRunning = false),
    )
    const read = () => readFileSync(log, 'utf8')
    const count = (line: RegExp) =>
      read()
        .split('\n')
        .filter((one) => line.test(one)).length
    const stop = async () => {
      child.kill()
      const timer = setTimeout(() => child.kill('SIGKILL'), 5000)
      await ended
      clearTimeout(timer)
    }

    const deadline = Date.now() + 120_000
    while (isRunning && count(options.ready) === 0 && Date.now() < deadline) await delay(20)
    if (isRunning && count(options.ready) > 0) return { port, count, stop }
    await stop()
    // Another process may have taken the port first.
    if (tries === 3 || !/already in use/i.test(read()))
      throw new Error(`${program} did not start:\n${read()}`)
  }
}

async function freePort(): Promise<number> {
  const server = createServer()
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve))
  const { port } = server.address() as AddressInfo
  await new Promise((resolve) => server.close(resolve))
  return port
}

/** The folder that holds `octo/app.git`. */
export function rootOf(world: World): string {
  return join(world.origin.path, '../..')
}

export function folderFor(world: World, name: string): string {
  return mkdtempSync(join(world.folder, `${name}-`))
}

/** Returns the path. */
export function writeLines(path: string, lines: string[]): string {
  writeFileSync(path, `${lines.join('\n')}\n`)
  return path
}

/** Runs a step of the setup, which has to succeed. */
export function runProgram([program = '', ...args]: string[], env: Env): void {
  const { status, stderr, error } = spawnSync(locate(program), args, { env })
  if (status !== 0) throw new Error(`${program} ${args.join(' ')}: ${error ?? stderr}`)
}
