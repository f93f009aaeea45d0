import { refuseTokens } from '../git/transport/auth.js'
import { ALL_NOTES_REFS, refMatcher } from '../notes/ref-names.js'
import type { CloneRemote, CloneRemotes } from '../store/clone-remote.js'
import { Lookout } from '../store/lookout.js'
import { publish } from '../store/publish.js'
import type { Applied } from '../store/store.js'
import {
  between,
  fetch,
  mergeIntoLocal,
  type Fetched,
  type FetchRequest,
  type Transfer,
} from './fetch.js'

export interface SyncRequest extends FetchRequest {
  /** The forms of the job's token, which no note may publish. */
  secrets: readonly string[]
}

export interface Synced extends Fetched {
  sent: Transfer[]
}

/** `fetch`, then one atomic push of whatever the remote lacks, for each of its push URLs. */
export async function sync(
  { source, targets }: CloneRemotes,
  request: SyncRequest,
): Promise<Applied<Synced>> {
  const fetches = targets.includes(source) ? [] : [await fetch(source, request)]
  const sent = new Map<string, Transfer>()
  const pushes: Applied<unknown>[] = []
  // What a later one brings has to reach those before it.
  const again = request.dryRun ? [] : targets.slice(0, -1)
  for (const target of [...targets, ...again])
    pushes.push(await exchange(target, request, { fetches, sent }))

  // A dry run changes nothing, so each of its rounds finds the same news again.
  const received = fetches.flatMap(({ result }) => result.received)
  return {
    result: {
      received: request.dryRun
        ? [...new Map(received.map((one) => [one.ref, one])).values()]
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

/** A lost race merges and pushes again. Each round is added to `record`. */
function exchange(
  remote: CloneRemote,
  request: SyncRequest,
  record: { fetches: Applied<Fetched>[]; sent: Map<string, Transfer> },
): Promise<Applied<undefined>> {
  const { endpoint, local } = remote
  return publish(
    remote,
    {
      refs: request.refs,
      isDivisible: true,
      async plan({ tips }) {
        const fetched = await mergeIntoLocal(remote, tips, request)
        record.fetches.push(fetched)
        const ahead = [...fetched.result.merged].filter(([ref, tip]) => tips.get(ref) !== tip)
        for (const [ref, tip] of ahead) {
          if (request.secrets.length > 0)
            for await (const note of local.repository.notesAdded(tip, [...tips.values()]))
              refuseTokens(note, request.secrets, `An unpushed version of a note in ${ref}`)
          record.sent.set(ref, { ref, ...(await between(local, tips.get(ref), tip)) })
        }
        return { updates: new Map(ahead), subject: 'sync', result: undefined }
      },
    },
    { endpoint, authoring: local.authoring, queue: false, dryRun: request.dryRun },
  )
}

/** The local notes refs, apart from these, that have something which the remote lacks. */
export async function unpushedRefs(
  remote: CloneRemote,
  apartFrom: readonly string[],
): Promise<string[]> {
  const isLeftOut = refMatcher(apartFrom)
  const local = [...(await remote.local.list([ALL_NOTES_REFS]))].filter(([ref]) => !isLeftOut(ref))
  if (local.length === 0) return []
  const names = local.map(([ref]) => ref)
  const tips = await remote.list(names)
  const differing = local.filter(([ref, tip]) => tips.get(ref) !== tip)
  await new Lookout(
    remote,
    remote.endpoint,
    differing.map(([ref]) => ref),
  ).fetch(tips)
  const unpushed: string[] = []
  for (const [ref, tip] of differing) {
    const theirs = tips.get(ref)
    if (theirs === undefined || (await remote.history.mergeBase(tip, theirs)) !== tip)
      unpushed.push(ref)
  }
  return unpushed
}
