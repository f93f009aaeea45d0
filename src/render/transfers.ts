import type { Transfer } from '../commands/fetch.js'
import { mergeSubject, type TipMerge } from '../commands/merge.js'
import { counted } from './counts.js'

// These functions say what a merge, fetch or sync has changed, or what it would change in a dry
// run.

export interface Wording {
  dryRun: boolean
  /** The remote's name or URL, as it is shown to the user. */
  remote: string
}

/** Returns a line for each ref that received notes, and for each ref that sent some. */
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
