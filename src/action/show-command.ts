import { hasCode, NotesError, quoted } from '../base/errors.js'
import { lastValueOf, lastValues, missingField } from '../commands/fields.js'
import { parseGate } from '../commands/gate.js'
import { latest } from '../commands/latest.js'
import { commitOfTag, explainMiss, keptRecords } from '../commands/look-up.js'
import { holdsMeasuredNumbers } from '../commands/metrics/placement.js'
import { showMeasured } from '../commands/metrics/show-measured.js'
import { findNotes, type Found, type ShownNote } from '../commands/read.js'
import { show } from '../commands/show.js'
import { noteFilter, type NoteFilter } from '../commands/where.js'
import { pullIn } from '../github/event.js'
import type { NoteRecord } from '../notes/entries/records.js'
import type { Oid } from '../notes/objects.js'
import { counted } from '../render/counts.js'
import { buildsOfRun } from './builds.js'
import { withGate } from './gate.js'
import type { Run } from './run.js'
import { subjectsOf, type StepResult } from './step-result.js'

/**
 * The job summary shows the subject line of at most this many commits. More would not fit in it,
 * and users read such a long list from the JSON output anyway.
 */
const MAX_SUBJECTS = 1000
/**
 * Above this size, a note's fields would not fit in the output `fields`. Such a note is parsed only
 * if the input `field` asks for a single value.
 */
const MAX_BYTES_FOR_FIELDS = 1_500_000

interface Reading extends Found<ShownNote> {
  /** The object ids to put in the step's output `object`. */
  objects: Oid[]
  /** The object whose note was sought, or undefined if there was not exactly one. */
  asked: Oid | undefined
  /** Names what was searched, for the message that no note was found. */
  searched: string
  /**
   * Set only with the input `latest`. A note may hold entries from several writes, and these are
   * from the newest write that matches `where`. The outputs `fields` and `value` are then read from
   * these entries, and not from the whole note.
   */
  records?: NoteRecord[]
}

export async function runShow(run: Run): Promise<StepResult> {
  const { inputs, targets, revisions } = run
  const ref = targets.ref()
  const where = await noteFilter(inputs.where)
  const checks = inputs.checks.length > 0 ? parseGate(inputs.checks) : undefined
  const reading = await (inputs.latest ? readLatest(ref, where, run) : readObjects(ref, where, run))
  const { notes, tips, objects } = reading
  const annotated = notes.slice(0, MAX_SUBJECTS).map(({ object }) => object)
  const headline =
    notes.length > 0 ? describeFind(notes, ref) : await describeMiss(reading, ref, where, run)
  const result = {
    headline,
    objects,
    refs: [ref],
    commit: tips.get(ref),
    notes,
    subjects: subjectsOf(await revisions.objects.commitsAtHand(annotated)),
    ...(await fieldsOf(reading, where, headline, run)),
  }
  return checks
    ? withGate(result, { ref, tip: tips.get(ref), objects, checks, where }, run)
    : result
}

/** Names a single note's object, since that is the answer of `latest` and `walk`. */
function describeFind(notes: readonly ShownNote[], ref: string): string {
  const [first] = notes
  return first && notes.length === 1
    ? `Found the note on ${first.object} in ${ref}.`
    : `Found ${counted(notes.length, 'note')} in ${ref}.`
}

async function readLatest(
  ref: string,
  where: NoteFilter | undefined,
  { store, revisions }: Run,
): Promise<Reading> {
  const found = await latest(store, { ref, where, history: () => revisions.history })
  return {
    ...found,
    objects: found.notes.map(({ object }) => object),
    asked: undefined,
    searched: 'any commit',
  }
}

async function readObjects(ref: string, where: NoteFilter | undefined, run: Run): Promise<Reading> {
  const { inputs, store, revisions } = run
  let objects = await objectsToShow(ref, run)
  if (inputs.field !== undefined && objects.length > 1) {
    throw new NotesError(
      'bad-input',
      `The input "object" names ${objects.length} objects, and "field" reads one value. Name one, or read the output "notes".`,
    )
  }
  const walk =
    inputs.walk > 0 ? { generations: inputs.walk, history: revisions.history } : undefined
  if (walk) {
    // Fetch all commits in one request, so that the loop below does not make one for each.
    if (objects.length > 1) await revisions.objects.commitsAtHand(objects)
    const commits: Oid[] = []
    for (const object of objects) commits.push(await revisions.resolveCommit(object))
    objects = commits
  }
  const { notes: onObjects, tips } = await show(store, { ref, objects, walk, where })
  const measured = await measuredInRun(ref, tips.get(ref), objects, run)
  const notes = measured && (where?.matches(measured) ?? true) ? [measured] : onObjects
  const asked = objects.length === 1 ? objects[0] : undefined
  return {
    notes,
    tips,
    asked,
    objects: walk ? notes.map(({ object }) => object) : objects,
    searched: `${asked ?? counted(objects.length, 'object')}${walk ? ` or ${counted(inputs.walk, 'ancestor')}` : ''}`,
  }
}

async function describeMiss(
  { tips, asked, searched }: Reading,
  ref: string,
  where: NoteFilter | undefined,
  { inputs, store, revisions }: Run,
): Promise<string> {
  // If the input `object` names an annotated tag, the note may be on the tag's commit. Without that
  // input, the object is the event's commit, so there is no tag to look up.
  const peel = async (object: Oid): Promise<Oid | undefined> =>
    inputs.objects.length > 0 ? commitOfTag(object, revisions) : undefined
  const cause = await explainMiss(store, { ref, tips, object: asked, where, peel })
  return [`No ${where ? 'matching ' : ''}note on ${searched} in ${ref}.`, cause]
    .filter(Boolean)
    .join(' ')
}

/**
 * Computes the outputs `fields` and `value` from the note. If the note lacks the field that the
 * input `field` names, the step fails, unless `ignore-missing` is set. Later steps would otherwise
 * mistake the empty output for the field's value.
 */
async function fieldsOf(
  { notes: [note], records: meant }: Reading,
  where: NoteFilter | undefined,
  headline: string,
  { inputs: { field, ignoreMissing }, store }: Run,
): Promise<Pick<StepResult, 'value' | 'fields' | 'details' | 'failures'>> {
  if (field === undefined && note && note.content.length > MAX_BYTES_FOR_FIELDS)
    return { fields: 'too-large' }
  const records = meant ?? (note ? await keptRecords(store, note, where) : [])
  const fields = lastValues(records)
  if (field === undefined) return { fields }
  const value = lastValueOf(field, records)
  if (value !== undefined) return { fields, value }
  const searched = meant
    ? 'The newest matching entry'
    : `${where ? 'What matches in the' : 'The'} note`
  const problem = note
    ? missingField(field, records, `${searched} on ${note.object}`)
    : `There is no field ${quoted(field)} to read. ${headline}`
  return ignoreMissing
    ? { fields, details: [problem] }
    : { fields, failures: [`${problem} Set "ignore-missing" to go on without it.`] }
}

/**
 * Returns the objects whose notes are shown. After a squash or rebase merge, the new commit may
 * have no note yet. The commit that it replaces in the pull request is then returned instead.
 */
async function objectsToShow(ref: string, { inputs, targets, store }: Run): Promise<Oid[]> {
  const { objects, beforeMerge } = await targets.objectsToRead()
  // The input `checks` must be evaluated on the commit that the merge created, so a step with
  // checks never falls back to the pull request's commit from before the merge.
  if (beforeMerge === undefined || inputs.checks.length > 0) return objects
  const [note] = (await findNotes(store, [ref], [...objects, beforeMerge])).notes
  return note ? [note.object] : objects
}

/**
 * Returns the note in which a `track` step has stored the metrics for the code of this workflow
 * run. For a pull request, that note may be on the tree of GitHub's test merge, not on the head
 * commit.
 */
async function measuredInRun(
  ref: string,
  tip: Oid | undefined,
  objects: readonly Oid[],
  run: Run,
): Promise<ShownNote | undefined> {
  const { event, checkout, store, log } = run
  const [object, ...others] = objects
  const mayBeElsewhere = event.kind === 'workflow-run' || (pullIn(event) ?? checkout)
  if (!mayBeElsewhere || tip === undefined || object === undefined || others.length > 0)
    return undefined
  if (!(await holdsMeasuredNumbers(store, ref, tip))) return undefined
  try {
    const builds = await buildsOfRun(object, run)
    return await showMeasured(store, { ref, builds, history: run.revisions.history })
  } catch (error) {
    if (!hasCode(error, 'remote')) throw error
    log.warn(
      `Only the commit's own note was read, and not that of its test merge. ${error.message}`,
    )
    return undefined
  }
}
