import { backOff } from '../../base/clock.js'
import { isPermanent } from '../../git/transport/failures.js'
import type { PublishOptions } from '../publish/publish.js'
import type { PublishTarget } from '../publish/target.js'
import { TipFetcher } from '../publish/tip-fetcher.js'
import { MAX_UNKNOWN_FAILURES } from '../remote/failure-policy.js'
import {
  deletionOf,
  applyQueue,
  queueRefsIn,
  MAX_DELETIONS,
  queueGlob,
  type Skipped,
} from './apply-queue.js'

/**
 * A queued change whose format is too new for us to read is deleted only after this many
 * milliseconds. Until then, a newer release of this program may apply it.
 */
const NEWER_FORMAT_GRACE = 24 * 3600 * 1000

/**
 * Deletes the refs under `refs/notes-queue/` whose changes cannot be applied, such as malformed
 * ones, and returns those refs.
 */
export async function clearDeadQueueRefs(
  remote: PublishTarget,
  ref: string,
  { policy, dryRun }: Pick<PublishOptions, 'policy' | 'dryRun'>,
): Promise<Skipped[]> {
  const tipFetcher = new TipFetcher(remote, policy, [ref])
  const cleared = new Map<string, Skipped>()
  for (let failures = 0, mostDeletions = MAX_DELETIONS; ;) {
    const refs = await remote.list([ref, queueGlob(ref)], !dryRun)
    const queueRefs = queueRefsIn(refs, ref)
    const ids = queueRefs.map(({ id }) => id)
    const available = ids.length > 0 ? await tipFetcher.fetch(refs, ids) : new Set()
    const present = queueRefs.filter(({ id }) => available.has(id))
    const { skipped } = await applyQueue(remote, { ref, tip: refs.get(ref) }, present)
    const dead = skipped.filter(
      ({ newerSince }) =>
        newerSince === undefined || policy.clock.now() - newerSince > NEWER_FORMAT_GRACE,
    )
    for (const change of dead) cleared.set(change.ref, change)
    if (dead.length === 0 || dryRun) return [...cleared.values()]

    const updates = dead.slice(0, mostDeletions).map(deletionOf)
    const failure = await remote.push({ updates, atomic: false })
    if (!failure && dead.length <= mostDeletions) return [...cleared.values()]
    if (!failure) continue
    if (failure.kind === 'too-many-refs' && updates.length > 1) mostDeletions = updates.length >> 1
    else if (isPermanent(failure) || ++failures >= MAX_UNKNOWN_FAILURES) {
      throw policy.cannotPush([queueGlob(ref)], failure)
    }
    await backOff(policy.clock, failures)
  }
}
