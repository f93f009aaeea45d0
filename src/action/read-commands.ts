import { quoted } from '../base/errors.js'
import { withEntries } from '../commands/entries.js'
import { list } from '../commands/list.js'
import { isMarkdownPath, log, type LogRequest } from '../commands/log.js'
import { explainMissingRef } from '../commands/look-up.js'
import { eachWithContent, type Note, type NoteId } from '../commands/read.js'
import { releaseNotes } from '../commands/release-notes.js'
import { noteFilter } from '../commands/where.js'
import { displayRefs } from '../git/notes-settings.js'
import { pullIn, type WorkflowEvent } from '../github/event.js'
import type { Commit } from '../notes/commit-format.js'
import { FIRST_LOOKAHEAD, type ReadableStore } from '../notes/history.js'
import type { Oid } from '../notes/objects.js'
import { checkNotesPattern, NOTES_PREFIX } from '../notes/ref-names.js'
import { counted } from '../render/counts.js'
import { MAX_COMMENT_BYTES } from '../render/markup.js'
import { notesJsonPieces } from '../render/note-json.js'
import {
  binaryWarning,
  releaseNotesMarkdown,
  releaseNotesOutcome,
} from '../render/release-notes.js'
import { isAllZeros } from '../store/revisions/syntax.js'
import { globLike, TAGS_PREFIX } from '../store/revisions/tag-globs.js'
import type { Run } from './run.js'
import { commentOnPull, namesOfStep } from './showing/comments.js'
import { refsRead, subjectsOf, type StepResult } from './step-result.js'
import { notesMarkup } from './summary.js'
import type { Targets } from './targets.js'

/**
 * Reading notes into memory stops after this many bytes. The step's outputs and the job summary
 * could not hold more anyway.
 */
const MAX_HELD_BYTES = 4_000_000

export async function runList({ inputs, targets, store }: Run): Promise<StepResult> {
  const ref = targets.ref()
  const where = await noteFilter(inputs.where)
  const { notes, tips } = await list(store, { ref, forReading: true, where })
  return {
    headline: `${ref} holds ${counted(notes.length, where ? 'matching note' : 'note')}.`,
    refs: [ref],
    commit: tips.get(ref),
    details: tips.has(ref) ? [] : [await explainMissingRef(store, ref)],
    ...(await listing(store, notes)),
  }
}

/**
 * Reads as many notes as the outputs and the summary can show. The output file gets all notes, as a
 * stream.
 */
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
  const { inputs, targets, store, projectUrl } = run
  const patterns = [...targets.refPatterns(), ...displayedRefs(run)]
  const where = await noteFilter(inputs.where)
  const { commits, remark } = await commitsToLog(run)
  const { notes, tips } = await log(store, { refs: patterns, commits, where })
  const markdown = await markdownFile({ refs: targets.refPatterns(), commits, where }, run)
  const noRef = tips.size > 0 ? undefined : await explainMissingRef(store, patterns.join(' or '))
  const result = {
    headline: `Read ${counted(commits.length, 'commit')}, and found ${counted(notes.length, 'note')} in ${patterns.join(', ')}.`,
    ...refsRead(tips, patterns),
    subjects: subjectsOf(commits),
    details: [remark, noRef, markdown?.outcome].filter((line) => line !== undefined),
    ...(await listing(store, notes)),
    ...(markdown && { file: markdown.file }),
  }
  if (!inputs.comment || inputs.dryRun) return result
  const shown = { ...result, notes: await withEntries(store, result.notes ?? []) }
  const body = (): string => notesMarkup(shown, projectUrl, MAX_COMMENT_BYTES)
  await commentOnPull({ ...namesOfStep(['log', ...patterns], run, run.inputs.where), body }, run)
  return shown
}

function displayedRefs({ config, env, log }: Run): string[] {
  const refs = displayRefs(config, env)
  const outside = refs.filter((ref) => !ref.startsWith(NOTES_PREFIX))
  for (const ref of outside)
    log.warn(`The display ref ${quoted(ref)} is left out, as it is outside ${NOTES_PREFIX}.`)
  return refs.filter((ref) => !outside.includes(ref)).map(checkNotesPattern)
}

/** Returns the release notes if `output-file` names a Markdown file, and otherwise undefined. */
async function markdownFile(
  request: LogRequest,
  { inputs: { outputFile: path }, store, projectUrl, log }: Run,
): Promise<{ file: string[]; outcome: string } | undefined> {
  if (path === undefined || !isMarkdownPath(path)) return undefined
  const notes = await releaseNotes(store, request)
  const warning = binaryWarning(notes)
  if (warning !== undefined) log.warn(warning)
  return {
    file: releaseNotesMarkdown(notes, projectUrl),
    outcome: releaseNotesOutcome(notes, { refs: request.refs, path }),
  }
}

async function commitsToLog(run: Run): Promise<{ commits: Commit[]; remark?: string | undefined }> {
  const { inputs, revisions } = run
  if (inputs.range === undefined) {
    if (inputs.objects.length === 0) warnIfOfTag('only the tagged commit', run)
    return { commits: await eventCommits(run) }
  }
  const { range, remark } = await revisions.ranges.withoutGlob(inputs.range)
  const commits = await revisions.ranges.commitsIn(range)
  if (isAllZeros(range.split('..')[0] ?? '')) warnIfOfTag('no commit', run)
  return { commits, remark }
}

/**
 * Warns if a tag or release has triggered the workflow. Such an event lists no commits, so without
 * the input `range`, the `log` command cannot know which commits belong to the release.
 */
function warnIfOfTag(whatIsRead: string, { event, env, log }: Run): void {
  const refOfRun = ['release', 'create'].includes(event.name) ? env.GITHUB_REF : undefined
  const ref = event.kind === 'tag-push' ? event.ref : refOfRun
  if (!ref?.startsWith(TAGS_PREFIX)) return
  const tag = ref.slice(TAGS_PREFIX.length)
  log.warn(
    `This run is for a tag, so "log" reads ${whatIsRead}. ` +
      `For the commits since the tag before, set "range" to ${quoted(`${globLike(tag)}..${tag}`)}.`,
  )
}

async function eventCommits({
  inputs,
  event,
  targets,
  revisions: { history, ranges },
  log,
}: Run): Promise<Commit[]> {
  const { base, head } = await endsOfEvent(event, targets)
  // The commits that a push event lists are used if `base..head` cannot be read. A new branch has
  // no `base`, and after a force-push the commit `base` may be gone.
  const named = event.kind === 'push' ? event.commits.toReversed() : []
  if (inputs.objects.length > 0 && ((base && head) ?? named.length > 0))
    log.warn(
      'The input "object" is ignored, as "log" reads the commits of this event. Give "range" to choose others.',
    )
  if (base && head && (await history.load([base, head], FIRST_LOOKAHEAD)).length === 2)
    return history.range(base, head)
  if (event.kind === 'push' && event.listsLatestOnly && !base && head)
    return ranges.commitsIn(`${'0'.repeat(head.length)}..${head}`)
  return history.load(named.length > 0 ? named : (await targets.objectsToRead()).objects)
}

/**
 * Returns the base and head of the range of commits that a pull request, push or merge group
 * brings.
 */
async function endsOfEvent(
  event: WorkflowEvent,
  targets: Targets,
): Promise<{ base: Oid | undefined; head: Oid | undefined }> {
  if (event.kind === 'push') return { base: event.before, head: event.after }
  if (event.kind === 'merge-group') return event
  const pull = event.kind === 'comment' ? await targets.pullRequest() : pullIn(event)
  return { base: pull?.base?.sha, head: pull?.head.sha }
}
