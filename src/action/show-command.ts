import { findNotes, type ShownNote } from '../commands/read.js'
import { showMeasured } from '../commands/show-measured.js'
import { show } from '../commands/show.js'
import { isTracked } from '../commands/track.js'
import { noteFilter } from '../commands/where.js'
import { pullIn } from '../github/event.js'
import { hasCode } from '../notes/errors.js'
import type { Oid } from '../notes/objects.js'
import { counted } from '../render/counts.js'
import { buildsOfRun } from './builds.js'
import type { Run } from './run.js'
import { subjectsOf, type StepResult } from './step-result.js'

/** A long list is read through its JSON, and more subjects would not fit the summary. */
const MAX_SUBJECTS = 1000

export async function runShow(run: Run): Promise<StepResult> {
  const { inputs, targets, store, revisions } = run
  const ref = targets.ref()
  const where = await noteFilter(inputs.where)
  let objects = await objectsToShow(ref, run)
  const walk =
    inputs.walk > 0 ? { generations: inputs.walk, history: revisions.history } : undefined
  if (walk) {
    const commits: Oid[] = []
    for (const object of objects) commits.push(await revisions.resolveCommit(object))
    objects = commits
  }
  const { notes: own, tips } = await show(store, { ref, objects, walk, where })
  const measured = await measuredInRun(ref, tips.get(ref), objects, run)
  const notes = measured && (where?.matches(measured) ?? true) ? [measured] : own
  const annotated = notes.map(({ object }) => object)
  const searched = `${objects.length === 1 ? objects.join('') : counted(objects.length, 'object')}${walk ? ` or ${counted(inputs.walk, 'ancestor')}` : ''}`
  return {
    headline:
      notes.length > 0
        ? `Found ${counted(notes.length, 'note')} in ${ref}.`
        : `No ${where ? 'matching ' : ''}note on ${searched} in ${ref}.`,
    objects: walk && notes.length > 0 ? annotated : objects,
    refs: [ref],
    commit: tips.get(ref),
    notes,
    subjects: subjectsOf(await revisions.commitsAtHand(annotated.slice(0, MAX_SUBJECTS))),
  }
}

/** Where the commit that landed has no note, the one that it stands for may. */
async function objectsToShow(ref: string, { targets, store }: Run): Promise<Oid[]> {
  const { objects, beforeMerge } = await targets.objectsToRead()
  if (beforeMerge === undefined) return objects
  const [note] = (await findNotes(store, [ref], [...objects, beforeMerge])).notes
  return note ? [note.object] : objects
}

/** What `track` has stored in this run, which for a pull request may not be on its head. */
async function measuredInRun(
  ref: string,
  tip: Oid | undefined,
  objects: readonly Oid[],
  run: Run,
): Promise<ShownNote | undefined> {
  const { event, checkout, store, log } = run
  const [subject, ...others] = objects
  const mayBeElsewhere = event.kind === 'workflow-run' || (pullIn(event) ?? checkout)
  if (!mayBeElsewhere || tip === undefined || subject === undefined || others.length > 0)
    return undefined
  if (!(await isTracked(store, ref, tip))) return undefined
  try {
    return await showMeasured(store, ref, await buildsOfRun(subject, run))
  } catch (error) {
    if (!hasCode(error, 'remote')) throw error
    log.warn(
      `Only the commit's own note was read, and not that of its test merge. ${error.message}`,
    )
    return undefined
  }
}
