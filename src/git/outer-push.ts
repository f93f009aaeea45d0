import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'

/**
 * How many parent processes are inspected. A hook manager and a shell or two may stand between git
 * and this process.
 */
const MOST_ANCESTORS = 12

interface Running {
  parent: number
  args: string[]
}

/**
 * Returns the arguments of the `git push` that started this process, which git does not pass to
 * hooks. They cannot be read on Windows, so there the result is empty.
 */
export function outerPushArguments(): string[] {
  for (const command of outerGits()) {
    const args = argumentsOfPush(command)
    if (args) return args
  }
  return []
}

/**
 * Whether this process was started by a git command other than `git push`, such as
 * `git update-ref`. Returns false if no git is found among the parent processes.
 */
export function isStartedByOtherThanPush(): boolean {
  const [nearest] = outerGits()
  return nearest !== undefined && argumentsOfPush(nearest) === undefined
}

/** Yields the command lines of the git processes among our parent processes, nearest first. */
function* outerGits(): Generator<string[]> {
  for (let pid = process.ppid, left = MOST_ANCESTORS; pid > 1 && left > 0; left--) {
    const { parent, args } = inspect(pid) ?? { parent: 0, args: [] }
    if (/(?:^|\/)git(?:-push)?$/.test(args[0] ?? '')) yield args
    pid = parent
  }
}

function argumentsOfPush([program = '', ...args]: readonly string[]): string[] | undefined {
  if (program.endsWith('git-push')) return args
  return args.includes('push') ? args.slice(args.indexOf('push') + 1) : undefined
}

export function saysDryRun(args: readonly string[]): boolean {
  let isDry = false
  for (let index = 0; index < args.length && args[index] !== '--'; index++) {
    const arg = args[index] ?? ''
    if (/^--(?:no-)?dr/.test(arg)) isDry = !arg.startsWith('--no-')
    // In a group of short options, an `n` after `o` is part of the value of `-o`, and does not mean
    // a dry run.
    else if (/^-[^-o]*n/.test(arg)) isDry = true
    if (/^(?:-[^-o]*o|--push-option|--repo|--receive-pack|--exec)$/.test(arg)) index++
  }
  return isDry
}

function inspect(pid: number): Running | undefined {
  try {
    const status = readFileSync(`/proc/${pid}/status`, 'utf8')
    const args = readFileSync(`/proc/${pid}/cmdline`, 'utf8').split('\0')
    return { parent: Number(/^PPid:\s*(\d+)/m.exec(status)?.[1]), args }
  } catch {
    if (!existsSync('/bin/ps')) return undefined
    const { stdout } = spawnSync('/bin/ps', ['-ww', '-o', 'ppid=', '-o', 'args=', '-p', `${pid}`], {
      encoding: 'utf8',
    })
    const [parent, ...args] = stdout.trim().split(/\s+/)
    return { parent: Number(parent), args }
  }
}
