import { withEntries } from '../commands/entries.js'
import { list } from '../commands/list.js'
import { log } from '../commands/log.js'
import {
  eachWithContent,
  findNotes,
  type Note,
  type NoteId,
  type ShownNote,
} from '../commands/read.js'
import { showMeasured } from '../commands/show-measured.js'
import { show } from '../commands/show.js'
import { isTracked } from '../commands/track.js'
import { noteFilter } from '../commands/where.js'
import { displayRefs } from '../git/notes-settings.js'
import { pullIn, type WorkflowEvent } from '../github/event.js'
import { subjectOf, type Commit } from '../notes/commit-format.js'
import { hasCode } from '../notes/errors.js'
import { FIRST_LOOKAHEAD, History, type ReadableStore } from '../notes/history.js'
import type { Oid } from '../notes/objects.js'
import { checkNotesPattern, expandNotesRef } from '../notes/ref-names.js'
import { counted } from '../render/counts.js'
import { MAX_COMMENT_BYTES } from '../render/markup.js'
import { notesJsonPieces } from '../render/note-json.js'
import { buildsOfRun } from './builds.js'
import type { Run } from './run.js'
import { commentOnPull, namesOfStep } from './showing/comments.js'
import { refsRead, type StepResult } from './step-result.js'
import { notesMarkup } from './summary.js'
import type { Targets } from './targets.js'

/** A long list is read through its JSON, and more subjects would not fit the summary. */
const MAX_SUBJECTS = 1000
/** More than an output or the summary can take. */
const MAX_HELD_BYTES = 4_000_000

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
    subjects: subjects(await revisions.commitsAtHand(annotated.slice(0, MAX_SUBJECTS))),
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

export async function runList({ inputs, targets, store }: Run): Promise<StepResult> {
  const ref = targets.ref()
  const where = await noteFilter(inputs.where)
  const { notes, tips } = await list(store, { ref, forReading: true, where })
  return {
    headline: `${ref} holds ${counted(notes.length, where ? 'matching note' : 'note')}.`,
    refs: [ref],
    commit: tips.get(ref),
    ...(await listing(store, notes)),
  }
}

/** Holds as many as the outputs and the summary can show, and streams all to the file. */
async function listing(
  store: ReadableStore,
  ids: readonly NoteId[],
): Promise<Omit<StepResult, 'headline'>> {
  const notes: Note[] = []
  let room = MAX_HELD_BYTES
  for await (const note of eachWithContent(store, ids)) {
    notes.push(note)
    if ((room -= note.content.length + note.object.length) < 0) break
  }
  const unread = ids.length - notes.length
  return { notes, unread, file: notesJsonPieces(unread > 0 ? eachWithContent(store, ids) : notes) }
}

export async function runLog(run: Run): Promise<StepResult> {
  const { inputs, env, event, config, targets, store, revisions, projectUrl } = run
  const displayed = displayRefs(config, env).map(expandNotesRef).map(checkNotesPattern)
  const patterns = [...targets.refPatterns(), ...displayed]
  const where = await noteFilter(inputs.where)
  const { range } = inputs
  const commits =
    range === undefined
      ? await eventCommits(event, targets, revisions.history)
      : await revisions.commitsIn(range)
  const { notes, tips } = await log(store, { refs: patterns, commits, where })
  const result = {
    headline: `${counted(notes.length, 'note')} on ${counted(commits.length, 'commit')}, in ${patterns.join(', ')}.`,
    ...refsRead(tips, patterns),
    subjects: subjects(commits),
    ...(await listing(store, notes)),
  }
  if (!inputs.comment || inputs.dryRun) return result
  const shown = { ...result, notes: await withEntries(store, result.notes ?? []) }
  const body = (): string => notesMarkup(shown, projectUrl, MAX_COMMENT_BYTES)
  await commentOnPull({ ...namesOfStep(['log', ...patterns], run), body }, run)
  return shown
}

async function eventCommits(
  event: WorkflowEvent,
  targets: Targets,
  history: History,
): Promise<Commit[]> {
  const { base, head } = await endsOfEvent(event, targets)
  if (base && head && (await history.load([base, head], FIRST_LOOKAHEAD)).length === 2)
    return history.range(base, head)
  // A new branch has no base, and a force-push may have lost it; the event still names commits.
  const named = event.kind === 'push' ? event.commits.toReversed() : []
  return history.load(named.length > 0 ? named : (await targets.objectsToRead()).objects)
}

/** The ends of the commits that a pull request, push or merge group brings. */
async function endsOfEvent(
  event: WorkflowEvent,
  targets: Targets,
): Promise<{ base: Oid | undefined; head: Oid | undefined }> {
  if (event.kind === 'push') return { base: event.before, head: event.after }
  if (event.kind === 'merge-group') return event
  const pull = event.kind === 'comment' ? await targets.pullRequest() : pullIn(event)
  return { base: pull?.base?.sha, head: pull?.head.sha }
}

function subjects(commits: readonly Commit[]): Map<Oid, string> {
  return new Map(commits.map((commit) => [commit.id, subjectOf(commit)]))
}
