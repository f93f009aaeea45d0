import { hasCode } from '../base/errors.js'
import type { ObjectStore } from './objects.js'

/**
 * A step of a fold. It may run several times. A rehearsal only finds out which objects the step
 * needs, and its result is thrown away.
 */
type FoldStep<State, Item> = (state: State, item: Item, isRehearsal: boolean) => Promise<State>

/**
 * Runs `work` on each item, and fetches the objects that the items lack together, so that many
 * items cost as few requests as one. The work on an item starts again after each fetch.
 */
export async function mapFetchingTogether<Item, Result>(
  { misses }: ObjectStore,
  items: readonly Item[],
  work: (item: Item) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = []
  for (let pending = [...items.entries()]; pending.length > 0;) {
    const stopped: typeof pending = []
    for (const [index, item] of pending) {
      const done =
        misses && pending.length > 1
          ? await misses.attempt(() => work(item))
          : { result: await work(item) }
      if (done) results[index] = done.result
      else stopped.push([index, item])
    }
    await misses?.fetch()
    pending = stopped
  }
  return results
}

/**
 * Folds many items with about as few requests as one item needs. When a step lacks an object, the
 * later steps are rehearsed without that step, and the objects that they lack are fetched in the
 * same request.
 */
export async function foldFetchingTogether<State, Item>(
  objects: ObjectStore,
  items: readonly Item[],
  start: State,
  step: FoldStep<State, Item>,
): Promise<State> {
  const { misses } = objects
  let state = start
  for (const [index, item] of items.entries()) {
    const later = items.slice(index + 1)
    let done: { result: State } | undefined
    for (let laterStepsLackObjects = later.length > 0; misses && laterStepsLackObjects;) {
      done = await misses.attempt(() => step(state, item, false))
      if (done) break
      laterStepsLackObjects = await rehearse(objects, later, state, step)
      await misses.fetch()
    }
    state = done ? done.result : await step(state, item, false)
  }
  return state
}

/** Returns whether any of the steps lacked an object. */
async function rehearse<State, Item>(
  { misses }: ObjectStore,
  items: readonly Item[],
  start: State,
  step: FoldStep<State, Item>,
): Promise<boolean> {
  let state = start
  let hasLacked = false
  for (const item of items) {
    try {
      const done = await misses?.attempt(() => step(state, item, true))
      if (done) state = done.result
      else hasLacked = true
    } catch (error) {
      // The real step starts from other notes, and reports the error if it meets it too.
      if (!hasCode(error, 'bad-json', 'too-large')) throw error
    }
  }
  return hasLacked
}
