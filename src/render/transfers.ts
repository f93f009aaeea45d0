import type { Transfer } from '../commands/fetch.js'
import { mergeSubject, type TipMerge } from '../commands/merge.js'
import { hasEffect } from '../notes/changes.js'
import type { RefOutcome } from '../store/change-job.js'
import { counted } from './counts.js'

// What a command has changed, or under a dry run would change, in plain words.

export interface Wording {
  dryRun: boolean
  /** As the person knows it. */
  remote: string
}

/** A line for each ref and direction in which something moved. */
export function describeTransfers(
  { received, sent = [] }: { received: readonly Transfer[]; sent?: readonly Transfer[] },
  { dryRun, remote }: Wording,
): string[] {
  const merging = dryRun ? 'merge that with yours' : 'merged that with yours'
  return [
    ...received.map(
      (one) =>
        `${dryRun ? 'Would receive' : 'Received'} ${amount(one)} in ${one.ref} from ${remote}${one.isMerged ? `, and ${merging}` : ''}.`,
    ),
    ...sent.map(
      (one) => `${dryRun ? 'Would send' : 'Sent'} ${amount(one)} in ${one.ref} to ${remote}.`,
    ),
  ]
}

export function describeMerge(
  { kind, source, incoming }: TipMerge,
  target: string,
  dryRun: boolean,
): string {
  if (kind === 'up-to-date') return `Nothing new for ${target} in ${source}.`
  if (kind === 'fast-forward')
    return `${dryRun ? 'Would fast-forward' : 'Fast-forwarded'} ${target} to ${source}.`
  const merged = mergeSubject(source, target)
  return `${dryRun ? merged.replace('Merged', 'Would merge') : merged}: ${counted(incoming.length, 'note')} changed there.`
}

/** Of a write, copy or removal. */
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

/** Whoever removes a leaked secret must not think that it is gone. */
export function describeWhatHistoryKeeps(outcomes: readonly RefOutcome[]): string[] {
  const removed = outcomes.filter(
    ({ before, after }) => before !== undefined && after === undefined,
  )
  return [...new Set(removed.map(({ ref }) => ref))].map(
    (ref) =>
      `The history of ${ref} keeps the text. If it held a secret, revoke that, and see "Purge a secret" in docs/recipes.md of git-notes-action.`,
  )
}

function amount({ written, removed }: Transfer): string {
  const parts = [
    written > 0 && counted(written, 'note'),
    removed > 0 && `the removal of ${counted(removed, 'note')}`,
  ]
  return parts.filter(Boolean).join(' and ') || 'history, but no change to a note,'
}
