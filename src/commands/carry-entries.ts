import type { Rewrite } from '../git/counterparts.js'
import type { LandedPull } from '../github/trace.js'
import { isInPull } from '../notes/entries/credit.js'
import { isRemoved, partIn, type PullEntry } from '../notes/entries/pull-entries.js'
import type { Oid } from '../notes/objects.js'
import { noteOn } from './pull-entries.js'
import type { Note } from './read.js'

interface Landed {
  pulls: readonly LandedPull[]
  rewrites: readonly Rewrite[]
  projectName: string | undefined
}

/**
 * Finds the texts of `/note` comments whose commit never reached the base branch, not even rebased
 * or squashed, for example because a force-push dropped it. Returns them grouped by the commit to
 * copy them to: the last one that their pull request added to the base branch.
 */
export function gatheredEntries(
  entries: readonly PullEntry[],
  { pulls, rewrites, projectName }: Landed,
  notes: readonly Note[],
): Map<Oid, { object: Oid; content: Buffer }[]> {
  const withSuccessor = new Set(rewrites.filter(({ to }) => to).map(({ from }) => from))
  const landed = new Set([
    ...rewrites.flatMap(({ to }) => to ?? []),
    ...pulls.flatMap(({ kept, last, mergeCommit }) => [...kept, last, mergeCommit ?? last]),
  ])
  const gathered = new Map<Oid, { object: Oid; content: Buffer }[]>()
  for (const entry of entries.filter(({ fate }) => fate === 'stands')) {
    const pull = pulls.find(({ number }) =>
      isInPull(entry.credit, { number, repository: projectName }),
    )
    const holders = [...entry.holders.keys()]
    const object = holders.at(-1) ?? [...entry.reached].at(-1)
    const isServed =
      holders.some((id) => withSuccessor.has(id)) || [...entry.reached].some((id) => landed.has(id))
    if (!pull || object === undefined || isServed) continue
    const note = noteOn(notes, entry.ref, object)
    const content = (note && partIn(note, entry)) ?? entry.text
    gathered.set(pull.last, [...(gathered.get(pull.last) ?? []), { object, content }])
  }
  return gathered
}

/**
 * Returns the commits whose note still has a copy of a `/note` comment's text after the original
 * was removed, so that the copy can be removed too. Only commits that a pull request's merge put on
 * the base branch with their id unchanged are returned.
 */
export function holdersOfRemoved(
  entries: readonly PullEntry[],
  pulls: readonly LandedPull[],
): Set<Oid> {
  const kept = new Set(pulls.flatMap((pull) => pull.kept))
  const holders = entries.filter(isRemoved).flatMap((entry) => [...entry.holders.keys()])
  return new Set(holders.filter((id) => kept.has(id)))
}

/**
 * Returns whether a `/note` comment's text was last copied to a note that is not in `sources`. It
 * then need not be copied from `sources` again. Example: the workflow for a force-push starts late,
 * when the pull request is merged and the text is already on the merged commit.
 */
export function hasMovedOn({ holders }: PullEntry, sources: readonly Note[]): boolean {
  const newest = [...holders.values()].at(-1)
  return newest?.kind === 'copy' && sources.every(({ object }) => holders.get(object) !== newest)
}
