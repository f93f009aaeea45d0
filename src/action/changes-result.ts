import { withContents } from '../commands/read.js'
import type { ReadableStore } from '../notes/history.js'
import { describeChanges, describeWhatHistoryKeeps } from '../render/changes.js'
import type { RefOutcome } from '../store/change-job.js'
import type { Applied } from '../store/store.js'
import type { Log } from './log.js'
import type { StepResult } from './step-result.js'

/** What a write, copy or removal has to tell, with the notes as they now stand. */
export async function resultOfChanges(
  applied: Applied<RefOutcome[]>,
  store: ReadableStore,
  dryRun: boolean,
  log: Log,
): Promise<StepResult> {
  const { result: outcomes, changed, attempts } = applied
  const last = [
    ...new Map(outcomes.map((outcome) => [`${outcome.ref} ${outcome.object}`, outcome])).values(),
  ]
  const objects = [...new Set(last.map(({ object }) => object))]
  const refs = [...new Set(last.map(({ ref }) => ref))]
  const kept = last.flatMap(({ object, ref, after }) =>
    after === undefined ? [] : [{ object, ref, blob: after }],
  )
  return {
    headline: describeChanges(outcomes, dryRun),
    details: describeWhatHistoryKeeps(outcomes),
    objects,
    refs,
    commit: applied.tips.get(refs[0] ?? ''),
    changed,
    attempts,
    notes: await withContents(store, kept).catch((error: unknown) => {
      // The write has landed, so failing now would invite a second one.
      if (!changed) throw error
      log.warn('The note is written, but it could not be read back for the outputs.')
      return []
    }),
  }
}
