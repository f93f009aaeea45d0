import { shellWord } from '../base/shell-word.js'
import type { BotRun } from '../commands/comment.js'
import type { ShownNote } from '../commands/read.js'
import type { UndoRefusal } from '../commands/undo.js'
import type { PullCommit } from '../github/pull-commits.js'
import type { Oid } from '../notes/objects.js'
import { shortNotesRef } from '../notes/ref-names.js'
import { counted } from '../render/counts.js'
import {
  code,
  commitLink,
  folded,
  joinWithin,
  MAX_COMMENT_BYTES,
  paragraph,
  pre,
} from '../render/markup.js'
import { mayFitInComment, renderNote } from '../render/note-markup.js'
import type { RefOutcome } from '../store/change-job.js'

const MAX_QUOTED_LENGTH = 4000
const MOST_NAMED = 5
const ABBREVIATED_ID = 10
const HISTORY_KEEPS_TEXT = "The ref's history keeps this text. If it held a secret, revoke that."

/** Says what a comment did to one note, with the details that the bot's reply needs. */
export interface ReplyOutcome extends RefOutcome {
  /** The note had these lines before the change, and has them no longer. */
  lost: string[]
  /** True if the comment wrote text to this note, and did not only remove text from it. */
  hasOwnText: boolean
}

type Links = Pick<BotRun, 'repositoryUrl' | 'notesRemote'>

export function usage(trigger: string): string {
  const forms = [
    ['<text>', "add to the note on the pull request's head, or on the commit that replaced it"],
    ['--commit <sha> --ref <name> <text>', 'on another commit of it, or in another ref'],
    ['--undo', 'take back your own last note'],
    ['--replace <text>', "overwrite the whole note, others' text too"],
    ['--remove', 'remove the whole note'],
    ['--show', "list the pull request's notes"],
    ['--help', 'show this'],
  ] as const
  const rows = forms.map(
    ([form, meaning]) => `<tr><td>${code(`${trigger} ${form}`)}</td><td>${meaning}</td></tr>`,
  )
  const dash = paragraph(`Put ${code('--')} before text that starts with a dash.`)
  return `${paragraph('Usage:')}\n\n<table>\n${rows.join('\n')}\n</table>\n\n${dash}`
}

export function failure(problem: string): string {
  return `${paragraph('That did not work:')}\n\n${quote(problem, "The rest is in the job's log.")}`
}

export function confirmation(outcomes: readonly ReplyOutcome[], links: Links): string {
  const phraseFor = ({ before, after, lost, hasOwnText }: ReplyOutcome): string => {
    if (after === undefined) return before ? 'Removed the whole note on' : 'There was no note on'
    if (!hasOwnText)
      return before === after
        ? 'Kept the note on'
        : 'Removed what stood before your comment in the note on'
    return before === after
      ? 'Kept the note on'
      : lost.length > 0
        ? 'Noted, in place of earlier text, on'
        : 'Noted on'
  }
  const written = outcomes.filter(({ after }) => after !== undefined)
  const advice =
    written.length > 0 ? [folded('Read it in your clone', readingAdvice(written, links))] : []
  return [...describeOutcomes(outcomes, phraseFor, links), ...advice].join('\n\n')
}

/**
 * Returns the paragraph that follows a `--remove` or `--replace`. It lists the commits that still
 * have notes from this pull request's comments, each with the command to remove its note. Those two
 * options work on one commit, but people often mean the whole pull request.
 */
export function entriesElsewhere(
  places: readonly { ref: string; object: Oid }[],
  { repositoryUrl, trigger, ref: defaultRef }: Pick<BotRun, 'repositoryUrl' | 'trigger' | 'ref'>,
): string {
  const items = places.slice(0, MOST_NAMED).map(({ ref, object }) => {
    const inRef = ref === defaultRef ? '' : ` --ref ${shortNotesRef(ref)}`
    const command = `${trigger} --commit ${object.slice(0, ABBREVIATED_ID)}${inRef} --remove`
    return `<li>${commitLink(repositoryUrl, object)}: ${code(command)}</li>`
  })
  const more = places.length > MOST_NAMED ? ` ${code(`${trigger} --show`)} lists them all.` : ''
  const lead = `Earlier notes of this pull request still stand on other commits, and will land with it. To remove one, comment with its command.${more}`
  return `${paragraph(lead)}\n\n<ul>\n${items.join('\n')}\n</ul>`
}

export function undoConfirmation(outcomes: readonly ReplyOutcome[], links: Links): string {
  return describeOutcomes(outcomes, () => 'Took back your last note on', links).join('\n\n')
}

export function notUndone(refusal: UndoRefusal, trigger: string): string {
  if (refusal.cause === 'shared') {
    return paragraph(
      `Nothing was taken back. ${code(refusal.login)} has written to that note since, and may have written the same as you: ` +
        `under this strategy, that leaves no trace. Write the right value, or use ${code(`${trigger} --replace`)}.`,
    )
  }
  const sentences = {
    'no-note': 'You have no note in this pull request to take back.',
    'gone-already':
      'Nothing to take back: your last note has been removed already. Your earlier ones stay.',
    'last-was-removal':
      'Nothing to take back: your last comment removed a note, and wrote none. Your earlier notes stay.',
    'done-before': 'An earlier run took back your last note.',
  }
  return paragraph(sentences[refusal.cause])
}

/**
 * Returns a paragraph that says what happened to each note, followed by the removed lines, if any.
 */
function describeOutcomes(
  outcomes: readonly ReplyOutcome[],
  phraseFor: (outcome: ReplyOutcome) => string,
  { repositoryUrl }: Links,
): string[] {
  const sentences = [
    ...new Set(
      outcomes.map(
        (one) => `${phraseFor(one)} ${commitLink(repositoryUrl, one.object)} in ${code(one.ref)}.`,
      ),
    ),
  ]
  const more = sentences.length > MOST_NAMED ? [`And ${sentences.length - MOST_NAMED} more.`] : []
  const lost = outcomes.flatMap((one) => one.lost)
  const removedText = folded(
    `What went: ${counted(lost.length, 'line')}`,
    `${quote(lost.join('\n'), "The rest is in the ref's history.")}\n\n${paragraph(HISTORY_KEEPS_TEXT)}`,
  )
  return [
    paragraph([...sentences.slice(0, MOST_NAMED), ...more].join(' ')),
    ...(lost.length > 0 ? [removedText] : []),
  ]
}

export function listing(
  notes: readonly ShownNote[],
  {
    commits,
    refs,
    warnings,
  }: { commits: readonly PullCommit[]; refs: readonly string[]; warnings: readonly string[] },
  links: Links,
): string {
  const { repositoryUrl } = links
  const where = refs.map(code).join(', ')
  const limits = warnings.map((warning) => pre(warning))
  if (notes.length === 0)
    return [paragraph(`This pull request's commits have no notes in ${where}.`), ...limits].join(
      '\n\n',
    )
  const subjects = new Map(commits.map(({ id, subject }) => [id, subject]))
  const blocks = notes.filter(mayFitInComment).map((note) => {
    const heading = `${commitLink(repositoryUrl, note.object)} ${code(subjects.get(note.object) ?? 'no longer in this pull request')} in ${code(note.ref)}`
    return `${paragraph(heading)}\n\n${renderNote(note, repositoryUrl)}`
  })
  return joinWithin(
    [paragraph(`The notes on this pull request's commits, in ${where}:`), ...limits, ...blocks],
    MAX_COMMENT_BYTES,
    (count) =>
      `${paragraph(`<em>Notes left out, as they do not fit in a comment: ${count}. Read a commit's in your clone:</em>`)}\n\n${readingAdvice(notes, links)}`,
    notes.length - blocks.length,
  )
}

/**
 * Returns the git commands that the bot's reply suggests for reading the notes in a clone. They
 * fetch into FETCH_HEAD, so no local notes ref is overwritten. Ref names are quoted for the shell,
 * because people paste the commands and a name may hold `$(...)`.
 */
function readingAdvice(
  notes: readonly { ref: string; object: Oid }[],
  { notesRemote }: Links,
): string {
  const commands = [...new Map(notes.map(({ ref, object }) => [ref, object]))]
    .slice(0, MOST_NAMED)
    .flatMap(([ref, object]) => [
      // Fetch the commit too, because a fork's commit is on no branch that the clone has.
      `git fetch ${shellWord(notesRemote)} ${shellWord(ref)}${notesRemote === 'origin' ? ` ${object}` : ''}`,
      `git -c notes.displayRef=FETCH_HEAD log -1 ${object}`,
    ])
  return pre(commands.join('\n'))
}

function quote(text: string, whereTheRestIs: string): string {
  return pre(
    text.length > MAX_QUOTED_LENGTH
      ? `${text.slice(0, MAX_QUOTED_LENGTH)}\n(${whereTheRestIs})`
      : text,
  )
}
