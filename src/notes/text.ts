import { isUtf8 } from 'node:buffer'
import type { SizeCheck } from './limits.js'

const LF = 0x0a
const NEWLINE = Buffer.from('\n')

export const EMPTY: Buffer = Buffer.alloc(0)
/** Between two texts that end in a newline, this makes a blank line. */
export const DEFAULT_SEPARATOR: Buffer = NEWLINE

export interface Message {
  content: Buffer
  /** Taken from an existing object (`-C`, `-c`), which git leaves as it is unless told otherwise. */
  reused?: boolean
}

export interface ComposeOptions {
  separator: Buffer
  /** Undefined when neither `--stripspace` nor `--no-stripspace` was given. */
  stripspace: boolean | undefined
}

/** The bytes that `--separator=<given>` inserts; `false` is `--no-separator`. */
export function separatorBytes(given: string | false | undefined): Buffer {
  if (given === false) return EMPTY
  const text = given ?? ''
  return Buffer.from(text.endsWith('\n') ? text : `${text}\n`)
}

export function isSpace(byte: number | undefined): boolean {
  return byte === 0x20 || byte === 0x09 || byte === 0x0d
}

export function stripspace(text: Buffer): Buffer {
  return stripLines(text, false)
}

/** `continues` says that text stands before this, so that leading blank lines separate the two. */
function stripLines(text: Buffer, continues: boolean): Buffer {
  if (isStripped(text)) return text
  const result = Buffer.allocUnsafe(text.length + 1)
  let length = 0
  let afterBlank = false
  for (let start = 0; start < text.length;) {
    const newline = text.indexOf(LF, start)
    const lineEnd = newline < 0 ? text.length : newline
    let end = lineEnd
    while (end > start && isSpace(text[end - 1])) end--
    if (end > start) {
      if (afterBlank && (length > 0 || continues)) result[length++] = LF
      length += text.copy(result, length, start, end)
      result[length++] = LF
    }
    afterBlank = end === start
    start = lineEnd + 1
  }
  return result.subarray(0, length)
}

/** Whether stripping would change nothing, so that a large text needs no copy. */
function isStripped(text: Buffer): boolean {
  if (text[0] === LF || text.at(-1) !== LF || text.at(-2) === LF) return false
  for (let at = text.indexOf(LF); at >= 0; at = text.indexOf(LF, at + 1)) {
    if (isSpace(text[at - 1]) || (text[at - 1] === LF && text[at - 2] === LF)) return false
  }
  return true
}

/** Joins several messages as git does. Text that is already clean is not read again. */
export function composeMessages(messages: readonly Message[], options: ComposeOptions): Buffer {
  const clean: Buffer[] = []
  let raw: Buffer[] = []
  for (const { content, reused = false } of messages) {
    if (clean.length > 0 || raw.length > 0) raw.push(options.separator)
    if (content.length > 0) raw.push(content)
    if (options.stripspace ?? !reused) {
      const stripped = stripLines(joinBuffers(raw), clean.length > 0)
      if (stripped.length > 0) clean.push(stripped)
      raw = []
    }
  }
  return joinBuffers([...clean, ...raw])
}

/** A single part is not copied, as it may be a whole large note. */
function joinBuffers(parts: readonly Buffer[]): Buffer {
  return parts.length > 1 ? Buffer.concat(parts) : (parts[0] ?? EMPTY)
}

/** `checkSize` hears of the result before it takes any memory. */
export function joinChecked(parts: readonly Buffer[], checkSize?: SizeCheck): Buffer {
  checkSize?.(parts.reduce((sum, part) => sum + part.length, 0))
  return Buffer.concat(parts)
}

export function appendText(
  old: Buffer,
  added: Buffer,
  separator: Buffer,
  checkSize?: SizeCheck,
): Buffer {
  const parts = old.length > 0 && added.length > 0 ? [old, separator, added] : [old, added]
  return joinChecked(parts, checkSize)
}

/** Git's `union`: a blank line between two notes, whether or not the first ends in a newline. */
export function concatenate(first: Buffer, second: Buffer, checkSize?: SizeCheck): Buffer {
  return appendText(first, second, Buffer.from(first.at(-1) === LF ? '\n' : '\n\n'), checkSize)
}

/** The line break that the text's last line lacks, if it lacks one. */
export function missingNewline(text: Buffer): Buffer {
  return text.length === 0 || text.at(-1) === LF ? EMPTY : NEWLINE
}

export function endLine(text: Buffer): Buffer {
  return missingNewline(text).length === 0 ? text : Buffer.concat([text, NEWLINE])
}

/** Whether `note` holds the whole lines of `text`, in a row. */
export function holdsLines(note: Buffer, text: Buffer): boolean {
  const asLines = (one: Buffer): Buffer => Buffer.concat([NEWLINE, one, missingNewline(one)])
  return mayHoldLines(note, text) && asLines(note).includes(asLines(text))
}

/** As `holdsLines`, wherever lines start and end. It rules out most texts, and copies none. */
export function mayHoldLines(note: Buffer, text: Buffer): boolean {
  return note.includes(text.at(-1) === LF ? text.subarray(0, -1) : text)
}

export function sortedUniqueLines(...texts: Buffer[]): Buffer {
  const lines = new Set(texts.flatMap((text) => text.toString('latin1').split('\n')))
  lines.delete('')
  const sorted = [...lines].sort().map((line) => `${line}\n`)
  return Buffer.from(sorted.join(''), 'latin1')
}

export function isText(note: Buffer): boolean {
  return isUtf8(note) && !note.includes(0)
}

/** The note as a string, unless it is binary. */
export function textOf(note: Buffer): string | undefined {
  return isText(note) ? note.toString() : undefined
}
