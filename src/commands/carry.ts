import { groupBy } from '../base/group-by.js'
import type { Rewrite } from '../git/counterparts.js'
import type { FollowedPull, LandedPull } from '../github/trace.js'
import { carryOnce, withoutEntries, type CarrySource } from '../notes/carry-once.js'
import { replacement, type Change } from '../notes/changes.js'
import type { Commit } from '../notes/commit-format.js'
import { creditsIn } from '../notes/entries/credit.js'
import { divideIntoEntries } from '../notes/entries/entries.js'
import type { Piece } from '../notes/entries/joining.js'
import { NoteHistory } from '../notes/entries/note-history.js'
import { isRemoved, type PullEntry } from '../notes/entries/pull-entries.js'
import { withoutTexts } from '../notes/entries/rewriting.js'
import { mapFetchingTogether } from '../notes/fetch-together.js'
import type { History } from '../notes/history.js'
import { readNotes, type Oid } from '../notes/objects.js'
import { soleRef } from '../notes/ref-names.js'
import type { Strategy } from '../notes/strategies.js'
import { commitChanges } from '../store/change-job.js'
import type { Applied, Draft, NotesStore } from '../store/store.js'
import { gatheredEntries, hasMovedOn, holdersOfRemoved } from './carry-entries.js'
import { COPY_SUBJECT } from './copy.js'
import { withTrueNumbers } from './metrics/carry-numbers.js'
import { holdsMeasuredNumbers } from './metrics/placement.js'
import { findPullEntries, type PullEntries } from './pull-entries.js'
import type { Note, NoteId, ShownNote } from './read.js'

export interface CarryRequest {
  /** The notes refs in which notes are copied to the rewritten commits, as names or globs. */
  refs: readonly string[]
  /** Each old commit with the new commit that has replaced it, if any, oldest first. */
  rewrites: readonly Rewrite[]
  /**
   * The pull requests that were merged. The texts of their `/note` comments are copied too, even
   * from commits that a force-push has dropped.
   */
  pulls?: readonly LandedPull[]
  /** The open pull request whose branch was force-pushed. */
  pushedPull?: FollowedPull | undefined
  /**
   * The `owner/name` of the repository with the code. It is set only if the notes are stored in a
   * separate repository.
   */
  projectName?: string | undefined
  /** Reads the commits of the code, as opposed to those of the notes refs. */
  history: History
  /**
   * How several notes are joined if they end up on one commit, as after a squash. By default, JSON
   * is merged by key, and text is joined as by the strategy `union`.
   */
  strategy: Strategy | undefined
  separator: Buffer
}

export interface LeftBehind {
  object: Oid
  ref: string
  reason: string
}

interface CarryResult {
  /** The notes that the new commits have received, now or in a previous run of `carry`. */
  carried: ShownNote[]
  leftBehind: LeftBehind[]
  /**
   * The notes with measurements that were not copied, because the new commit's tree differs from
   * the tree that was measured.
   */
  measuredOtherFiles: NoteId[]
  warnings: string[]
}

/**
 * Holds the notes and commits that the `carry` command has read, and its results so far for one
 * notes ref. If the push has to be retried, a new one is made.
 */
interface Attempt {
  request: CarryRequest
  draft: Draft
  found: PullEntries
  commits: ReadonlyMap<Oid, Commit>
  /**
   * Returns the text that an object's note had after each earlier run of `carry` or `copy` that
   * wrote to it, oldest first.
   */
  copiesTo: (ref: string, object: Oid) => Buffer[]
  result: Omit<CarryResult, 'warnings'>
}

/**
 * Copies notes from old commits to the commits that replaced them in a rebase, squash or
 * force-push. The old commits keep their notes.
 */
export async function carry(
  store: NotesStore,
  request: CarryRequest,
): Promise<Applied<CarryResult>> {
  const { refs, rewrites, pulls = [], pushedPull, separator } = request
  const targets = [
    ...new Set([...rewrites.flatMap(({ to }) => to ?? []), ...pulls.map(({ last }) => last)]),
  ]
  const objects = [...new Set([...rewrites.map(({ from }) => from), ...targets])]
  const commits = new Map(
    (await request.history.load(objects)).map((commit) => [commit.id, commit]),
  )
  const followed = pushedPull ? [pushedPull, ...pulls] : pulls
  const starts =
    followed.length > 0
      ? followed.map(({ openedAt }) => openedAt)
      : targets.map((id) => commits.get(id)?.committer.time ?? 0)
  const search = {
    pulls: followed.map(({ number }) => ({ number, repository: request.projectName })),
    since: starts.reduce((a, b) => Math.min(a, b), Infinity),
    objects,
    separator,
  }
  return store.update({
    refs,
    isDivisible: true,
    target: soleRef(refs),
    async plan(draft) {
      const found = await findPullEntries(draft, draft.tips, search)
      const between = rewrites.flatMap(({ via = [] }) => via)
      const copiesTo = await readEarlierCopies(draft, found, new Set([...targets, ...between]))
      const inRefs = await mapFetchingTogether(draft.objects, [...draft.tips], ([ref, tip]) =>
        carryIn(ref, tip, { request, draft, found, commits, copiesTo }),
      )
      const updates = new Map(inRefs.flatMap(({ ref, commit }) => (commit ? [[ref, commit]] : [])))
      const result = {
        carried: inRefs.flatMap(({ carried }) => carried),
        leftBehind: inRefs.flatMap(({ leftBehind }) => leftBehind),
        measuredOtherFiles: inRefs.flatMap(({ measuredOtherFiles }) => measuredOtherFiles),
        warnings: found.warnings,
      }
      return { updates, subject: COPY_SUBJECT, result }
    },
  })
}

async function carryIn(
  ref: string,
  tip: Oid,
  read: Omit<Attempt, 'result'>,
): Promise<Attempt['result'] & { ref: string; commit: Oid | undefined }> {
  const result = { carried: [], leftBehind: [], measuredOtherFiles: [] }
  const changes = await changesIn(ref, tip, { ...read, result })
  const { commit } = await commitChanges(read.draft, tip, changes, { subject: COPY_SUBJECT })
  return { ...result, ref, commit }
}

/**
 * Reads what earlier runs of `carry` or `copy` have written to the notes of `targets`. A notes
 * commit whose message names no command is included too. It may come from `carry`, because in older
 * releases the input `commit-message` hid the command's name.
 */
async function readEarlierCopies(
  { objects }: Draft,
  { writes }: PullEntries,
  targets: ReadonlySet<Oid>,
): Promise<Attempt['copiesTo']> {
  const copies = [...writes].flatMap(([ref, inRef]) =>
    inRef
      .filter(({ kind }) => kind === 'copy' || kind === 'unknown')
      .flatMap(({ changes }) => changes.filter(({ object }) => targets.has(object)))
      .map(({ object, after }) => ({ key: `${object} ${ref}`, after })),
  )
  const textOf = await readNotes(
    objects,
    copies.map(({ after }) => after),
  )
  const byKey = groupBy(copies, ({ key }) => key)
  return (ref, object) =>
    byKey.get(`${object} ${ref}`)?.flatMap(({ after }) => textOf(after) ?? []) ?? []
}

async function changesIn(ref: string, tip: Oid, attempt: Attempt): Promise<Change[]> {
  const { request, found, result } = attempt
  const { pulls = [], rewrites, projectName, strategy, separator } = request
  const noteOf = new Map(
    found.notes.filter((note) => note.ref === ref).map((note) => [note.object, note]),
  )
  const entries = found.entries.filter((entry) => entry.ref === ref)
  const groups = await sourcesBySuccessor(ref, tip, noteOf, attempt)
  const gathered = gatheredEntries(entries, { pulls, rewrites, projectName }, found.notes)
  const removed = entries.filter(isRemoved)
  const withRemovedCopy = holdersOfRemoved(entries, pulls)
  result.leftBehind.push(...withoutSuccessor(groups.get(undefined) ?? [], entries, separator))

  const changes: Change[] = []
  for (const object of new Set([...groups.keys(), ...gathered.keys(), ...withRemovedCopy])) {
    if (object === undefined) continue
    const [notes = [], strays = []] = [groups.get(object), gathered.get(object)]
    const sources: CarrySource[] = [...strays]
    for (const note of notes) sources.push(...(await sourceFor(note, tip, attempt)))
    const stored = noteOf.get(object)?.content
    const own =
      stored && withRemovedCopy.has(object) ? withoutEntries(stored, removed, separator) : stored
    const movedOn = request.pushedPull ? entries.filter((entry) => hasMovedOn(entry, notes)) : []
    const withheld = [...removed, ...movedOn]
    const earlierCopies = attempt.copiesTo(ref, object)
    const arrival = { own, sources, entries, withheld, earlierCopies }
    const content = await carryOnce(arrival, { object, strategy, separator })
    if (content === 'unmergeable') {
      const reason = `the notes that meet on ${object} hold JSON, and do not merge by key; another "strategy" can settle that`
      const holders = new Set([...strays, ...notes].map((source) => source.object))
      result.leftBehind.push(...[...holders].map((holder) => ({ object: holder, ref, reason })))
    } else if (content) {
      changes.push(replacement(object, content, { allowEmpty: own === stored }))
      if (sources.length > 0) result.carried.push({ object, ref, content })
    }
  }
  return changes
}

/**
 * Returns the part of a note that still has to be copied, so that no text arrives twice. Example:
 * pull request A was squashed into the branch of pull request B, and `carry` copied A's note to the
 * squash commit. When B is merged, that text is copied from the squash commit, not from A's.
 */
async function sourceFor(
  note: Note,
  tip: Oid,
  { request, draft, found, copiesTo }: Attempt,
): Promise<CarrySource[]> {
  const { ref, object, content } = note
  const { rewrites, strategy, separator } = request
  const source = { content, divide: () => entriesOf(object, tip, draft, separator) }
  const via = rewrites.filter(({ from }) => from === object).flatMap((rewrite) => rewrite.via ?? [])
  const earlierCopies = via.flatMap((commit) => copiesTo(ref, commit))
  if (earlierCopies.length === 0) return [source]
  const entries = found.entries.filter((entry) => entry.ref === ref)
  const withheld = entries.filter(isRemoved)
  const arrival = { own: undefined, sources: [source], entries, withheld, earlierCopies }
  const uncarried = await carryOnce(arrival, { object, strategy, separator })
  return uncarried === undefined || uncarried === 'unmergeable' ? [] : [{ content: uncarried }]
}

async function sourcesBySuccessor(
  ref: string,
  tip: Oid,
  noteOf: ReadonlyMap<Oid, Note>,
  { request, draft, commits, result }: Attempt,
): Promise<Map<Oid | undefined, Note[]>> {
  const groups = bySuccessor(request.rewrites, noteOf)
  if (!(await holdsMeasuredNumbers(draft, ref, tip))) return groups
  const successors = [...new Set(request.rewrites.flatMap(({ to }) => to ?? []))]
  const sifted = await withTrueNumbers(draft, { ref, tip, groups, successors, commits })
  result.measuredOtherFiles.push(...sifted.dropped)
  return sifted.groups
}

/**
 * Lists, for the user, the notes that stay behind because no new commit corresponds to their
 * commit. A note that consists only of `entries`, the texts of `/note` comments, is not listed.
 * Those texts are copied anyway when their pull request is merged.
 */
function withoutSuccessor(
  notes: readonly Note[],
  entries: readonly PullEntry[],
  separator: Buffer,
): LeftBehind[] {
  const texts = entries.map(({ text }) => text)
  return notes.flatMap(({ object, ref, content }) => {
    const otherText = withoutTexts(content, texts, separator)
    if (otherText.length === 0 && content.length > 0) return []
    const later =
      creditsIn(otherText).length > 0
        ? '. Its /note entries follow when their pull request lands'
        : ''
    return [{ object, ref, reason: `no new commit is clearly the new version of that one${later}` }]
  })
}

async function entriesOf(object: Oid, tip: Oid, draft: Draft, separator: Buffer): Promise<Piece[]> {
  const history = await NoteHistory.read(draft, [tip], [object])
  const [divided] = (await history.fold(divideIntoEntries(separator))).get(object) ?? []
  return divided?.placed.map(({ entry, gap }) => ({ gap, text: entry.text })) ?? []
}

function bySuccessor(
  rewrites: readonly Rewrite[],
  noteOf: ReadonlyMap<Oid, Note>,
): Map<Oid | undefined, Note[]> {
  const groups = new Map<Oid | undefined, Note[]>()
  for (const { from, to } of rewrites) {
    const note = noteOf.get(from)
    if (note) groups.set(to, [...(groups.get(to) ?? []), note])
  }
  return groups
}
