import { remoteNames } from '../git/transport/urls.js'
import type { Oid } from '../notes/objects.js'
import { ALL_NOTES_REFS, shortNotesRef } from '../notes/ref-names.js'
import type { CommandContext } from './context.js'
import { noNote } from './printing.js'
import { Exit } from './terminal.js'

const MOST_REFS_NAMED = 5

/**
 * Returns hints on where to find notes, if none of `refs` exists in the clone. Git fetches no notes
 * by default, so a new clone looks as if the project had none. If the clone has other notes refs, a
 * hint suggests reading them with `refOption`.
 */
export async function noNotesHints(
  refs: readonly string[],
  context: CommandContext,
  refOption = '--ref <name>',
): Promise<string[]> {
  if (!context.isLocal) return []
  const store = context.local()
  if ((await store.list(refs)).size > 0) return []
  const others = [...(await store.list([ALL_NOTES_REFS])).keys()].map(shortNotesRef)
  const named = others.slice(0, MOST_REFS_NAMED).join(', ')
  const otherRefs = `hint: This clone has no notes in ${refs.join(', ')}. ${refOption} shows those of other refs, such as ${named}.`
  return [...(others.length > 0 ? [otherRefs] : []), ...fetchHints(others.length > 0, context)]
}

/** Returns the hint on how to fetch notes, or no hint if the clone has no remote. */
function fetchHints(hasOtherNotes: boolean, { config }: CommandContext): string[] {
  if (remoteNames(config).length === 0) return []
  return [
    `hint: ${hasOtherNotes ? 'The remote may have more' : 'This clone has no notes'}. ` +
      'Run "gnotes fetch --all" to get them once, or "gnotes setup" to get them with every pull.',
  ]
}

/**
 * Returns the hints on how to fetch missing notes, but only if the output is a terminal. A script
 * may expect exactly what `git notes` prints.
 */
export async function hintsOnTerminal(context: CommandContext): Promise<string[]> {
  return process.stdout.isTTY ? noNotesHints([context.ref], context) : []
}

export async function noNoteWithHints(object: Oid, context: CommandContext): Promise<Exit> {
  const { code, message } = noNote(object)
  return new Exit(code, [message, ...(await hintsOnTerminal(context))].join('\n'))
}
