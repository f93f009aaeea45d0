import type { Check } from '../metrics/checks.js'
import { Comparer, type Comparison } from '../metrics/comparison.js'
import { storedMetrics, type Measure } from '../metrics/metric.js'
import { belowKey } from '../metrics/names.js'
import { NOISE_WINDOW } from '../metrics/noise.js'
import type { History } from '../notes/history.js'
import type { NotesTree } from '../notes/notes-tree.js'
import { readAll, type Oid } from '../notes/objects.js'
import { notesAt, type NotesStore } from '../store/store.js'

export interface CompareRequest {
  ref: string
  object: Oid
  /** Undefined for those that are stored on the object. */
  metrics: ReadonlyMap<string, Measure> | undefined
  key: string | undefined
  checks: readonly Check[]
  /** Where the search for a baseline starts; undefined for a first commit. */
  start: Oid | undefined
  /** How many commits it may search. */
  walk: number
  /** The project's commits. */
  history: History
}

/** Compares each metric with its value on the nearest commit that has one, along first parents. */
export async function compare(
  store: NotesStore,
  { ref, object, metrics, key, checks, start, walk, history }: CompareRequest,
): Promise<Comparison & { tip: Oid | undefined }> {
  const tip = (await store.list([ref])).get(ref)
  const tree = await notesAt(store, tip)
  const comparer = new Comparer(metrics ?? (await storedOn(store, tree, object, key)), checks, key)
  const count = Math.max(walk, 1) + Number(start === object)
  const steps =
    start === undefined || tip === undefined
      ? []
      : history.firstParentSteps(start, count, NOISE_WINDOW)
  let distance = 0
  for await (const step of steps) {
    const ids = step.map(({ id }) => id).filter((id) => id !== object)
    // A write to the object comes next, and its path costs no request of its own here.
    await tree.open([object, ...ids])
    const contentOf = await readAll(
      store.objects,
      ids.flatMap((id) => tree.get(id) ?? []),
      { type: 'blob' },
    )
    for (const id of ids) {
      const blob = tree.get(id)
      distance++
      // The first step is read whole, for the sparklines.
      if (blob && (distance <= NOISE_WINDOW || comparer.needsMore))
        comparer.add({ object: id, distance }, storedMetrics(contentOf(blob)))
    }
    if (!comparer.needsMore) break
  }
  return { ...comparer.result(), tip }
}

async function storedOn(
  { objects }: NotesStore,
  tree: NotesTree,
  object: Oid,
  key: string | undefined,
): Promise<Map<string, Measure>> {
  await tree.open([object])
  const blob = tree.get(object)
  if (blob === undefined) return new Map()
  const stored = storedMetrics((await readAll(objects, [blob], { type: 'blob' }))(blob))
  return new Map([...stored].filter(([name]) => belowKey(name, key) !== undefined))
}
