import type { ShownNote } from '../commands/read.js'
import { notesJsonPieces } from '../render/note-json.js'
import { failure, print, stream, type Exit } from './terminal.js'

export async function printJson(notes: Parameters<typeof notesJsonPieces>[0]): Promise<void> {
  await stream(notesJsonPieces(notes))
  print('')
}

export function printNotes(notes: readonly ShownNote[], asJson: boolean): Promise<void> {
  return asJson ? printJson(notes) : stream(notes.map(({ content }) => content))
}

export function noNote(object: string): Exit {
  return failure(`no note found for object ${object}.`)
}
