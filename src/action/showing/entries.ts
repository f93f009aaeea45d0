import { within } from '../../base/clock.js'
import type { ShownNote } from '../../commands/read.js'
import { CREDIT_KEY } from '../../notes/entries/credit.js'
import type { Run } from '../run.js'

const LONGEST_LOOKUP = 10_000

/** Finds where the bot's entries start. The notes read well without that, so it gives up soon. */
export async function withCommentEntries(
  notes: readonly ShownNote[],
  { store, deadline }: Run,
): Promise<readonly ShownNote[]> {
  // Only a note that a comment has written to needs the reader of entries.
  if (!notes.some(({ content }) => content.includes(CREDIT_KEY))) return notes
  const { withEntries } = await import('../../commands/entries.js')
  return (await within(deadline, LONGEST_LOOKUP, withEntries(store, notes))) ?? notes
}
