import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'

/** A hook manager and a shell or two may stand between git and us. */
const MOST_ANCESTORS = 12

interface Running {
  parent: number
  args: string[]
}

/** The arguments of the `git push` that has started us, which git tells no hook. Windows has no way. */
export function outerPushArguments(): string[] {
  for (let pid = process.ppid, left = MOST_ANCESTORS; pid > 1 && left > 0; left--) {
    const { parent, args } = inspect(pid) ?? { parent: 0, args: [] }
    const start = /(?:^|\/)git-push$/.test(args[0] ?? '') ? 0 : args.indexOf('push')
    if (/(?:^|\/)git(?:-push)?$/.test(args[0] ?? '') && start >= 0) return args.slice(start + 1)
    pid = parent
  }
  return []
}

export function saysDryRun(args: readonly string[]): boolean {
  let isDry = false
  for (let index = 0; index < args.length && args[index] !== '--'; index++) {
    const arg = args[index] ?? ''
    if (/^--(?:no-)?dr/.test(arg)) isDry = !arg.startsWith('--no-')
    // What follows -o is its value.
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
