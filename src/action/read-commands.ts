import { list } from '../commands/list.js'
import { log } from '../commands/log.js'
import { withContents } from '../commands/read.js'
import { show } from '../commands/show.js'
import { displayRefs } from '../git/notes-settings.js'
import { isDeletion, rangeOf } from '../github/event.js'
import { subjectOf, type Commit } from '../notes/commit-format.js'
import { FIRST_LOOKAHEAD } from '../notes/history.js'
import type { Oid } from '../notes/objects.js'
import { checkNotesPattern, expandNotesRef } from '../notes/ref-names.js'
import { counted, type Report } from './report.js'
import type { Run } from './run.js'

/** A long list is read through its JSON, and more subjects would not fit the summary. */
const MAX_SUBJECTS = 1000

export async function runShow(run: Run): Promise<Report> {
  const { inputs, revisions } = run
  const ref = run.ref()
  let objects = await run.objects({ mustExist: false })
  const walk =
    inputs.walk > 0 ? { generations: inputs.walk, history: revisions.history } : undefined
  if (walk) {
    const commits: Oid[] = []
    for (const object of objects) commits.push(await revisions.resolveCommit(object))
    objects = commits
  }
  const { notes, tips } = await show(run.store, { ref, objects, walk })
  const annotated = notes.map(({ object }) => object)
  const searched = `${objects.length === 1 ? objects.join('') : counted(objects.length, 'object')}${walk ? ` or ${counted(inputs.walk, 'ancestor')}` : ''}`
  return {
    headline:
      notes.length > 0
        ? `Found ${counted(notes.length, 'note')} in ${ref}.`
        : `No note on ${searched} in ${ref}.`,
    objects: walk && notes.length > 0 ? annotated : objects,
    refs: [ref],
    commit: tips.get(ref),
    notes,
    subjects: subjects(await revisions.commitsAtHand(annotated.slice(0, MAX_SUBJECTS))),
  }
}

export async function runList(run: Run): Promise<Report> {
  const ref = run.ref()
  const { notes, tips } = await list(run.store, { ref, forReading: true })
  return {
    headline: `${ref} holds ${counted(notes.length, 'note')}.`,
    refs: [ref],
    commit: tips.get(ref),
    notes: await withContents(
      run.store,
      notes.map((note) => ({ ...note, ref })),
    ),
    isList: true,
  }
}

export async function runLog(run: Run): Promise<Report> {
  const displayed = displayRefs(run.config, run.env).map(expandNotesRef).map(checkNotesPattern)
  const patterns = [...run.refPatterns(), ...displayed]
  const { range } = run.inputs
  const commits =
    range === undefined ? await eventCommits(run) : await run.revisions.commitsIn(range)
  const { notes, tips } = await log(run.store, { refs: patterns, commits })
  return {
    headline: `${counted(notes.length, 'note')} on ${counted(commits.length, 'commit')}, in ${patterns.join(', ')}.`,
    refs: tips.size > 0 ? [...tips.keys()] : patterns,
    commit: tips.size === 1 ? [...tips.values()][0] : undefined,
    notes,
    subjects: subjects(commits),
    isList: true,
  }
}

async function eventCommits(run: Run): Promise<Commit[]> {
  const { event } = run
  const { history } = run.revisions
  const isPullComment = event.name === 'issue_comment' && event.payload.issue?.pull_request
  const pull = isPullComment
    ? await run.api.pullRequest(event.payload.issue?.number ?? 0)
    : undefined
  const range = isDeletion(event)
    ? undefined
    : rangeOf(pull ? { ...event, payload: { pull_request: pull } } : event)
  if (
    range?.base !== undefined &&
    (await history.load([range.base, range.head], FIRST_LOOKAHEAD)).length === 2
  ) {
    return history.range(range.base, range.head)
  }
  // A new branch has no base, and a force-push may have lost it; the payload still names commits.
  const named = event.payload.commits?.map(({ id }) => id).reverse() ?? []
  return history.load(named.length > 0 ? named : await run.objects({ mustExist: false }))
}

function subjects(commits: readonly Commit[]): Map<Oid, string> {
  return new Map(commits.map((commit) => [commit.id, subjectOf(commit)]))
}
