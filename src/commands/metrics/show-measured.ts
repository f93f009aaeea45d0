import type { History } from '../../notes/history.js'
import type { Oid } from '../../notes/objects.js'
import type { NotesStore } from '../../store/store.js'
import type { ShownNote } from '../read.js'
import { show } from '../show.js'
import type { Builds } from './builds.js'
import { holdersOfBuild, joinedNumbers } from './placement.js'

/**
 * Collects the numbers that `track` has stored for `builds`, such as a pull request's test merge
 * and its head. Returns them as one note on `shownCommit`, or undefined if there are none. If a
 * metric appears more than once, the first item of `builds` wins.
 */
export async function showMeasured(
  store: NotesStore,
  { ref, builds, history }: { ref: string; builds: Builds; history: History },
): Promise<ShownNote | undefined> {
  const holders = new Set<Oid>()
  for (const build of builds) for (const id of await holdersOfBuild(build, history)) holders.add(id)
  const { notes } = await show(store, { ref, objects: [...holders] })
  const [first, ...others] = notes.map(({ content }) => content)
  return first && { object: builds[0].shownCommit, ref, content: joinedNumbers([first, ...others]) }
}
