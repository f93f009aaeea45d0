import { hasCode } from '../base/errors.js'
import type { ObjectStore } from './objects.js'

/** A step of a fold. It may run several times, and only a run that is no rehearsal counts. */
type FoldStep<State, Item> = (state: State, item: Item, isRehearsal: boolean) => Promise<State>

/** Does independent work on many items, for the requests that one takes. The work may be started again. */
export async function mapFetchingTogether<Item, Result>(
  { misses }: ObjectStore,
  items: readonly Item[],
  work: (item: Item) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = []
  for (let open = [...items.entries()]; open.length > 0;) {
    const stopped: typeof open = []
    for (const [index, item] of open) {
      const done =
        misses && open.length > 1
          ? await misses.attempt(() => work(item))
          : { result: await work(item) }
      if (done) results[index] = done.result
      else stopped.push([index, item])
    }
    await misses?.fetch()
    open = stopped
  }
  return results
}

/**
 * Folds many items, for about the requests that one takes. When a step lacks an object, the later
 * steps are rehearsed without it, and all that they lack comes in the same request.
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
    for (let doLaterLack = later.length > 0; misses && doLaterLack;) {
      done = await misses.attempt(() => step(state, item, false))
      if (done) break
      doLaterLack = await rehearse(objects, later, state, step)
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
