import { prepareOutputFile } from '../base/files.js'
import { isMarkdownPath, log, type LogRequest } from '../commands/log.js'
import { eachWithContent } from '../commands/read.js'
import { releaseNotes } from '../commands/release-notes.js'
import { counted } from '../render/counts.js'
import { notesJsonPieces } from '../render/note-json.js'
import {
  binaryWarning,
  releaseNotesMarkdown,
  releaseNotesOutcome,
} from '../render/release-notes.js'
import type { CommandContext } from './context.js'
import { repositoryUrl } from './repository-url.js'
import type { Arguments } from './syntax/arguments.js'
import { print, warn } from './terminal.js'

/** Writes the file of `log -o`, with the same content as the Action's `output-file`. */
export async function writeLogFile(
  path: string,
  request: LogRequest,
  args: Arguments,
  context: CommandContext,
): Promise<void> {
  const store = context.anyRefStore()
  const url = repositoryUrl(args, context)
  const write = prepareOutputFile('.', path)
  if (!isMarkdownPath(path)) {
    const { notes } = await log(store, request)
    await write(notesJsonPieces(eachWithContent(store, notes)))
    print(`Wrote ${counted(notes.length, 'note')} to ${path}.`)
    return
  }
  const notes = await releaseNotes(store, request)
  await write(releaseNotesMarkdown(notes, url))
  const warning = binaryWarning(notes)
  if (warning !== undefined) warn(warning)
  if (url === undefined && notes.items.length > 0)
    warn("the items have no links, as the repository's web address is not known. Give it in --url.")
  print(releaseNotesOutcome(notes, { refs: request.refs, path }))
}
