import { StringDecoder } from 'node:string_decoder'
import type { ShownNote } from '../commands/read.js'
import { isText } from '../notes/text.js'

/** A note is encoded this many bytes at a time. A multiple of three needs no base64 padding. */
const SLICE = 3 << 18

/**
 * Yields `"note":"…"`, or `"note":null,"base64":"…"` for a binary note. The text comes in pieces,
 * because a note can be as large as 50 MiB.
 */
export function* noteMembers(content: Buffer): Generator<string> {
  const isBinary = !isText(content)
  const decoder = new StringDecoder(isBinary ? 'base64' : 'utf8')
  yield isBinary ? '"note":null,"base64":"' : '"note":"'
  for (let at = 0; at < content.length; at += SLICE)
    yield JSON.stringify(decoder.write(content.subarray(at, at + SLICE))).slice(1, -1)
  yield `${decoder.end()}"`
}

/**
 * Returns the JSON of the `notes` output as one string. Use it only for notes that are known to be
 * small.
 */
export function notesJson(notes: readonly ShownNote[]): string {
  return `[${notes.map((note) => [...item(note)].join('')).join(',')}]`
}

/** Yields the same JSON as `notesJson` in pieces, for notes of any number and size. */
export async function* notesJsonPieces(
  notes: Iterable<ShownNote> | AsyncIterable<ShownNote>,
): AsyncGenerator<string> {
  let before = '['
  for await (const note of notes) {
    yield before
    yield* item(note)
    before = ','
  }
  yield before === '[' ? '[]' : ']'
}

function* item({ object, ref, content }: ShownNote): Generator<string> {
  yield `{"object":"${object}","ref":${JSON.stringify(ref)},`
  yield* noteMembers(content)
  yield '}'
}
