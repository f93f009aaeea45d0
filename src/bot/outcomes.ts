import { messageOf } from '../base/errors.js'
import type { BotRun } from '../commands/comment.js'
import type { Change } from '../notes/changes.js'
import { linesNotIn } from '../notes/entries/comment-entries.js'
import { readNotes } from '../notes/objects.js'
import { EMPTY } from '../notes/text.js'
import type { RefOutcome } from '../store/change-job.js'
import type { NotesStore } from '../store/store.js'
import type { ReplyOutcome } from './replies.js'

/**
 * Adds to each note's outcome what the bot's reply needs, such as the lines that the note has lost.
 * The notes are pushed already, so a failure to read their old and new text only warns.
 */
export async function outcomesForReply(
  outcomes: readonly RefOutcome[],
  changesByRef: ReadonlyMap<string, readonly Change[]>,
  { objects }: NotesStore,
  run: BotRun,
): Promise<ReplyOutcome[]> {
  const changed = outcomes.filter(({ before, after }) => before !== undefined && before !== after)
  const blobs = changed.flatMap(({ before, after }) => [before, after])
  const textOf = await readNotes(objects, blobs).catch((error: unknown) => {
    run.warn(`The reply does not show what was removed. ${messageOf(error)}`)
    return () => undefined
  })
  return outcomes.map((outcome) => {
    const [before = EMPTY, after = EMPTY] = changed.includes(outcome)
      ? [outcome.before, outcome.after].map(textOf)
      : []
    const changes = changesByRef.get(outcome.ref) ?? []
    return {
      ...outcome,
      lost: linesNotIn(before, after).toString().split('\n').filter(Boolean),
      hasOwnText: changes.some(({ kind, object }) => kind === 'write' && object === outcome.object),
    }
  })
}
