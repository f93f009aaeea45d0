import { existsSync, readdirSync } from 'node:fs'
import { delimiter, isAbsolute, join, resolve } from 'node:path'

/** Where .ci/run puts the programs that are not Debian's. */
export const TOOL_FOLDERS = ['.ci/tools/node_modules/.bin', '.ci/tools/conda/bin'].map((path) =>
  resolve(path),
)

/** Daemons are off an ordinary user's PATH, and libraries lie in a folder for each architecture. */
const FOLDERS = [
  ...(process.env.PATH ?? '').split(delimiter),
  '/usr/sbin',
  ...TOOL_FOLDERS,
  ...(existsSync('/usr/lib') ? readdirSync('/usr/lib') : [])
    .filter((name) => name.includes('-linux-'))
    .map((name) => join('/usr/lib', name)),
]

/** Tries no `.exe`, so Windows skips these tests: they rely on POSIX tools around the program. */
export function find(program: string): string | undefined {
  const paths = isAbsolute(program) ? [program] : FOLDERS.map((folder) => join(folder, program))
  return paths.find((path) => existsSync(path))
}

export function locate(program: string): string {
  const path = find(program)
  if (path === undefined) throw new Error(`${program} is missing. .ci/run names its package.`)
  return path
}
