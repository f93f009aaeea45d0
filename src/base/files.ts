import { accessSync, constants, existsSync, lstatSync, mkdirSync, statSync } from 'node:fs'
import { open, rename, rm, writeFile } from 'node:fs/promises'
import nativePaths, { dirname, resolve, type PlatformPath } from 'node:path'
import { messageOf, NotesError, quoted } from './errors.js'

/**
 * Stars are limited because the glob library backtracks: each further star multiplies the time that
 * it takes for a name that nearly fits.
 */
const MAX_STARS_IN_NAME = 6

/**
 * Returns the files that a glob or a folder stands for, sorted. Each path starts as the pattern
 * does.
 */
export async function matchFiles(folder: string, pattern: string): Promise<string[]> {
  // Stars are counted for each alternative in braces, as those are tried one by one.
  if (pattern.split(/[/,]/).some((name) => name.split(/\*+/).length - 1 > MAX_STARS_IN_NAME)) {
    throw new NotesError(
      'bad-input',
      `The glob ${quoted(pattern)} has more than ${MAX_STARS_IN_NAME} stars in one name, and could take hours to match. Use fewer.`,
    )
  }
  const { glob } = await import('tinyglobby')
  const isFolder = (start: string): boolean =>
    existsSync(resolve(folder, start)) && statSync(resolve(folder, start)).isDirectory()
  const { start, rest } = splitPattern(pattern, isFolder)
  const paths = await glob(rest, { cwd: resolve(folder, start), dot: true, ignore: ['**/.git/**'] })
  if (paths.length > 0) return paths.sort().map((found) => start + found)
  throw new NotesError(
    'bad-input',
    `No file matches ${quoted(pattern)} in ${folder}. Check the pattern, and that an earlier step made the files.`,
  )
}

/**
 * Splits a pattern into a literal start and the glob after it. Its first folders are literal as far
 * as they exist, since "Program Files (x86)" is no glob. Its root is always literal, because on
 * Windows no relative path leads to another drive.
 */
export function splitPattern(
  pattern: string,
  isFolder: (path: string) => boolean,
  paths: PlatformPath = nativePaths,
): { start: string; rest: string } {
  const slashed = pattern.replaceAll(paths.sep, '/')
  let start = paths.parse(slashed).root
  const parts = slashed.slice(start.length).split('/')
  while (parts.length > 0 && isFolder(`${start}${parts[0] ?? ''}/`))
    start += `${parts.shift() ?? ''}/`
  return { start, rest: parts.join('/') || '**' }
}

/** Returns the paths that these lines name. A line that names no file is tried as a glob. */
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

export type Chunks = Iterable<Buffer | string> | AsyncIterable<Buffer | string>

/**
 * Returns a function that writes the output file. The path is checked at once, so that a bad one
 * cannot fail the run after the push.
 */
export function prepareOutputFile(
  folder: string,
  path: string,
): (content: Chunks) => Promise<void> {
  const file = resolve(folder, path)
  const explain = (error: unknown): NotesError =>
    error instanceof NotesError
      ? error
      : new NotesError(
          'bad-input',
          `Cannot write the output-file ${quoted(path)}: ${messageOf(error)}. Choose another path.`,
        )
  try {
    mkdirSync(dirname(file), { recursive: true })
    if (existsSync(file) && statSync(file).isDirectory()) throw new Error('it is a folder')
    accessSync(existsSync(file) ? file : dirname(file), constants.W_OK)
  } catch (error) {
    throw explain(error)
  }
  return (content) =>
    writeWhole(file, content).catch((error: unknown) => {
      throw explain(error)
    })
}

/**
 * Writes a temporary file and renames it, so that a failure halfway leaves the old file. A link, a
 * pipe or a file in a read-only folder is written in place.
 */
async function writeWhole(file: string, content: Chunks): Promise<void> {
  const beside = `${file}.${process.pid}.tmp`
  const isPlain = lstatSync(file, { throwIfNoEntry: false })?.isFile() ?? true
  const handle = isPlain ? await open(beside, 'w').catch(() => undefined) : undefined
  if (!handle) return writeFile(file, joined(content))
  try {
    await writeFile(handle, joined(content)).finally(() => handle.close())
    await rename(beside, file)
  } finally {
    await rm(beside, { force: true })
  }
}

/** Joins small chunks into larger ones, as each write costs a system call. */
export async function* joined(content: Chunks): AsyncGenerator<Buffer> {
  let [pieces, size]: [Buffer[], number] = [[], 0]
  for await (const chunk of content) {
    const piece = typeof chunk === 'string' ? Buffer.from(chunk) : chunk
    pieces.push(piece)
    if ((size += piece.length) < 1 << 16) continue
    yield Buffer.concat(pieces)
    ;[pieces, size] = [[], 0]
  }
  if (size > 0) yield Buffer.concat(pieces)
}
