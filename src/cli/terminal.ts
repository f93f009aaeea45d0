import type { Writable } from 'node:stream'
import { NotesError } from '../base/errors.js'
import { joined, type Chunks } from '../base/files.js'
import { readWithinLimit, type NoteFile } from '../commands/note-files.js'
import type { SizeCheck } from '../notes/limits.js'

const KILLED_BY_SIGPIPE = 141
const MAX_LIST_BYTES = 50 * 1024 * 1024

/** Throwing this error ends the run with its exit code, and prints its message unchanged. */
export class Exit extends Error {
  constructor(
    readonly code: number,
    message = '',
  ) {
    super(message)
  }
}

export function fatal(message: string): Exit {
  return new Exit(128, `fatal: ${message}`)
}

export function failure(message: string): Exit {
  return new Exit(1, `error: ${message}`)
}

export function print(...lines: string[]): void {
  printAll(lines)
}

export function printAll(lines: readonly string[]): void {
  if (lines.length > 0) process.stdout.write(`${lines.join('\n')}\n`)
}

export interface Sink {
  to?: Writable
  /**
   * Wraps each wait for the output to be read, for example by a pager. The caller can use it to
   * pause the `--timeout` countdown during the wait.
   */
  waitFor?: <T>(wait: () => Promise<T>) => Promise<T>
}

/**
 * Prints the content no faster than the pipe or pager reads it, and stops if that has been closed.
 */
export async function stream(
  content: Chunks,
  { to = process.stdout, waitFor = (wait) => wait() }: Sink = {},
): Promise<void> {
  for await (const chunk of joined(content)) {
    const error = await waitFor(() => new Promise((resolve) => to.write(chunk, resolve)))
    if (error) return
  }
}

export function complain(line: string): void {
  process.stderr.write(`${line}\n`)
}

export function warn(message: string): void {
  complain(`warning: ${message}`)
}

export async function readStdin(checkSize: SizeCheck): Promise<Buffer> {
  const chunks: Buffer[] = []
  let total = 0
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    total += chunk.length
    checkSize(total)
    chunks.push(chunk)
  }
  return Buffer.concat(chunks)
}

export async function readStdinLines(): Promise<string[]> {
  const input = await readStdin((bytes) => {
    if (bytes > MAX_LIST_BYTES)
      throw fatal('the list on standard input is larger than 50 MiB. Split it over several runs.')
  })
  const text = input.toString()
  return text === '' ? [] : text.replace(/\n$/, '').split('\n')
}

/** Returns the file's content, or fails with git's message for an unreadable file. */
export function readFileOrDie(file: NoteFile, checkSize: SizeCheck): Buffer {
  try {
    return readWithinLimit(file.file, checkSize)
  } catch (error) {
    if (error instanceof NotesError) throw error
    throw fatal(`could not open or read '${file.path}': ${systemReason(error)}`)
  }
}

/** Returns the reason for a failed system call in the C library's wording, which git prints. */
function systemReason(error: unknown): string {
  const { code, message } = error as NodeJS.ErrnoException
  const cause = /^\w+: (.)([^,]*)/.exec(message)
  if (code === 'EISDIR') return 'Is a directory'
  return cause ? `${cause[1]?.toUpperCase() ?? ''}${cause[2] ?? ''}` : message
}

export function isOnTerminal(): boolean {
  return process.stdin.isTTY || process.stderr.isTTY
}

/**
 * Makes a failure to write standard output, such as a closed pipe, end gnotes after its cleanup,
 * with the exit code that git would have. If a note has been pushed already, the exit code is 0, as
 * a script would otherwise write the note again.
 */
export function watchOutput(hasPushed: () => boolean): void {
  let failure: NodeJS.ErrnoException | undefined
  process.stderr.on('error', () => undefined)
  process.stdout.on('error', (error: NodeJS.ErrnoException) => (failure ??= error))
  process.once('beforeExit', () => {
    if (!failure || process.exitCode) return
    const isClosed = failure.code === 'EPIPE'
    const level = hasPushed() ? 'warning' : 'fatal'
    if (!isClosed) complain(`${level}: write failure on standard output: ${systemReason(failure)}`)
    if (!hasPushed()) process.exitCode = isClosed ? KILLED_BY_SIGPIPE : 128
  })
}

/** Returns the width from COLUMNS or from the terminal, or undefined if neither gives one. */
export function terminalWidth(): number | undefined {
  return (
    Number(process.env.COLUMNS) || (process.stdout.isTTY ? process.stdout.columns || 80 : undefined)
  )
}
