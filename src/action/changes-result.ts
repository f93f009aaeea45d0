import { withContents, type Note, type NoteId } from '../commands/read.js'
import { describeChanges, describeWhatHistoryKeeps } from '../render/changes.js'
import type { RefOutcome } from '../store/change-job.js'
import type { Applied } from '../store/store.js'
import { lookAgain } from './look-again.js'
import type { Run } from './run.js'
import type { StepResult } from './step-result.js'

/**
 * Returns the step's result for a write, copy or removal, with the notes as they are afterwards.
 */
export async function resultOfChanges(
  applied: Applied<RefOutcome[]>,
  run: Run,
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
    headline: describeChanges(outcomes, run.inputs.dryRun),
    details: describeWhatHistoryKeeps(outcomes),
    objects,
    refs,
    commit: applied.tips.get(refs[0] ?? ''),
    changed,
    attempts,
    notes: changed ? await readBack(kept, run) : await withContents(run.store, kept),
  }
}

/**
 * Reads the notes that were just pushed, to fill the step's outputs. If that is slow or fails, it
 * only warns: the user would re-run a failed step, and so write the note twice.
 */
async function readBack(notes: readonly NoteId[], run: Run): Promise<Note[]> {
  try {
    return await lookAgain(run, () => withContents(run.store, notes))
  } catch {
    run.log.warn('The note is written, but it could not be read back for the outputs.')
    return []
  }
}
