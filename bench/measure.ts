import { existsSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { identity, type Repo } from '../__tests__/rig/repo.js'
import { execute } from '../__tests__/rig/runner.js'
import { World } from '../__tests__/rig/world.js'

const GNU_TIME = '/usr/bin/time'

export interface Measurement {
  seconds: number
  bytes: number
  requests: number
  pushes: number
  /** Seconds that the server spent on the pushes, which no client can avoid. */
  receiving: number
}

/** Prepares one run outside the clock, and returns the run. Its commands start with `wrapper`. */
export type Contender = (wrapper: string[]) => () => Promise<unknown>

export async function inWorld<T>(latency: number, use: (world: World) => Promise<T>): Promise<T> {
  const world = await World.create({ isLivedIn: false })
  Object.assign(world.server, { latency, bitsPerSecond: 200e6 })
  world.server.settings['receive.fsckObjects'] = 'false'
  try {
    return await use(world)
  } finally {
    await world.dispose()
  }
}

/** The contenders take turns, so that a slow minute of the machine hits them all. Returns medians. */
export async function compare(
  { server }: World,
  contenders: Contender[],
  rounds: number,
): Promise<Measurement[]> {
  const samples = contenders.map((): Measurement[] => [])
  for (let round = 0; round < rounds; round++) {
    for (const [index, prepare] of contenders.entries()) {
      const run = prepare([])
      server.reset()
      const start = performance.now()
      await run()
      const seconds = (performance.now() - start) / 1000
      const pushes = server.exchanges.filter(({ step }) => step === 'push')
      const receiving = pushes.reduce((sum, push) => sum + push.serverMilliseconds / 1000, 0)
      samples[index]?.push({
        receiving,
        seconds,
        bytes: server.bytesDown,
        requests: server.count(),
        pushes: pushes.length,
      })
    }
  }
  return samples.flatMap((runs) => runs.sort((a, b) => a.seconds - b.seconds)[rounds >> 1] ?? [])
}

/** The resident size of the largest process, in a run of its own. It needs GNU time. */
export async function peakMemory({ folder }: World, prepare: Contender): Promise<string> {
  if (process.platform !== 'linux' || !existsSync(GNU_TIME)) return 'n/a'
  const file = join(folder, 'memory')
  rmSync(file, { force: true })
  await prepare([GNU_TIME, '-f', '%M', '-a', '-o', file])()
  return size(1024 * Math.max(...readFileSync(file, 'utf8').split('\n').map(Number)))
}

/** Runs a git command of a hand-written recipe, and returns whether it succeeded. */
export async function tryGit(
  world: World,
  repo: Repo,
  args: string[],
  wrapper: string[] = [],
): Promise<boolean> {
  const env = { ...world.env, ...world.credentials, ...identity(Math.floor(Date.now() / 1000)) }
  return (await execute([...wrapper, 'git', ...args], { cwd: repo.path, env })).code === 0
}

export async function recipe(
  world: World,
  repo: Repo,
  steps: string[][],
  wrapper: string[] = [],
): Promise<void> {
  for (const args of steps) {
    if (!(await tryGit(world, repo, args, wrapper))) throw new Error(`git ${args.join(' ')} failed`)
  }
}

export function size(bytes: number): string {
  return bytes < 1e6 ? `${(bytes / 1e3).toFixed(0)} kB` : `${(bytes / 1e6).toFixed(0)} MB`
}

export function time(seconds: number): string {
  return `${seconds.toFixed(seconds < 10 ? 2 : 1)} s`
}

export function ratio(value: Measurement | undefined, to: Measurement | undefined): string {
  const quotient = (value?.seconds ?? NaN) / (to?.seconds ?? NaN)
  return quotient.toFixed(quotient < 0.1 ? 3 : 2)
}

/** Prints a Markdown table's heading, and returns the printer of its rows. */
export function table(title: string, columns: string[]): (...cells: (string | number)[]) => void {
  const row = (...cells: (string | number)[]): void => console.log(`| ${cells.join(' | ')} |`)
  console.log(`\n${title}\n`)
  row(...columns)
  row(...columns.map(() => '---'))
  return row
}
