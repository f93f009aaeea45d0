import { refuseTokens } from '../git/transport/auth.js'
import type { Refs, RefUpdate } from '../git/transport/transport.js'
import type { Oid } from '../notes/objects.js'
import { ALL_NOTES_REFS, refMatcher } from '../notes/ref-names.js'
import type { LocalStore } from '../store/local-store.js'
import { publish } from '../store/publish/publish.js'
import { TipFetcher } from '../store/publish/tip-fetcher.js'
import { CloneSync } from '../store/remote/clone-sync.js'
import type { Remote } from '../store/remote/remote.js'
import type { Applied } from '../store/store.js'
import {
  between,
  fetch,
  mergeIntoLocal,
  publishedCaches,
  type Fetched,
  type FetchRequest,
  type LeftOut,
  type Transfer,
} from './fetch.js'

interface SyncRequest extends FetchRequest {
  /**
   * The job's token, as given and in encodings such as base64. A note that contains one of these
   * strings is never pushed.
   */
  secrets: readonly string[]
  /** Returns the reason why a ref must not be pushed, or undefined if it may be. */
  holdBack?: ((update: RefUpdate & { to: Oid }) => Promise<string | undefined>) | undefined
}

export interface Synced extends Fetched {
  sent: Transfer[]
}

/**
 * Fetches and merges the remote's notes, and then pushes what the remote lacks, with one atomic
 * push for each push URL.
 */
export async function sync(
  local: LocalStore,
  remote: Remote,
  request: SyncRequest,
): Promise<Applied<Synced>> {
  const { urls } = remote
  const fetches = urls.push.includes(urls.fetch) ? [] : [await fetch(local, remote, request)]
  const sent = new Map<string, Transfer>()
  const held: LeftOut[] = []
  const pushes: Applied<unknown>[] = []
  // If the remote has several push URLs, push a second time to all but the last. Each URL's notes
  // are merged in just before the push to it, so the earlier URLs lack the notes of the later ones.
  const again = request.dryRun ? [] : urls.push.slice(0, -1)
  for (const url of [...urls.push, ...again]) {
    const target = new CloneSync(local, remote.storeAt(url))
    pushes.push(await exchange(target, request, { fetches, sent, held }))
  }

  // A dry run moves no local ref, so each fetch reports the same incoming notes again. These
  // repeats are removed below.
  const received = fetches.flatMap(({ result }) => result.received)
  const leftOut = [
    ...fetches.flatMap(({ result }) => result.leftOut),
    ...held,
    ...publishedCaches(remote),
  ]
  return {
    result: {
      remoteTips: new Map(fetches.flatMap(({ result }) => [...result.remoteTips])),
      leftOut: [...new Map(leftOut.map((skipped) => [skipped.ref, skipped])).values()],
      received: request.dryRun
        ? [...new Map(received.map((transfer) => [transfer.ref, transfer])).values()]
        : received,
      isAnyThere: fetches.some(({ result }) => result.isAnyThere),
      merged: new Map(fetches.flatMap(({ result }) => [...result.merged])),
      sent: [...sent.values()],
    },
    tips: new Map(pushes.flatMap(({ tips }) => [...tips])),
    changed: [...fetches, ...pushes].some(({ changed }) => changed),
    attempts: pushes.reduce((sum, { attempts }) => sum + attempts, 0),
  }
}

/**
 * Merges the notes from one of the remote's URLs and pushes the result there. Repeats both if
 * someone else pushed first. The refs that were fetched, pushed or skipped are added to `record`.
 */
function exchange(
  target: CloneSync,
  request: SyncRequest,
  record: { fetches: Applied<Fetched>[]; sent: Map<string, Transfer>; held: LeftOut[] },
): Promise<Applied<undefined>> {
  const { policy, local } = target
  return publish(
    target,
    {
      refs: request.refs,
      isDivisible: true,
      async plan({ tips }) {
        const fetched = await mergeIntoLocal(local, tips, request)
        record.fetches.push(fetched)
        const ahead = [...fetched.result.merged].filter(([ref, tip]) => tips.get(ref) !== tip)
        const updates: Refs = new Map()
        for (const [ref, tip] of ahead) {
          const reason = await request.holdBack?.({ ref, from: tips.get(ref), to: tip })
          if (reason !== undefined) {
            record.held.push({ ref, reason })
            continue
          }
          updates.set(ref, tip)
          if (request.secrets.length > 0)
            for await (const note of local.repository.notesAdded(tip, [...tips.values()]))
              refuseTokens(note, request.secrets, `An unpushed version of a note in ${ref}`)
          record.sent.set(ref, { ref, ...(await between(local, tips.get(ref), tip)) })
        }
        return { updates, subject: 'sync', result: undefined }
      },
    },
    { policy, authoring: local.authoring, queue: false, dryRun: request.dryRun },
  )
}

/**
 * Returns the local notes refs that have commits which the remote lacks, except those that match
 * `apartFrom`.
 */
export async function unpushedRefs(
  local: LocalStore,
  remote: Remote,
  apartFrom: readonly string[],
): Promise<string[]> {
  const isLeftOut = refMatcher(apartFrom, { ignoreCase: true })
  const ours = [...(await local.list([ALL_NOTES_REFS]))].filter(([ref]) => !isLeftOut(ref))
  if (ours.length === 0) return []
  const [url = remote.urls.fetch] = remote.urls.push
  const target = new CloneSync(local, remote.storeAt(url))
  const tips = await target.list(ours.map(([ref]) => ref))
  const differing = ours.filter(([ref, tip]) => tips.get(ref) !== tip)
  const names = differing.map(([ref]) => ref)
  await new TipFetcher(target, target.policy, names).fetch(tips)
  const unpushed: string[] = []
  for (const [ref, tip] of differing) {
    if (!(await local.history.contains(tips.get(ref), tip))) unpushed.push(ref)
  }
  return unpushed
}
