import type { CloneRemote, CloneRemotes } from '../store/clone-remote.js'
import { publish } from '../store/publish.js'
import type { Applied } from '../store/store.js'
import { fetch, mergeIntoLocal, type Fetched, type FetchRequest } from './fetch.js'

export interface Synced extends Fetched {
  pushed: string[]
}

/** `fetch`, then one atomic push of whatever the remote lacks, for each of its push URLs. */
export async function sync(
  { source, targets }: CloneRemotes,
  request: FetchRequest,
): Promise<Applied<Synced>> {
  const fetches = targets.includes(source) ? [] : [await fetch(source, request)]
  const pushed = new Set<string>()
  const pushes: Applied<unknown>[] = []
  // What a later one brings has to reach those before it.
  const again = request.dryRun ? [] : targets.slice(0, -1)
  for (const target of [...targets, ...again])
    pushes.push(await exchange(target, request, { fetches, pushed }))

  const merges = fetches.flatMap(({ result }) => result.merges)
  const news = merges.filter(({ kind }) => kind !== 'up-to-date')
  const quiet = merges.filter(({ target }) => !news.some((one) => one.target === target))
  return {
    result: {
      merges: [...news, ...new Map(quiet.map((one) => [one.target, one])).values()],
      merged: new Map(fetches.flatMap(({ result }) => [...result.merged])),
      pushed: [...pushed],
    },
    tips: new Map(pushes.flatMap(({ tips }) => [...tips])),
    changed: [...fetches, ...pushes].some(({ changed }) => changed),
    attempts: pushes.reduce((sum, { attempts }) => sum + attempts, 0),
  }
}

/** A lost race merges and pushes again. Each round is added to `record`. */
function exchange(
  remote: CloneRemote,
  request: FetchRequest,
  record: { fetches: Applied<Fetched>[]; pushed: Set<string> },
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
        for (const [ref] of ahead) record.pushed.add(ref)
        return { updates: new Map(ahead), subject: 'sync', result: undefined }
      },
    },
    { endpoint, authoring: local.authoring, queue: false, dryRun: request.dryRun },
  )
}
