import type { FollowedPull } from '../github/trace.js'
import { isInPull } from '../notes/entries/credit.js'
import { isRemoved } from '../notes/entries/pull-entries.js'
import type { NotesStore } from '../store/store.js'
import type { CarryRequest, LeftBehind } from './carry.js'
import { findPullEntries } from './pull-entries.js'

/**
 * Lists, for a warning, the commits that a force-push has dropped and that still have text from
 * `/note` comments. It covers `doubtfulPulls`, the pull requests that may or may not have been
 * merged. The `carry` command does not copy their text, and would otherwise not mention it.
 */
export async function strandedEntries(
  store: NotesStore,
  doubtfulPulls: readonly FollowedPull[],
  { refs, rewrites, pulls = [], projectName, separator }: CarryRequest,
): Promise<{ leftBehind: LeftBehind[]; warnings: string[] }> {
  const landed = new Set(pulls.map(({ number }) => number))
  const doubtful = doubtfulPulls.filter(({ number }) => !landed.has(number))
  if (doubtful.length === 0) return { leftBehind: [], warnings: [] }

  const numbers = new Set(doubtful.map(({ number }) => number))
  const addresses = [...numbers].map((number) => ({ number, repository: projectName }))
  const { entries, warnings } = await findPullEntries(store, await store.list(refs), {
    pulls: addresses,
    since: Math.min(...doubtful.map(({ openedAt }) => openedAt)),
    objects: [],
    separator,
  })
  const namedByCarry = new Set(rewrites.map(({ from }) => from))
  const byNote = new Map<string, LeftBehind>()
  for (const { ref, credit, holders } of entries.filter((entry) => !isRemoved(entry))) {
    const objects = [...holders.keys()]
    const object = objects.at(-1)
    const pull = addresses.find((address) => isInPull(credit, address))
    if (!pull || object === undefined || objects.some((id) => namedByCarry.has(id))) continue
    const reason = `it holds /note entries of pull request ${pull.number}, from which a force-push has dropped that commit`
    byNote.set(`${object} ${ref}`, { object, ref, reason })
  }
  return { leftBehind: [...byNote.values()], warnings }
}
