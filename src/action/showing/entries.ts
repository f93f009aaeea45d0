import { within } from '../../base/clock.js'
import type { ShownNote } from '../../commands/read.js'
import { CREDIT_KEY } from '../../notes/entries/credit.js'
import type { Run } from '../run.js'

const LONGEST_LOOKUP_MILLISECONDS = 10_000

/**
 * Finds where the entries of comments start in these notes. The notes are readable without that, so
 * the search gives up soon.
 */
export async function withCommentEntries(
  notes: readonly ShownNote[],
  { store, deadline }: Run,
): Promise<readonly ShownNote[]> {
  // Import the reader of entries only if a comment has written to one of the notes.
  if (!notes.some(({ content }) => content.includes(CREDIT_KEY))) return notes
  const { withEntries } = await import('../../commands/entries.js')
  return (await within(deadline, LONGEST_LOOKUP_MILLISECONDS, withEntries(store, notes))) ?? notes
}
