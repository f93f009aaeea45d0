import { NotesError } from '../base/errors.js'
import type { Refs } from '../git/transport/transport.js'
import { formatCommit } from '../notes/commit-format.js'
import { foldFetchingTogether } from '../notes/fetch-together.js'
import { mergeCommits } from '../notes/merge-commits.js'
import type { Conflict, Incoming } from '../notes/merge.js'
import type { Oid } from '../notes/objects.js'
import { isGlob, refMatcher } from '../notes/ref-names.js'
import type { MergeRule, Strategy } from '../notes/strategies.js'
import type { Applied, Draft, NotesStore, Survey } from '../store/store.js'

export interface Side {
  name: string
  tip: Oid
}

export interface TipMerge {
  kind: 'up-to-date' | 'fast-forward' | 'merged' | 'conflicted'
  source: string
  strategy: Strategy
  /** The target's tip after the merge. If there were conflicts, the tip has not moved. */
  tip: Oid
  base?: Oid | undefined
  /** The merged tree without the conflicting notes. It is needed only if there were conflicts. */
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
  // With the strategy `manual`, any note can conflict. With the other strategies only JSON notes
  // can, so the advice differs.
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
  const divergence = await history.divergenceUnlessContained(ours.tip, theirs.tip)
  const [base] = divergence.bases
  if (base === theirs.tip) return upToDate(ours.tip, theirs, { strategy })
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

interface MergeRequest extends MergeRule {
  ref: string
  /** The refs to merge. A name has to exist, while a glob may match nothing. */
  from: readonly string[]
}

interface MergeResult {
  merges: TipMerge[]
  emptyGlobs: string[]
}

/** Merges several notes refs of one store into a target ref, with a single update. */
export async function merge(
  store: NotesStore,
  request: MergeRequest,
): Promise<Applied<MergeResult>> {
  const { ref, from } = request
  const survey = await store.survey?.(ref, from)
  const idle = survey && outcomeWithoutNews(survey, request)
  if (idle) return idle
  return store.update({
    refs: [ref, ...from],
    target: ref,
    async plan(draft) {
      const { sources, emptyGlobs, absent } = sourcesIn(draft.tips, request)
      if (absent !== undefined) {
        throw new NotesError(
          'bad-input',
          `Cannot merge ${absent}: there is no such ref. Check its name, or use a glob, which may match nothing.`,
        )
      }
      const contained = await stillContained(draft, ref, survey)
      const merges = await mergeInTurn(draft, sources, contained, request)
      throwOnConflicts(merges.map((merged) => ({ ...merged, target: ref })))
      const tip = merges.at(-1)?.tip
      const updates = new Map(tip === undefined || tip === draft.tips.get(ref) ? [] : [[ref, tip]])
      return {
        updates,
        subject: mergeSubject(from.join(', '), ref),
        result: { merges, emptyGlobs },
      }
    },
  })
}

/**
 * Returns an "up to date" result if a cheap first look at the remote's notes refs (the `Survey`)
 * shows nothing to merge, and otherwise undefined. The caller can then skip `store.update`, which
 * starts by downloading the server's list of all branches and tags.
 */
function outcomeWithoutNews(
  { tips, contained, hasQueuedChanges }: Survey,
  request: MergeRequest,
): Applied<MergeResult> | undefined {
  const { sources, emptyGlobs, absent } = sourcesIn(tips, request)
  if (hasQueuedChanges || absent !== undefined || sources.some(({ tip }) => !contained.has(tip)))
    return undefined
  const tip = tips.get(request.ref)
  const merges = tip === undefined ? [] : sources.map((source) => upToDate(tip, source, request))
  return { result: { merges, emptyGlobs }, tips, changed: false, attempts: 0 }
}

/**
 * Returns the commits that need no merging, because `survey`, an earlier look at the remote, found
 * them in the history of the target `ref`. Returns none if `ref` has been force-pushed or deleted
 * since then.
 */
async function stillContained(
  { history, tips }: Draft,
  ref: string,
  survey: Survey | undefined,
): Promise<ReadonlySet<Oid>> {
  const surveyed = survey?.tips.get(ref)
  if (!survey || surveyed === undefined) return new Set()
  return (await history.contains(tips.get(ref), surveyed)) ? survey.contained : new Set()
}

function sourcesIn(
  tips: Refs,
  { ref, from }: MergeRequest,
): { sources: Side[]; emptyGlobs: string[]; absent: string | undefined } {
  const others = [...tips]
    .map(([name, tip]) => ({ name, tip }))
    .filter(({ name }) => name !== ref)
    .sort((a, b) => (a.name < b.name ? -1 : 1))
  const matches = from.map((pattern) => {
    const isMatch = refMatcher([pattern])
    return others.filter(({ name }) => isMatch(name))
  })
  return {
    sources: [...new Set(matches.flat())],
    emptyGlobs: from.filter((pattern, index) => isGlob(pattern) && matches[index]?.length === 0),
    absent: from.find((name) => !isGlob(name) && !tips.has(name)),
  }
}

function mergeInTurn(
  draft: Draft,
  sources: readonly Side[],
  contained: ReadonlySet<Oid>,
  request: MergeRequest,
): Promise<TipMerge[]> {
  const { ref } = request
  const step = async (
    before: TipMerge[],
    source: Side,
    isRehearsal: boolean,
  ): Promise<TipMerge[]> => {
    const tip = before.at(-1)?.tip ?? draft.tips.get(ref)
    if (tip !== undefined && contained.has(source.tip))
      return [...before, upToDate(tip, source, request)]
    const writer = isRehearsal ? withThrowawayCommits(draft, source) : draft
    return [...before, await mergeTips(writer, { name: ref, tip }, source, request)]
  }
  return foldFetchingTogether(draft.objects, sources, [], step)
}

/**
 * Returns a copy of `draft` whose `commit` method skips signing. The merges are first run as a
 * trial, only to learn which git objects to fetch, and the trial's commits are never pushed.
 */
function withThrowawayCommits(draft: Draft, source: Side): Draft {
  return {
    ...draft,
    async commit(tree, parents, message) {
      const { author } = await draft.history.get(source.tip)
      const committer = { ...author, time: Math.floor(Date.now() / 1000) }
      return draft.objects.write(
        'commit',
        formatCommit({ tree, parents, author, committer, message }),
      )
    },
  }
}

function upToDate(tip: Oid, source: Side, { strategy }: Pick<MergeRule, 'strategy'>): TipMerge {
  const unchanged = { tip, base: source.tip, incoming: [], conflicts: [] }
  return { ...unchanged, kind: 'up-to-date', source: source.name, strategy }
}
