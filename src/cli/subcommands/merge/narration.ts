import type { TipMerge } from '../../../commands/merge.js'
import { changedOnBothSides, type Conflict } from '../../../notes/merge.js'
import type { Oid } from '../../../notes/objects.js'
import type { Strategy } from '../../../notes/strategies.js'
import { isBinary, type Labels } from '../../../store/merge-state.js'
import type { Arguments } from '../../syntax/arguments.js'
import { complain } from '../../terminal.js'

/** Prints the line if the verbosity is at least `level`. Git's default is 2. */
export type Say = (level: number, line: string) => void

export interface Merging extends Labels {
  merged: TipMerge
  ours: Oid
  theirs: Oid
  strategy: Strategy
}

const STRATEGY_MESSAGES: Record<Strategy, string> = {
  manual: 'Auto-merging notes',
  ours: 'Using local notes',
  theirs: 'Using remote notes',
  union: 'Concatenating local and remote notes',
  cat_sort_uniq: 'Concatenating unique lines in local and remote notes',
  combine: 'Combining local and remote notes',
  json: 'Merging local and remote JSON notes',
}

/**
 * Returns the verbosity as git counts it, starting from 2. Each -v adds 1 and each -q subtracts 1,
 * but each cancels earlier uses of the other: `-v -v -q` gives 1.
 */
export function verbosityOf({ options }: Arguments): number {
  let offset = 0
  for (const { name, value } of options) {
    if (name === 'verbose') offset = value ? Math.max(offset, 0) + 1 : 0
    if (name === 'quiet') offset = value ? Math.min(offset, 0) - 1 : 0
  }
  return 2 + offset
}

/**
 * Prints git's messages for a merge. `beforeConflict` is called before each conflict is printed,
 * and may throw to end the merge there.
 */
export function narrate(merging: Merging, say: Say, beforeConflict?: () => void): void {
  const { merged, ours, theirs, strategy } = merging
  const short = (id = '0000000'): string => id.slice(0, 7)
  say(
    4,
    merged.base
      ? `One merge base found (${short(merged.base)})`
      : 'No merge base found; doing history-less merge',
  )
  say(
    4,
    `Merging remote commit ${short(theirs)} into local commit ${short(ours)} with merge-base ${short(merged.base)}`,
  )
  if (merged.kind === 'up-to-date' || merged.kind === 'fast-forward') {
    say(2, merged.kind === 'up-to-date' ? 'Already up to date.' : 'Fast-forward')
    return
  }
  const conflicts = new Map(merged.conflicts.map((conflict) => [conflict.object, conflict]))
  for (const { object } of merged.incoming.filter(changedOnBothSides)) {
    say(2, `${STRATEGY_MESSAGES[strategy]} for ${object}`)
    const conflict = conflicts.get(object)
    if (!conflict) continue
    beforeConflict?.()
    say(1, describeConflict(conflict, merging))
    if (conflict.ours && conflict.theirs && isBinary(conflict)) {
      complain(
        `warning: Cannot merge binary files: ${object} (${merging.target} vs. ${merging.source})`,
      )
    }
  }
  const isDirty = merged.incoming.some(
    (note) => note.ours !== note.theirs && (strategy !== 'ours' || !changedOnBothSides(note)),
  )
  say(
    4,
    `Merge result: ${conflicts.size} unmerged notes and a ${isDirty ? 'dirty' : 'clean'} notes tree`,
  )
}

function describeConflict(
  { object, base, ours, theirs }: Conflict,
  { target, source }: Labels,
): string {
  if (ours && theirs)
    return `CONFLICT (${base ? 'content' : 'add/add'}): Merge conflict in notes for object ${object}`
  const [deleter, modifier] = ours ? [source, target] : [target, source]
  return (
    `CONFLICT (delete/modify): Notes for object ${object} deleted in ${deleter} and modified in ${modifier}. ` +
    `Version from ${modifier} left in tree.`
  )
}
