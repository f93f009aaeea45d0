import { readFileSync } from 'node:fs'

/** Ends the run with this exit code, after printing the message as it is. */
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

export function complain(line: string): void {
  process.stderr.write(`${line}\n`)
}

export async function readStdin(): Promise<Buffer> {
  const chunks: Buffer[] = []
  for await (const chunk of process.stdin) chunks.push(chunk as Buffer)
  return Buffer.concat(chunks)
}

export async function readStdinLines(): Promise<string[]> {
  const text = (await readStdin()).toString()
  return text === '' ? [] : text.replace(/\n$/, '').split('\n')
}

/** Fails in git's words. */
export function readFileOrDie(path: string, shownAs: string): Buffer {
  try {
    return readFileSync(path)
  } catch (error) {
    const cause = /^\w+: (.)([^,]*)/.exec((error as Error).message)
    const isFolder = (error as NodeJS.ErrnoException).code === 'EISDIR'
    const reason = isFolder
      ? 'Is a directory'
      : `${cause?.[1]?.toUpperCase() ?? ''}${cause?.[2] ?? ''}`
    throw fatal(`could not open or read '${shownAs}': ${reason}`)
  }
}
