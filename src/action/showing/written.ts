import { messageOf } from '../../base/errors.js'
import { Turns } from '../../base/turns.js'
import { buildInfo } from '../../github/build-info.js'
import { flatFields } from '../../notes/fields.js'
import type { Oid } from '../../notes/objects.js'
import { textOf } from '../../notes/text.js'
import { grouped } from '../../render/counts.js'
import { code, commitLink, MAX_COMMENT_BYTES, paragraph, pre } from '../../render/markup.js'
import { mayFitInComment, renderNote } from '../../render/note-markup.js'
import { lookAgain } from '../look-again.js'
import type { Run } from '../run.js'
import type { StepResult } from '../step-result.js'
import { commentOnCommits, commentOnPull, nameOfNote, type StepComment } from './comments.js'
import { withCommentEntries } from './entries.js'
import { latestNotes } from './latest.js'
import { setStatuses } from './status.js'

/**
 * At most this many commits get a status or a comment. GitHub allows 80 such requests a minute, and
 * one commit can need three: a status, a new comment and an edit of that comment.
 */
const MAX_COMMITS = 20
/**
 * If a note is too long for a GitHub comment, only this many bytes of it are shown. The number is
 * low because HTML escaping can turn one byte into six.
 */
const START_OF_LONG_NOTE = 9000
const DESCRIBED_LENGTH = 2000

export interface Written {
  ref: string
  content: Buffer
  result: StepResult
}

/**
 * Sets the commit status and posts the comment for `append` and `add`. The note is already pushed,
 * so nothing here fails the step.
 */
export async function showWritten(written: Written, run: Run): Promise<void> {
  const { inputs, log, deadline } = run
  const { ref, result } = written
  if (result.changed) deadline.windDown()
  const { objects = [] } = result
  const shown = objects.slice(0, MAX_COMMITS)
  const comment = (about: readonly Oid[]): StepComment => ({
    name: nameOfNote(ref),
    body: () => currentNotes(written, about, run),
  })
  const commits = inputs.status || inputs.comment === 'commit' ? await commitsAmong(shown, run) : []
  const describe = (commit: Oid): string => describeWritten(commit, written, run)
  const { status: state } = inputs
  const turns = new Turns(deadline)
  await Promise.all([
    state && turns.take(() => setStatuses(commits, { ref, state, describe }, run)),
    inputs.comment &&
      turns.take(() =>
        inputs.comment === 'commit'
          ? commentOnCommits(commits, (commit) => comment([commit]), run)
          : commentOnPull(comment(shown), run),
      ),
  ])
  if (objects.length > shown.length) {
    log.warn(
      `All ${grouped(objects.length)} notes are written, but only the first ${MAX_COMMITS} are shown on GitHub, which limits new content. ` +
        `Left out: ${grouped(objects.length - shown.length)}, from ${objects[MAX_COMMITS] ?? ''} on.`,
    )
  }
}

async function commitsAmong(objects: readonly Oid[], run: Run): Promise<Oid[]> {
  const { revisions, log } = run
  try {
    const loaded = await lookAgain(run, () => revisions.history.load(objects))
    const commits = loaded.map(({ id }) => id)
    const others = objects.filter((id) => !commits.includes(id))
    if (others.length > 0)
      log.warn(
        `Only a commit can have a status or a comment, so these have none: ${others.join(', ')}.`,
      )
    return commits
  } catch (error) {
    log.warn(`The note is written, but not shown on its commit. ${messageOf(error)}`)
    return []
  }
}

function describeWritten(commit: Oid, { content, result }: Written, run: Run): string {
  const { inputs } = run
  // The strategy `theirs` keeps an existing note, so describe that note instead of our text.
  const kept =
    inputs.strategy === 'theirs'
      ? result.notes?.find(({ object }) => object === commit)?.content
      : undefined
  const text = textOf(kept ?? content)
  if (text === undefined) return `Binary note, ${(kept ?? content).length} bytes`
  const fields = inputs.strategy === 'json' ? flatFields(text) : undefined
  const lines =
    fields?.map(([name, value]) => `${name}: ${value}`) ??
    text.slice(0, DESCRIBED_LENGTH).split('\n')
  const isBuildInfo = buildInfoMatcher(run, { isOfThisRun: kept === undefined })
  const userLines = lines.filter((line) => line.trim() !== '' && !isBuildInfo(line))
  return [...userLines, ...lines.filter(isBuildInfo)].join(' · ') || 'Empty note'
}

/**
 * Returns a function that recognises the lines which the input `build-info` has added to a note. A
 * commit status has room for only a short description, so those lines are put after the user's own
 * text there.
 */
function buildInfoMatcher(
  { inputs, env }: Run,
  { isOfThisRun }: { isOfThisRun: boolean },
): (line: string) => boolean {
  const asJson = inputs.strategy === 'json'
  const prefix = asJson && inputs.key !== undefined ? `${inputs.key}.` : ''
  const fields = inputs.buildInfo ? buildInfo(env, { asJson }) : []
  return (line) =>
    fields.some(([name, value]) => {
      const start = `${prefix}${name}: `
      return line.startsWith(start) && (!isOfThisRun || line.slice(start.length) === value)
    })
}

async function currentNotes(
  { ref, result }: Written,
  objects: readonly Oid[],
  run: Run,
): Promise<string> {
  const { projectUrl } = run
  const notes = await latestNotes(run, { ref, objects }, result)
  const rendered = await withCommentEntries(notes.filter(mayFitInComment), run)
  const room = MAX_COMMENT_BYTES / Math.max(notes.length, 1)
  const blocks = notes.map((note) => {
    const heading = paragraph(
      `📝 The note on ${commitLink(projectUrl, note.object)} in ${code(ref)}:`,
    )
    const small = rendered.find(({ object }) => object === note.object)
    const whole = small && `${heading}\n\n${renderNote(small, projectUrl)}`
    if (whole !== undefined && Buffer.byteLength(whole) <= room) return whole
    const start = note.content.toString('utf8', 0, Math.floor(START_OF_LONG_NOTE / notes.length))
    return `${heading}\n\n${pre(start)}\n\n${paragraph(`<em>It has ${grouped(note.content.length)} bytes, and the rest does not fit here.</em>`)}`
  })
  return blocks.join('\n\n') || paragraph(`There is no note in ${code(ref)}.`)
}
