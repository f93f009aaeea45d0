import { mergeStrategy } from '../git/notes-settings.js'
import type { Refs } from '../git/transport/transport.js'
import type { Oid } from '../notes/objects.js'
import type { Strategy } from '../notes/strategies.js'
import type { CloneRemote } from '../store/clone-remote.js'
import { Lookout } from '../store/lookout.js'
import type { Applied } from '../store/store.js'
import { mergeTips, throwOnConflicts, type TipMerge } from './merge.js'

export interface FetchRequest {
  /** Names and globs. */
  refs: readonly string[]
  /** Else what is configured for each ref, else `combine`. */
  strategy: Strategy | undefined
  separator: Buffer
  dryRun: boolean
}

export interface Fetched {
  merges: (TipMerge & { target: string })[]
  /** The local refs with the remote's merged in; in a dry run, as they would be. */
  merged: Refs
}

/** Merges the remote's notes into the local repository, which never loses a note of its own. */
export async function fetch(remote: CloneRemote, request: FetchRequest): Promise<Applied<Fetched>> {
  const remoteTips = await remote.list(request.refs)
  await new Lookout(remote, remote.endpoint, request.refs).fetch(remoteTips)
  return mergeIntoLocal(remote, remoteTips, request)
}

export function mergeIntoLocal(
  { local }: CloneRemote,
  remoteTips: Refs,
  { refs, strategy, separator, dryRun }: FetchRequest,
): Promise<Applied<Fetched>> {
  return local.update({
    refs,
    async plan(draft) {
      const merges: Fetched['merges'] = []
      for (const [target, tip] of remoteTips) {
        const options = {
          separator,
          strategy: strategy ?? mergeStrategy(local.repository.config, target) ?? 'combine',
        }
        const ours = { name: target, tip: draft.tips.get(target) }
        merges.push({
          ...(await mergeTips(draft, ours, { name: `the remote's ${target}`, tip }, options)),
          target,
        })
      }
      throwOnConflicts(merges)
      const moved = merges.filter(({ kind }) => kind !== 'up-to-date')
      const updates: Refs = new Map(moved.map(({ target, tip }) => [target, tip]))
      const result = { merges, merged: new Map([...draft.tips, ...updates]) }
      return {
        updates: dryRun ? new Map<string, Oid>() : updates,
        subject: 'Merged notes from the remote',
        result,
      }
    },
  })
}
