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
 * Finds the `/note` entries whose commit has not landed and has no counterpart. Returns them
 * grouped by the commit that gets them, which is the last that their pull request landed.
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
 * Returns the commits that landed unchanged and still hold a copy of an entry that has since been
 * removed from an older commit.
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
 * Returns whether an entry has already been copied on to a commit that is not among the sources.
 * This happens when the run for a force-push starts after the merge.
 */
export function hasMovedOn({ holders }: PullEntry, sources: readonly Note[]): boolean {
  const newest = [...holders.values()].at(-1)
  return newest?.kind === 'copy' && sources.every(({ object }) => holders.get(object) !== newest)
}
