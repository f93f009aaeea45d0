import { isUtf8 } from 'node:buffer'
import { StringDecoder } from 'node:string_decoder'
import type { Note } from '../commands/read.js'

/** A multiple of three, so that pieces of base64 join. */
const SLICE = 3 << 18

type Shown = Omit<Note, 'blob'>

/** `"note":"…"`, or for a binary one `"note":null,"base64":"…"`. In pieces, as a note can have 50 MiB. */
export function* noteMembers(content: Buffer): Generator<string> {
  const isText = isUtf8(content) && !content.includes(0)
  const decoder = new StringDecoder(isText ? 'utf8' : 'base64')
  yield isText ? '"note":"' : '"note":null,"base64":"'
  for (let at = 0; at < content.length; at += SLICE)
    yield JSON.stringify(decoder.write(content.subarray(at, at + SLICE))).slice(1, -1)
  yield `${decoder.end()}"`
}

/** The `notes` output, where it is known to be small. */
export function notesJson(notes: readonly Shown[]): string {
  return `[${notes.map((note) => [...item(note)].join('')).join(',')}]`
}

/** The same for any number of notes. */
export async function* notesJsonPieces(
  notes: Iterable<Shown> | AsyncIterable<Shown>,
): AsyncGenerator<string> {
  let before = '['
  for await (const note of notes) {
    yield before
    yield* item(note)
    before = ','
  }
  yield before === '[' ? '[]' : ']'
}

function* item({ object, ref, content }: Shown): Generator<string> {
  yield `{"object":"${object}","ref":${JSON.stringify(ref)},`
  yield* noteMembers(content)
  yield '}'
}
