import { within } from '../../base/clock.js'
import type { ShownNote } from '../../commands/read.js'
import { CREDIT_KEY } from '../../notes/entries/credit.js'
import type { Run } from '../run.js'

const LONGEST_LOOKUP_MILLISECONDS = 10_000

/**
 * Looks up where the text of each `/note` comment starts within these notes, so that it can be
 * displayed with its author. The notes are readable without that, so the lookup has a short time
 * limit, after which they are returned unchanged.
 */
export async function withCommentEntries(
  notes: readonly ShownNote[],
  { store, deadline }: Run,
): Promise<readonly ShownNote[]> {
  // Only a `/note` comment leaves a `Noted-by` line. If there is none, skip the import below.
  if (!notes.some(({ content }) => content.includes(CREDIT_KEY))) return notes
  const { withEntries } = await import('../../commands/entries.js')
  return (await within(deadline, LONGEST_LOOKUP_MILLISECONDS, withEntries(store, notes))) ?? notes
}
