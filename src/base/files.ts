import { accessSync, constants, existsSync, lstatSync, mkdirSync, statSync } from 'node:fs'
import { open, rename, rm, writeFile } from 'node:fs/promises'
import nativePaths, { dirname, resolve, type PlatformPath } from 'node:path'
import { messageOf, NotesError, quoted } from './errors.js'

/**
 * The most `*` wildcards that one file or folder name in a glob may have. The glob library
 * backtracks, so each further `*` multiplies the time spent on a name that almost matches.
 */
const MAX_STARS_IN_NAME = 6

/**
 * Returns the files that match a glob or lie below a folder, sorted. The paths keep the pattern's
 * leading folders: `../out/*.xml` gives `../out/a.xml`.
 */
export async function matchFiles(folder: string, pattern: string): Promise<string[]> {
  // Count the stars in each name of the path. Commas split too, so `{a*,b*}` counts as one star,
  // not two: the glob library tries such alternatives one by one.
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
 * Splits a pattern such as `out/*.xml` into a literal path, `out/`, and a glob, `*.xml`. Leading
 * folders that exist are taken literally, so "Program Files (x86)" is not read as a glob. A root
 * such as `D:/` is always literal, because on Windows no relative path leads to another drive.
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

/**
 * Expands a list of paths and globs, one in each of `lines`, into paths. An item with wildcards
 * counts as a glob only if no file has exactly that name.
 */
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
 * Returns a function that writes the file named by the `output-file` option. The path is checked
 * right away, so that a bad path fails the command before any notes are pushed.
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
