import { NotesError } from '../notes/errors.js'
import { mergeCommits } from '../notes/merge-commits.js'
import type { Conflict, Incoming } from '../notes/merge.js'
import type { Oid } from '../notes/objects.js'
import { isGlob, refMatcher } from '../notes/ref-names.js'
import type { MergeRule, Strategy } from '../notes/strategies.js'
import type { Applied, Draft, NotesStore } from '../store/store.js'

export interface Side {
  name: string
  tip: Oid
}

export interface TipMerge {
  kind: 'up-to-date' | 'fast-forward' | 'merged' | 'conflicted'
  source: string
  strategy: Strategy
  /** The target's tip afterwards; after conflicts, the one before. */
  tip: Oid
  base?: Oid | undefined
  /** After conflicts: the merged tree without them. */
  tree?: Oid
  incoming: Incoming[]
  conflicts: Conflict[]
}

export interface RefConflict extends Conflict {
  target: string
  source: string
  strategy: Strategy
}

export class ConflictError extends NotesError {
  constructor(readonly conflicts: readonly RefConflict[]) {
    const lines = conflicts.map(
      ({ object, target, source }) => `${object}: ${target} and ${source}`,
    )
    const more = lines.length > 20 ? [`and ${lines.length - 20} more`] : []
    super(
      'conflict',
      [
        'Both sides changed the notes of these objects, so nothing was merged:',
        ...lines.slice(0, 20),
        ...more,
        remedyFor(conflicts),
      ].join('\n'),
    )
  }
}

function remedyFor(conflicts: readonly RefConflict[]): string {
  const byHand = 'or resolve them with "gnotes merge".'
  // Only `manual` leaves text unsettled.
  return conflicts.every(({ strategy }) => strategy === 'manual')
    ? `Choose a strategy that settles them, such as "combine", ${byHand}`
    : `JSON merges by key, and here one value changed two ways, or JSON met text. Keep one side with the strategy "ours" or "theirs", ${byHand}`
}

export function mergeSubject(source: string, target: string): string {
  return `Merged notes from ${source} into ${target}`
}

/** Merges one tip into another, by fast-forward where it can. */
export async function mergeTips(
  draft: Omit<Draft, 'tips'>,
  ours: { name: string; tip: Oid | undefined },
  theirs: Side,
  { strategy, separator, theirsFirst }: MergeRule,
): Promise<TipMerge> {
  const { history } = draft
  const theirCommit = await history.get(theirs.tip)
  const plain = { source: theirs.name, strategy, incoming: [], conflicts: [] }
  if (ours.tip === undefined) return { ...plain, kind: 'fast-forward', tip: theirs.tip }
  const tips = { ours: await history.get(ours.tip), theirs: theirCommit }
  const divergence = await history.divergence(ours.tip, theirs.tip)
  const [base] = divergence.bases
  if (base === theirs.tip) return { ...plain, base, kind: 'up-to-date', tip: ours.tip }
  if (base === ours.tip) return { ...plain, base, kind: 'fast-forward', tip: theirs.tip }

  const merged = await mergeCommits(draft, tips, divergence, { strategy, separator, theirsFirst })
  if (merged.conflicts.length > 0)
    return { ...plain, ...merged, base, kind: 'conflicted', tip: ours.tip }
  const tip = await draft.commit(
    merged.tree,
    [ours.tip, theirs.tip],
    mergeSubject(theirs.name, ours.name),
  )
  return { ...plain, ...merged, base, kind: 'merged', tip }
}

export function throwOnConflicts(merges: readonly (TipMerge & { target: string })[]): void {
  const conflicts = merges.flatMap(({ target, source, strategy, conflicts }) =>
    conflicts.map((conflict) => ({ ...conflict, target, source, strategy })),
  )
  if (conflicts.length > 0) throw new ConflictError(conflicts)
}

export interface MergeRequest extends MergeRule {
  ref: string
  /** Names, which have to exist, and globs. */
  from: readonly string[]
}

export interface MergeResult {
  merges: TipMerge[]
  emptyGlobs: string[]
}

/** Folds refs of the same store into one, with a single update. */
export function merge(store: NotesStore, request: MergeRequest): Promise<Applied<MergeResult>> {
  const { ref, from } = request
  return store.update({
    refs: [ref, ...from],
    target: ref,
    async plan(draft) {
      const absent = from.find((name) => !isGlob(name) && !draft.tips.has(name))
      if (absent !== undefined) {
        throw new NotesError(
          'bad-input',
          `Cannot merge ${absent}: there is no such ref. Check its name, or use a glob, which may match nothing.`,
        )
      }
      const others = [...draft.tips]
        .filter(([name]) => name !== ref)
        .sort(([a], [b]) => (a < b ? -1 : 1))
      const matches = from.map((pattern) => others.filter(([name]) => refMatcher([pattern])(name)))
      const merges: TipMerge[] = []
      let tip = draft.tips.get(ref)
      for (const [name, sourceTip] of new Set(matches.flat())) {
        const merged = await mergeTips(draft, { name: ref, tip }, { name, tip: sourceTip }, request)
        merges.push(merged)
        tip = merged.tip
      }
      throwOnConflicts(merges.map((merged) => ({ ...merged, target: ref })))
      const emptyGlobs = from.filter(
        (pattern, index) => isGlob(pattern) && matches[index]?.length === 0,
      )
      const updates = new Map(tip === undefined || tip === draft.tips.get(ref) ? [] : [[ref, tip]])
      return {
        updates,
        subject: mergeSubject(from.join(', '), ref),
        result: { merges, emptyGlobs },
      }
    },
  })
}
