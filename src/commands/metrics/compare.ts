import type { Build } from './builds.js'
import { checkMatcher, type Check } from '../../metrics/checks.js'
import { Comparer, type Comparison } from '../../metrics/comparison.js'
import { storedMetrics, type Measure } from '../../metrics/metric.js'
import { belowKey } from '../../metrics/names.js'
import { NOISE_WINDOW } from '../../metrics/noise.js'
import type { History } from '../../notes/history.js'
import type { NotesTree } from '../../notes/notes-tree.js'
import { readAll, type ObjectStore, type Oid } from '../../notes/objects.js'
import { notesAt, type NotesStore } from '../../store/store.js'

export interface CompareRequest {
  ref: string
  /** The first is what `metrics` were measured on. Without those, it is the first that has some stored. */
  builds: readonly [Build, ...Build[]]
  metrics: ReadonlyMap<string, Measure> | undefined
  key: string | undefined
  checks: readonly Check[]
  /** How many commits it may search. */
  walk: number
  /** The project's commits. */
  history: History
}

type Metrics = ReadonlyMap<string, Measure>

/** Compares each metric with its value on the nearest commit that has one, along first parents. */
export async function compare(
  store: NotesStore,
  request: CompareRequest,
): Promise<Comparison & { tip: Oid | undefined }> {
  const { ref, key, checks, walk, history } = request
  const tip = (await store.list([ref])).get(ref)
  const notes = new StoredMetrics(store.objects, await notesAt(store, tip))
  const { build, metrics } = request.metrics
    ? { build: request.builds[0], metrics: request.metrics }
    : await storedFor(notes, request)
  const comparer = new Comparer(metrics, checks, key, { areStored: !request.metrics })

  const { commit, holder = commit } = build
  const start = await build.findStart()
  const count = Math.max(walk, 1) + Number(start === holder)
  const steps =
    start === undefined || tip === undefined
      ? []
      : history.firstParentSteps(start, count, NOISE_WINDOW)
  let wanted = start === holder ? undefined : start
  let distance = 0
  for await (const step of steps) {
    const ancestors = step.filter(({ id }) => id !== holder)
    wanted ??= ancestors[0]?.id
    // A write to the holder comes next, and its path costs no request of its own here.
    await notes.read(
      ancestors.map(({ id }) => id),
      [holder],
    )
    // Only near commits, as each lookup is a download among many notes.
    const lacking =
      distance === 0 ? ancestors.filter(({ id }) => !comparer.hasAnyOf(notes.on(id))) : []
    await notes.read(lacking.map(({ tree }) => tree))
    for (const ancestor of ancestors) {
      // The first step is read whole, for the sparklines.
      if (++distance > NOISE_WINDOW && !comparer.needsMore) break
      const ofTree = lacking.includes(ancestor) ? notes.on(ancestor.tree) : []
      comparer.add(
        { object: ancestor.id, distance },
        new Map([...ofTree, ...notes.on(ancestor.id)]),
      )
    }
    if (!comparer.needsMore) break
  }
  return { ...comparer.result(), wanted, tip }
}

/** Other workflows may have stored other numbers for another build, so the checks tell which is meant. */
async function storedFor(
  notes: StoredMetrics,
  { builds, key, checks, history }: CompareRequest,
): Promise<{ build: Build; metrics: Metrics }> {
  const found: { build: Build; metrics: Metrics }[] = []
  for (const build of builds) {
    if (build.holder === undefined) continue
    const holders = [(await history.get(build.commit)).tree, build.holder]
    await notes.read(holders)
    const metrics = new Map(
      holders
        .flatMap((id) => [...notes.on(id)])
        .filter(([name]) => belowKey(name, key) !== undefined),
    )
    if (metrics.size === 0) continue
    const names = [...metrics.keys()]
    if (checks.every((check) => names.some(checkMatcher(check, key)))) return { build, metrics }
    found.push({ build, metrics })
  }
  const metrics = new Map(found.toReversed().flatMap((one) => [...one.metrics]))
  return { build: found[0]?.build ?? builds[0], metrics }
}

/** The metrics in one notes tree, read in batches. */
class StoredMetrics {
  private readonly contents = new Map<Oid, Buffer>()

  constructor(
    private readonly objects: ObjectStore,
    private readonly tree: NotesTree,
  ) {}

  async read(ids: readonly Oid[], alsoOpen: readonly Oid[] = []): Promise<void> {
    await this.tree.open([...ids, ...alsoOpen])
    const contentOf = await readAll(
      this.objects,
      ids.flatMap((id) => this.tree.get(id) ?? []),
      { type: 'blob' },
    )
    for (const id of ids) {
      const blob = this.tree.get(id)
      if (blob !== undefined) this.contents.set(id, contentOf(blob))
    }
  }

  /** Of an object that has been read. */
  on(id: Oid): Metrics {
    const content = this.contents.get(id)
    return content ? storedMetrics(content) : new Map()
  }
}
