import { replacement, type Change } from '../notes/changes.js'
import type { Commit } from '../notes/commit-format.js'
import { NotesError } from '../notes/errors.js'
import { groupBy } from '../notes/group-by.js'
import { changedNotes } from '../notes/merge.js'
import { readNotes, type Oid } from '../notes/objects.js'
import { soleRef } from '../notes/ref-names.js'
import { overwrites, takeBack, type Edit } from '../notes/take-back.js'
import { EMPTY } from '../notes/text.js'
import { changeIdOf } from '../store/authoring.js'
import { changeJob, type RefOutcome } from '../store/change-job.js'
import { rootOf, type Applied, type Draft, type NotesStore } from '../store/store.js'
import { changeIdFor, CLOCK_SLACK_SECONDS, hasCommitOf } from './comment.js'
import { findNotesAt, withContents } from './read.js'

const SUBJECT = "Notes taken back by '--undo'"

export interface UndoRequest {
  /** Names and globs. */
  refs: readonly string[]
  /** Of the comment that asks for it. */
  url: string
  /** When that was written, and when its pull request was opened, in seconds. */
  time: number
  openedAt: number
  login: string
  /** Where `carry` may have put copies. */
  pullCommits: readonly Oid[]
  /** The addresses of the person's earlier comments in this pull request that a note names. */
  commentsIn: (note: Buffer) => string[]
  mayOverwrite: boolean
  separator: Buffer
}

/** What one comment has written to one object. */
interface Entry extends Edit {
  ref: string
  object: Oid
  /** Of the comment. */
  url: string
}

/**
 * Takes back what a person's last comment wrote. A note does not say where an entry starts, so that is read
 * from the notes commit. The result is undefined if an earlier run has done it.
 */
export function undo(
  store: NotesStore,
  request: UndoRequest,
): Promise<Applied<RefOutcome[] | undefined>> {
  const { refs } = request
  const id = changeIdFor(request.url)
  return store.update<RefOutcome[] | undefined>({
    refs,
    id,
    target: soleRef(refs),
    async plan(draft) {
      if (await hasCommitOf(draft, id, request.time))
        return { updates: new Map(), subject: SUBJECT, result: undefined }
      for (const commits of await commitsByComment(draft, request)) {
        const entries = await entriesOf(commits, draft, request)
        const changes = await reversals(entries, draft, request)
        if (changes.size === 0) continue
        if (!request.mayOverwrite && entries.some(overwrites))
          throw new NotesError(
            'bad-input',
            'Your last note replaced another, and taking that back needs the role "write". Ask someone who has it.',
          )
        return changeJob(changes, { subject: SUBJECT }).plan(draft)
      }
      return { updates: new Map(), subject: SUBJECT, result: [] }
    },
  })
}

/** The person's notes commits, newest first. One comment has one in each ref that it wrote to. */
async function commitsByComment(
  draft: Draft,
  { login, openedAt }: UndoRequest,
): Promise<[ref: string, Commit][][]> {
  const own: [string, Commit][] = []
  for (const [ref, tip] of draft.tips) {
    for await (const commit of draft.history.since(openedAt - CLOCK_SLACK_SECONDS, tip))
      if (commit.author.name === login && commit.parents.length < 2) own.push([ref, commit])
  }
  own.sort(([, a], [, b]) => b.committer.time - a.committer.time)
  const byId = groupBy(own, ([, commit]) => changeIdOf(commit))
  byId.delete(undefined)
  return [...byId.values()]
}

async function entriesOf(
  commits: readonly [string, Commit][],
  draft: Draft,
  { commentsIn }: UndoRequest,
): Promise<Entry[]> {
  const entries: Entry[] = []
  for (const [ref, commit] of commits) {
    const changed = await changedNotes(
      draft.objects,
      await rootOf(draft, commit.parents[0]),
      commit.tree,
    )
    const textOf = await readNotes(
      draft.objects,
      changed.flatMap(({ base, theirs }) => [base, theirs]),
    )
    for (const { object, base, theirs } of changed) {
      const [before = EMPTY, after = EMPTY] = [base, theirs].map(textOf)
      const url = commentsIn(after).find((one) => changeIdFor(one) === changeIdOf(commit))
      if (url !== undefined) entries.push({ ref, object, url, before, after })
    }
  }
  return entries
}

/** None if the entries are gone already. */
async function reversals(
  entries: readonly Entry[],
  draft: Draft,
  { pullCommits, commentsIn, separator }: UndoRequest,
): Promise<Map<string, Change[]>> {
  const changes = new Map<string, Change[]>()
  if (entries.length === 0) return changes
  const objects = [...new Set([...entries.map(({ object }) => object), ...pullCommits])]
  const tips = new Map(
    [...draft.tips].filter(([ref]) => entries.some((entry) => entry.ref === ref)),
  )
  for (const { ref, object, content: note } of await withContents(
    draft,
    await findNotesAt(draft, tips, objects),
  )) {
    const inRef = entries.filter((entry) => entry.ref === ref)
    const own = inRef.filter((entry) => entry.object === object)
    const carried = inRef.filter(({ url }) => commentsIn(note).includes(url))
    const content = (own.length > 0 ? own : carried).reduce(
      (text, entry) => takeBack(text, entry, separator),
      note,
    )
    if (content.equals(note)) continue
    changes.set(ref, [
      ...(changes.get(ref) ?? []),
      replacement(object, content, { allowEmpty: false }),
    ])
  }
  return changes
}
