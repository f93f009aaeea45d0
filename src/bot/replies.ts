import type { BotRun } from '../commands/comment.js'
import type { Note } from '../commands/read.js'
import { shellWord } from '../git/quoting.js'
import type { PullCommit } from '../github/pull-commits.js'
import {
  code,
  commitLink,
  joinWithin,
  MAX_COMMENT_BYTES,
  paragraph,
  pre,
  renderNote,
} from '../render/markup.js'
import type { RefOutcome } from '../store/change-job.js'

const MAX_PROBLEM_LENGTH = 4000

type Links = Pick<BotRun, 'repositoryUrl' | 'notesRemote'>

export function usage(trigger: string): string {
  const forms = [
    ['<text>', "add to the note on the pull request's head, or on the commit that replaced it"],
    ['--commit <sha> --ref <name> <text>', 'on another commit of it, or in another ref'],
    ['--replace <text>', 'overwrite the note'],
    ['--remove', 'remove the note'],
    ['--show', "list the notes on the pull request's commits"],
    ['--help', 'show this'],
  ] as const
  const rows = forms.map(
    ([form, meaning]) => `<tr><td>${code(`${trigger} ${form}`)}</td><td>${meaning}</td></tr>`,
  )
  const dash = paragraph(`Put ${code('--')} before text that starts with a dash.`)
  return `${paragraph('Usage:')}\n\n<table>\n${rows.join('\n')}\n</table>\n\n${dash}`
}

export function failure(problem: string): string {
  const isCut = problem.length > MAX_PROBLEM_LENGTH
  const text = isCut
    ? `${problem.slice(0, MAX_PROBLEM_LENGTH)}\n(The rest is in the job's log.)`
    : problem
  return `${paragraph('That did not work:')}\n\n${pre(text)}`
}

export function confirmation(
  outcomes: readonly RefOutcome[],
  { repositoryUrl, notesRemote }: Links,
): string {
  const lines = outcomes.map(({ object, ref, before, after }) => {
    const deed =
      after === undefined
        ? before
          ? 'Removed the note on'
          : 'There was no note on'
        : before === after
          ? 'Kept the note on'
          : 'Noted on'
    return paragraph(`${deed} ${commitLink(repositoryUrl, object)} in ${code(ref)}.`)
  })
  const fetches = new Map(
    outcomes.map(({ ref, object }) => [
      ref,
      `${fetchCommand(notesRemote, ref)}\ngit log -1 --notes=${shellWord(ref)} ${object}`,
    ]),
  )
  return joinWithin(
    [...new Set(lines), pre([...fetches.values()].join('\n'))],
    MAX_COMMENT_BYTES / 2,
    (count) => paragraph(`<em>${count} more did not fit here.</em>`),
  )
}

export function listing(
  notes: readonly Note[],
  commits: readonly PullCommit[],
  { repositoryUrl, notesRemote }: Links,
): string {
  if (notes.length === 0) return paragraph("This pull request's commits have no notes.")
  const subjects = new Map(commits.map(({ id, subject }) => [id, subject]))
  const blocks = notes.map(({ object, ref, content }) => {
    const heading = `${commitLink(repositoryUrl, object)} ${code(subjects.get(object) ?? '')} in ${code(ref)}`
    return `${paragraph(heading)}\n\n${renderNote(content)}`
  })
  const fetches = [...new Set(notes.map(({ ref }) => fetchCommand(notesRemote, ref)))].join('\n')
  return joinWithin(
    blocks,
    MAX_COMMENT_BYTES,
    (count) =>
      `${paragraph(`<em>Notes left out, as they do not fit in a comment: ${count}. Fetch them all with:</em>`)}\n\n${pre(fetches)}`,
  )
}

/** People paste these commands, and a ref name may hold `$(...)`. */
function fetchCommand(remote: string, ref: string): string {
  return `git fetch ${shellWord(remote)} ${shellWord(`${ref}:${ref}`)}`
}
