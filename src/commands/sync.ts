import type { CloneRemote } from '../store/clone-remote.js'
import { publish } from '../store/publish.js'
import type { Applied } from '../store/store.js'
import { mergeIntoLocal, type Fetched, type FetchRequest } from './fetch.js'

export interface Synced extends Fetched {
  pushed: string[]
}

/** `fetch`, then one atomic push of whatever the remote lacks. A lost race does both again. */
export async function sync(remote: CloneRemote, request: FetchRequest): Promise<Applied<Synced>> {
  const { endpoint, local } = remote
  const rounds: Applied<Fetched>[] = []
  const published = await publish<Synced>(
    remote,
    {
      refs: request.refs,
      async plan({ tips }) {
        const fetched = await mergeIntoLocal(remote, tips, request)
        rounds.push(fetched)
        const updates = new Map(
          [...fetched.result.merged].filter(([ref, tip]) => tips.get(ref) !== tip),
        )
        return {
          updates,
          subject: 'sync',
          result: { ...fetched.result, pushed: [...updates.keys()] },
        }
      },
    },
    { endpoint, authoring: local.authoring, queue: false, dryRun: request.dryRun },
  )
  return { ...published, changed: published.changed || rounds.some(({ changed }) => changed) }
}
