import { hasCode } from '../base/errors.js'
import type { ObjectStore } from './objects.js'

/**
 * The callback of `foldFetchingTogether`. It may be called several times for one item. If
 * `isRehearsal` is true, the call only serves to find out which git objects have to be fetched, and
 * its result is thrown away.
 */
type FoldStep<State, Item> = (state: State, item: Item, isRehearsal: boolean) => Promise<State>

/**
 * Runs `work` on each item. Where `work` needs a git object that is not fetched yet, it is stopped.
 * One request then fetches the missing objects of all items, and `work` starts over on the stopped
 * items. So many items cost as few requests as one.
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
 * Works like an async `reduce`, but fetches git objects for many items in one request. When `step`
 * needs an object that is not fetched yet, the remaining items get a dry run to learn which objects
 * they need, and all are fetched together.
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

/**
 * Does a dry run of `step` over the items. Returns whether it needed a git object that is not
 * fetched yet.
 */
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
      // This dry run skips some steps, so it may fail on notes that the real run never sees. Ignore
      // errors about a note's content: if they are real, the real run throws them.
      if (!hasCode(error, 'bad-json', 'too-large')) throw error
    }
  }
  return hasLacked
}
