import { accessSync, constants, existsSync, mkdirSync, statSync, writeFileSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { messageOf, NotesError, quoted } from '../notes/errors.js'

/** The files that a glob, or a folder, stands for: sorted, and relative to `folder`. */
export async function matchFiles(folder: string, pattern: string): Promise<string[]> {
  const { glob } = await import('tinyglobby')
  const slashed = process.platform === 'win32' ? pattern.replaceAll('\\', '/') : pattern
  const paths = await glob(slashed, { cwd: folder, dot: true, ignore: ['**/.git/**'] })
  if (paths.length > 0) return paths.sort()
  throw new NotesError(
    'bad-input',
    `No file matches ${quoted(pattern)} in ${folder}. Check the pattern, and that an earlier step made the files.`,
  )
}

/** A line that names no file is tried as a glob. */
export async function findFiles(folder: string, lines: readonly string[]): Promise<string[]> {
  const paths: string[][] = []
  for (const line of lines) {
    const isGlob = /[*?[{(]/.test(line) && !existsSync(resolve(folder, line))
    paths.push(isGlob ? await matchFiles(folder, line) : [line])
  }
  return paths.flat()
}

export function unreadable(path: string, error: unknown): NotesError {
  if (error instanceof NotesError) return error
  return new NotesError(
    'bad-input',
    `Cannot read the file ${quoted(path)}: ${messageOf(error)}. ` +
      'Give the path of a file that an earlier step made, relative to the workspace.',
  )
}

/** Checks the path at once, so that it cannot fail the run after the push, and returns its writer. */
export function prepareOutputFile(workspace: string, path: string): (content: Buffer) => void {
  const file = resolve(workspace, path)
  const attempt = (step: () => void): void => {
    try {
      step()
    } catch (error) {
      throw new NotesError(
        'bad-input',
        `Cannot write the output-file ${quoted(path)}: ${messageOf(error)}. Choose another path.`,
      )
    }
  }
  attempt(() => {
    mkdirSync(dirname(file), { recursive: true })
    if (existsSync(file) && statSync(file).isDirectory()) throw new Error('it is a folder')
    accessSync(existsSync(file) ? file : dirname(file), constants.W_OK)
  })
  return (content) => {
    attempt(() => {
      writeFileSync(file, content)
    })
  }
}
