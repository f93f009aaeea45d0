import { within } from '../../base/clock.js'
import type { ShownNote } from '../../commands/read.js'
import { CREDIT_KEY } from '../../notes/entries/credit.js'
import type { Run } from '../run.js'

const LONGEST_LOOKUP_MILLISECONDS = 10_000

/**
 * People can add text to a note by commenting `/note <text>` on GitHub. This finds where each such
 * text starts in the notes, so that it can be displayed with its author. If that takes too long,
 * the notes are returned unchanged, as they are readable anyway.
 */
export async function withCommentEntries(
  notes: readonly ShownNote[],
  { store, deadline }: Run,
): Promise<readonly ShownNote[]> {
  // Skip the lookup if no note has a `Noted-by` line, which the bot adds to each text that it takes
  // from a `/note` comment.
  if (!notes.some(({ content }) => content.includes(CREDIT_KEY))) return notes
  const { withEntries } = await import('../../commands/entries.js')
  return (await within(deadline, LONGEST_LOOKUP_MILLISECONDS, withEntries(store, notes))) ?? notes
}
