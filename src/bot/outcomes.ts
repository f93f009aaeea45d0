import { messageOf } from '../base/errors.js'
import type { BotRun } from '../commands/comment.js'
import type { Change } from '../notes/changes.js'
import { linesNotIn } from '../notes/entries/comment-entries.js'
import { readNotes } from '../notes/objects.js'
import { EMPTY } from '../notes/text.js'
import type { RefOutcome } from '../store/change-job.js'
import type { NotesStore } from '../store/store.js'
import type { ToldOutcome } from './replies.js'

/** Adds what a reply says of each outcome. The change has landed, so a failure to read only warns. */
export async function toldOutcomes(
  outcomes: readonly RefOutcome[],
  changesByRef: ReadonlyMap<string, readonly Change[]>,
  { objects }: NotesStore,
  run: BotRun,
): Promise<ToldOutcome[]> {
  const changed = outcomes.filter(({ before, after }) => before !== undefined && before !== after)
  const blobs = changed.flatMap(({ before, after }) => [before, after])
  const textOf = await readNotes(objects, blobs).catch((error: unknown) => {
    run.warn(`The reply does not show what was removed. ${messageOf(error)}`)
    return () => undefined
  })
  return outcomes.map((one) => {
    const [before = EMPTY, after = EMPTY] = changed.includes(one)
      ? [one.before, one.after].map(textOf)
      : []
    const changes = changesByRef.get(one.ref) ?? []
    return {
      ...one,
      lost: linesNotIn(before, after).toString().split('\n').filter(Boolean),
      hasOwnText: changes.some(({ kind, object }) => kind === 'write' && object === one.object),
    }
  })
}
