import { checkMatcher, matrixMatcher, type Check } from '../../metrics/checks.js'
import { Comparer, type Comparison } from '../../metrics/comparison.js'
import { belowKey } from '../../metrics/names.js'
import { NOISE_WINDOW } from '../../metrics/noise.js'
import type { Search } from '../../metrics/search.js'
import type { Commit } from '../../notes/commit-format.js'
import type { History } from '../../notes/history.js'
import type { Oid } from '../../notes/objects.js'
import { notesAt, type NotesStore } from '../../store/store.js'
import type { Build, Builds } from './builds.js'
import { holdersOfBuild, holdersOfCommit, holdersToRead } from './placement.js'
import { StoredMetrics, type Metrics } from './stored-metrics.js'

export interface CompareRequest {
  ref: string
  /**
   * The commits that may have been measured, such as a pull request's test merge and its head.
   * `metrics`, if set, was measured on the first. Otherwise the numbers are read from their notes.
   */
  builds: Builds
  metrics: Metrics | undefined
  key: string | undefined
  checks: readonly Check[]
  /** The largest number of ancestors that are searched for a baseline. */
  walk: number
  /** Reads the commits of the code, as opposed to those of the notes refs. */
  history: History
}

/** Compares each metric with its value on the nearest commit that has one, along first parents. */
export async function compare(
  store: NotesStore,
  request: CompareRequest,
): Promise<Comparison & { tip: Oid | undefined }> {
  const { ref, key, checks } = request
  const tip = (await store.list([ref])).get(ref)
  const notes = new StoredMetrics(store.objects, await notesAt(store, tip))
  const { build, metrics } = request.metrics
    ? { build: request.builds[0], metrics: request.metrics }
    : await storedFor(notes, request)
  const comparer = new Comparer(metrics, checks, key, { areStored: !request.metrics })
  const search = await searchAncestors(build, comparer, notes, {
    ...request,
    hasNotes: tip !== undefined,
  })
  const assumption = request.metrics && build.files === 'assumed' ? build.remark : undefined
  return { ...comparer.result(), search, assumption, tip }
}

/**
 * Walks back along first parents and passes each ancestor's stored metrics to `comparer`, until
 * that has enough older values to compare with, or `walk` ancestors have been searched.
 */
async function searchAncestors(
  build: Build,
  comparer: Comparer,
  notes: StoredMetrics,
  { walk, history, hasNotes }: CompareRequest & { hasNotes: boolean },
): Promise<Search> {
  const { relation, isStartGuessed: isGuess = false } = build
  const start = await build.findStart()
  const holders = await holdersOfBuild(build, history)
  // Skip the measured commit and the objects that its numbers are stored on. Otherwise a re-run
  // could compare the numbers with themselves.
  const ofThisBuild = new Set([...holders, build.commit])
  const holdersOf = (commit: Commit): Oid[] =>
    holdersOfCommit(commit).filter((id) => !ofThisBuild.has(id))
  const startsAtItself = start !== undefined && ofThisBuild.has(start)
  const limit = Math.max(walk, 1)
  const steps =
    start === undefined || !hasNotes
      ? []
      : history.firstParentSteps(start, limit + Number(startsAtItself), NOISE_WINDOW)

  const searched: Commit[] = []
  for await (const step of steps) {
    const ancestors = step.filter(({ id }) => !ofThisBuild.has(id))
    const ids = ancestors.map(({ id }) => id)
    if (searched.length > 0) {
      await notes.read(ids)
    } else {
      // A commit's numbers can be in a note on the commit or on its tree. Look up trees only for
      // this first batch of ancestors, because each lookup in a large notes ref costs a download.
      // The same request also prefetches the notes folders for `holders`, the objects that `track`
      // is about to write notes on.
      await notes.read([...ids, ...ancestors.slice(0, 1).flatMap(holdersOf)], holders)
      const lacking = ancestors.filter(({ id }) => !comparer.hasAnyOf(notes.on([id])))
      await notes.read(lacking.flatMap(holdersOf))
    }
    for (const ancestor of ancestors) {
      // Read at least `NOISE_WINDOW` ancestors, even if a value to compare with was found sooner,
      // because the report draws their values as a small trend chart.
      if (searched.length >= NOISE_WINDOW && !comparer.needsMore) break
      const distance = searched.push(ancestor)
      comparer.add({ object: ancestor.id, distance }, notes.on(holdersOf(ancestor)))
    }
    if (!comparer.needsMore) break
  }
  const hasOlder = searched.length >= limit && searched.at(-1)?.parents.length !== 0
  return {
    wanted: startsAtItself ? searched[0]?.id : start,
    equivalents: searched.filter(({ tree }) => tree === searched[0]?.tree).map(({ id }) => id),
    isGuess,
    relation,
    reachedLimit: hasOlder ? limit : undefined,
  }
}

/**
 * Reads the numbers that an earlier `track` has stored, for a `compare` that measures nothing
 * itself. They may be on any item of `builds`, such as a pull request's head or its test merge. The
 * first item that has the metrics named in `checks` is preferred.
 */
async function storedFor(
  notes: StoredMetrics,
  { builds, key, checks, history }: CompareRequest,
): Promise<{ build: Build; metrics: Metrics }> {
  const hasCheckedNames = (metrics: Metrics): boolean =>
    checks.every((check) => [...metrics.keys()].some(checkMatcher(check, key)))
  const candidates: { build: Build; metrics: Metrics }[] = []
  for (const build of builds) {
    const holders = await holdersToRead(build, history)
    await notes.read(holders)
    const metrics = new Map(
      [...notes.on(holders)].filter(([name]) => belowKey(name, key) !== undefined),
    )
    if (metrics.size === 0) continue
    if (hasCheckedNames(metrics)) return { build, metrics }
    candidates.push({ build, metrics })
  }
  const metrics = new Map(candidates.toReversed().flatMap((candidate) => [...candidate.metrics]))
  const matchers = checks.map((check) => matrixMatcher(check, metrics))
  const matrix = candidates.find((candidate) =>
    matchers.every((matches) => [...candidate.metrics].some((named) => matches(...named))),
  )
  return matrix ?? { build: candidates[0]?.build ?? builds[0], metrics }
}
