import { notesJsonPieces } from '../render/note-json.js'
import { failure, print, stream, type Exit } from './terminal.js'

export async function printJson(notes: Parameters<typeof notesJsonPieces>[0]): Promise<void> {
  await stream(notesJsonPieces(notes))
  print('')
}

export function noNote(object: string): Exit {
  return failure(`no note found for object ${object}.`)
}
