import type { Note } from '../commands/read.js'
import { textOf } from '../notes/text.js'

/** A note's text for JSON. Of a binary one it is null, and the bytes stand beside it. */
export function noteFields(content: Buffer): { note: string | null; base64?: string } {
  const note = textOf(content)
  return note === undefined ? { note: null, base64: content.toString('base64') } : { note }
}

/** An item of the `notes` output. */
export function noteJson({ object, ref, content }: Omit<Note, 'blob'>): string {
  return JSON.stringify({ object, ref, ...noteFields(content) })
}

/** The whole list, in pieces: one string could not hold the largest. */
export async function* notesJsonPieces(
  notes: Iterable<Omit<Note, 'blob'>> | AsyncIterable<Omit<Note, 'blob'>>,
): AsyncGenerator<string> {
  let before = '['
  for await (const note of notes) {
    yield before + noteJson(note)
    before = ','
  }
  yield before === '[' ? '[]' : ']'
}
