import { withEntries } from '../commands/entries.js'
import { list } from '../commands/list.js'
import { log } from '../commands/log.js'
import { eachWithContent, type Note, type NoteId } from '../commands/read.js'
import { noteFilter } from '../commands/where.js'
import { displayRefs } from '../git/notes-settings.js'
import { pullIn, type WorkflowEvent } from '../github/event.js'
import type { Commit } from '../notes/commit-format.js'
import { FIRST_LOOKAHEAD, History, type ReadableStore } from '../notes/history.js'
import type { Oid } from '../notes/objects.js'
import { checkNotesPattern, expandNotesRef } from '../notes/ref-names.js'
import { counted } from '../render/counts.js'
import { MAX_COMMENT_BYTES } from '../render/markup.js'
import { notesJsonPieces } from '../render/note-json.js'
import type { Run } from './run.js'
import { commentOnPull, namesOfStep } from './showing/comments.js'
import { refsRead, subjectsOf, type StepResult } from './step-result.js'
import { notesMarkup } from './summary.js'
import type { Targets } from './targets.js'

/** More than an output or the summary can take. */
const MAX_HELD_BYTES = 4_000_000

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
    subjects: subjectsOf(commits),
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
