import { backOff } from '../../base/clock.js'
import { isPermanent } from '../../git/transport/failures.js'
import type { PublishOptions } from '../publish/publish.js'
import type { PublishTarget } from '../publish/target.js'
import { TipFetcher } from '../publish/tip-fetcher.js'
import { MAX_UNKNOWN_FAILURES } from '../remote/failure-policy.js'
import {
  deletionOf,
  drain,
  entriesOf,
  MAX_DELETIONS,
  queueGlob,
  type Skipped,
} from './apply-queue.js'

/** How long an entry in a newer format is left for a newer release to pick up. */
const NEWER_FORMAT_GRACE = 24 * 3600 * 1000

/** Deletes the entries that no write will ever apply, and returns them. */
export async function clearDeadQueueRefs(
  remote: PublishTarget,
  ref: string,
  { policy, dryRun }: Pick<PublishOptions, 'policy' | 'dryRun'>,
): Promise<Skipped[]> {
  const tipFetcher = new TipFetcher(remote, policy, [ref])
  const cleared = new Map<string, Skipped>()
  for (let failures = 0, most = MAX_DELETIONS; ;) {
    const refs = await remote.list([ref, queueGlob(ref)], !dryRun)
    const entries = entriesOf(refs, ref)
    const ids = entries.map(({ id }) => id)
    const available = ids.length > 0 ? await tipFetcher.fetch(refs, ids) : new Set()
    const present = entries.filter(({ id }) => available.has(id))
    const { skipped } = await drain(remote, { ref, tip: refs.get(ref) }, present)
    const dead = skipped.filter(
      ({ newerSince }) =>
        newerSince === undefined || policy.clock.now() - newerSince > NEWER_FORMAT_GRACE,
    )
    for (const entry of dead) cleared.set(entry.ref, entry)
    if (dead.length === 0 || dryRun) return [...cleared.values()]

    const updates = dead.slice(0, most).map(deletionOf)
    const failure = await remote.push({ updates, atomic: false })
    if (!failure && dead.length <= most) return [...cleared.values()]
    if (!failure) continue
    if (failure.kind === 'too-many-refs' && updates.length > 1) most = updates.length >> 1
    else if (isPermanent(failure) || ++failures >= MAX_UNKNOWN_FAILURES) {
      throw policy.cannotPush([queueGlob(ref)], failure)
    }
    await backOff(policy.clock, failures)
  }
}
