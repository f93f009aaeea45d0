import { spawn } from 'node:child_process'
import { testWith } from './programs.js'
import { identity, type Env } from './repo.js'
import { GNOTES } from './runner.js'
import type { World } from './world.js'

/** Gnotes, as a word for a shell. */
export const GNOTES_COMMAND = `"${process.execPath}" "${GNOTES}"`

/** `test`, for one that needs a terminal. Only the `script` of Linux takes our options. */
export function terminalTest(programs: readonly string[] = []) {
  return testWith(['script', '/proc/self', ...programs])
}

export interface Session {
  env?: Env
  /** What a person types, each time that this shows at the end of the screen. */
  answers?: [prompt: RegExp, typed: string][]
  /** Gets the keyboard. */
  onStart?: (type: (keys: string) => void) => void
}

/** Runs a shell command on a real pseudo-terminal. `screen` has all that it showed. */
export function onTerminal(
  world: World,
  command: string,
  { env, answers = [], onStart }: Session = {},
): Promise<{ code: number | null; screen: string }> {
  const child = spawn('script', ['-qec', command, '/dev/null'], {
    cwd: world.work.path,
    env: { ...world.env, ...identity(), TERM: 'xterm', GIT_TERMINAL_PROMPT: '1', ...env },
  })
  let screen = ''
  child.stdout.on('data', (chunk) => {
    screen += chunk
    const answer = answers.find(([prompt]) => prompt.test(screen))
    if (answer) child.stdin.write(`${answer[1]}\n`)
  })
  onStart?.((keys) => child.stdin.write(keys))
  return new Promise((resolve) =>
    child.on('close', (code) => resolve({ code, screen: screen.replaceAll('\r', '') })),
  )
}
