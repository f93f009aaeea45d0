import { randomUUID } from 'node:crypto'
import { accessSync, constants, statSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, isAbsolute, join } from 'node:path'
import { NotesError } from '../base/errors.js'

const IS_WINDOWS = process.platform === 'win32'
const gitBySearchPath = new Map<string, string>()

export function cannotRunGit(cause: string): NotesError {
  return new NotesError(
    'git',
    `Cannot run git: ${cause}. Install git 2.31 or later and put it on the PATH.`,
  )
}

/**
 * Returns the absolute path of git. Given just the name `git`, Windows looks in the working folder
 * first, as does any system with `.` in its PATH. A program named `git` in the checked-out
 * repository would then run, with the GitHub token in its environment.
 */
export function gitPath(env: Readonly<Record<string, string>>): string {
  const name = IS_WINDOWS ? Object.keys(env).find((key) => /^path$/i.test(key)) : 'PATH'
  const searched = env[name ?? ''] ?? '/usr/bin:/bin'
  const path =
    gitBySearchPath.get(searched) ??
    searched
      .split(delimiter)
      .map((folder) => join(folder.replace(/^"(.*)"$/, '$1'), IS_WINDOWS ? 'git.exe' : 'git'))
      .find((candidate) => isAbsolute(candidate) && isProgram(candidate))
  if (path === undefined) throw cannotRunGit('no folder of the PATH holds it')
  gitBySearchPath.set(searched, path)
  return path
}

export function taskkillPath(): string {
  return join(process.env.SystemRoot ?? 'C:\\Windows', 'System32', 'taskkill.exe')
}

/**
 * Returns a path that does not exist, for settings such as `core.hooksPath` that should find
 * nothing. The null device is not used, since Git for Windows fails when given it as a folder.
 */
export function nowhere(): string {
  return join(tmpdir(), `git-notes-none-${randomUUID()}`)
}

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK)
    return statSync(path).isFile()
  } catch {
    return false
  }
}
