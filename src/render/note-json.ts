import { StringDecoder } from 'node:string_decoder'
import type { ShownNote } from '../commands/read.js'
import { isText } from '../notes/text.js'

/** A multiple of three, so that pieces of base64 join. */
const SLICE = 3 << 18

/** `"note":"…"`, or for a binary one `"note":null,"base64":"…"`. In pieces, as a note can have 50 MiB. */
export function* noteMembers(content: Buffer): Generator<string> {
  const isBinary = !isText(content)
  const decoder = new StringDecoder(isBinary ? 'base64' : 'utf8')
  yield isBinary ? '"note":null,"base64":"' : '"note":"'
  for (let at = 0; at < content.length; at += SLICE)
    yield JSON.stringify(decoder.write(content.subarray(at, at + SLICE))).slice(1, -1)
  yield `${decoder.end()}"`
}

/** The `notes` output, where it is known to be small. */
export function notesJson(notes: readonly ShownNote[]): string {
  return `[${notes.map((note) => [...item(note)].join('')).join(',')}]`
}

/** The same for any number of notes. */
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
