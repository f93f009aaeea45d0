import type { Transfer } from '../commands/fetch.js'
import { mergeSubject, type TipMerge } from '../commands/merge.js'
import { counted } from './counts.js'

// What a merge, fetch or sync has changed, or under a dry run would change, in plain words.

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

function amount({ written, removed }: Transfer): string {
  const parts = [
    written > 0 && counted(written, 'note'),
    removed > 0 && `the removal of ${counted(removed, 'note')}`,
  ]
  return parts.filter(Boolean).join(' and ') || 'history, but no change to a note,'
}
