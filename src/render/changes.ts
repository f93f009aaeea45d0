import { hasEffect } from '../notes/changes.js'
import type { RefOutcome } from '../store/change-job.js'

/** Says what a write, copy or removal has changed, or what it would change in a dry run. */
export function describeChanges(outcomes: readonly RefOutcome[], dryRun: boolean): string {
  const objects = [...new Set(outcomes.map(({ object }) => object))]
  const refs = [...new Set(outcomes.map(({ ref }) => ref))].join(', ')
  const what = `${objects.length === 1 ? `the note on ${objects.join('')}` : `the notes on ${objects.length} objects`} in ${refs}`
  const last = new Map(outcomes.map(({ ref, object, after }) => [`${ref} ${object}`, after]))
  const [did, would] = [...last.values()].some(Boolean) ? ['Wrote', 'write'] : ['Removed', 'remove']
  const isChanged = hasEffect(
    outcomes.map((outcome) => ({ ...outcome, object: `${outcome.ref} ${outcome.object}` })),
  )
  if (!isChanged) return `${dryRun ? 'Dry run: ' : ''}Nothing to change: left ${what} alone.`
  return dryRun ? `Dry run: would ${would} ${what}.` : `${did} ${what}.`
}

/**
 * Warns that a removed note stays in the history of the notes ref. A person who removes a leaked
 * secret must not think that the secret is gone.
 */
export function describeWhatHistoryKeeps(outcomes: readonly RefOutcome[]): string[] {
  const removed = outcomes.filter(
    ({ before, after }) => before !== undefined && after === undefined,
  )
  return [...new Set(removed.map(({ ref }) => ref))].map(
    (ref) =>
      `The history of ${ref} keeps the text. If it held a secret, revoke that, and follow docs/guides/remove-a-secret.md of git-notes-action.`,
  )
}
