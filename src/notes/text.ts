import { isUtf8 } from 'node:buffer'
import type { SizeCheck } from './limits.js'

const LF = 0x0a
const NEWLINE = Buffer.from('\n')

export const EMPTY: Buffer = Buffer.alloc(0)
/** Between two texts that end in a newline, this separator makes a blank line. */
export const DEFAULT_SEPARATOR: Buffer = NEWLINE

export interface Message {
  content: Buffer
  /**
   * Whether the content comes from an existing git object, as with `git notes add -C` or `-c`. By
   * default git does not strip white space from such content.
   */
  reused?: boolean
}

export interface ComposeOptions {
  separator: Buffer
  /**
   * Whether to strip white space. It is undefined when neither `--stripspace` nor `--no-stripspace`
   * was given.
   */
  stripspace: boolean | undefined
}

/** Returns the bytes that `--separator=<given>` inserts. `false` stands for `--no-separator`. */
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

/**
 * Strips white space as git does. `followsText` says that other text comes before this text, so one
 * of its leading blank lines is kept to separate the two.
 */
function stripLines(text: Buffer, followsText: boolean): Buffer {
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
      if (afterBlank && (length > 0 || followsText)) result[length++] = LF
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

/**
 * Joins several messages as `git notes add -m ... -m ...` does. Git strips white space from the
 * whole text after each message. To save time, this strips only the part not yet stripped.
 */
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

/** Like `Buffer.concat`, but returns a single buffer without copying it, as it may be large. */
function joinBuffers(parts: readonly Buffer[]): Buffer {
  return parts.length > 1 ? Buffer.concat(parts) : (parts[0] ?? EMPTY)
}

/**
 * Joins the parts. `checkSize` gets the total size first, so a result that is too large takes no
 * memory.
 */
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

/**
 * Joins two notes as git's `union` does: with a blank line between them, whether or not the first
 * ends in a newline.
 */
export function concatenate(first: Buffer, second: Buffer, checkSize?: SizeCheck): Buffer {
  return appendText(first, second, Buffer.from(first.at(-1) === LF ? '\n' : '\n\n'), checkSize)
}

/** Returns a line break if the text's last line lacks one, and otherwise an empty buffer. */
export function missingNewline(text: Buffer): Buffer {
  return text.length === 0 || text.at(-1) === LF ? EMPTY : NEWLINE
}

export function endLine(text: Buffer): Buffer {
  return missingNewline(text).length === 0 ? text : Buffer.concat([text, NEWLINE])
}

/** Whether `note` holds the whole lines of `text`, in a row. */
export function holdsLines(note: Buffer, text: Buffer): boolean {
  const asLines = (content: Buffer): Buffer =>
    Buffer.concat([NEWLINE, content, missingNewline(content)])
  return mayHoldLines(note, text) && asLines(note).includes(asLines(text))
}

/**
 * Whether `note` holds `text` anywhere, even in the middle of a line. This quick check rules out
 * most texts for `holdsLines` without copying them.
 */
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

/** Returns the note as a string, or undefined if it is binary. */
export function textOf(note: Buffer): string | undefined {
  return isText(note) ? note.toString() : undefined
}
