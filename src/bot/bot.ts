import { hasCode, messageOf, NotesError, withRemark } from '../base/errors.js'
import { applyComment, takesWholeNote, wasApplied } from '../commands/apply-comment.js'
import type { BotResult, BotRun, CommentContext } from '../commands/comment.js'
import { withEntries } from '../commands/entries.js'
import { showPull } from '../commands/show-pull.js'
import { undo } from '../commands/undo.js'
import type { PullCommit } from '../github/pull-commits.js'
import { isAtLeast, roleOf, type Role } from '../github/roles.js'
import { withWholeComment } from '../github/whole-comment.js'
import type { Change } from '../notes/changes.js'
import { creditOf } from '../notes/entries/credit.js'
import type { Oid } from '../notes/objects.js'
import { mayFitInComment } from '../render/note-markup.js'
import type { NotesStore } from '../store/store.js'
import { attributedJson, attributedText } from './attribution.js'
import { newComment, type PullComment } from './comment-event.js'
import { Feedback } from './feedback.js'
import { outcomesForReply } from './outcomes.js'
import { parseComment, type BotCommand } from './parse.js'
import { pullTargets } from './pull-targets.js'
import {
  confirmation,
  entriesElsewhere,
  failure,
  listing,
  notUndone,
  undoConfirmation,
  usage,
} from './replies.js'
import { allAllowedRefs, allowedRef, namedCommit } from './targets.js'

const APPLIED_BEFORE = 'Nothing to change: an earlier run applied this comment.'
const ANSWERED = 'Answered the comment.'

/** Reads the comment, checks its author's role, applies all of its commands or none, and answers. */
export async function runBot(run: BotRun): Promise<BotResult> {
  const isWanted = (body: string): boolean => holdsCommand(parseComment(body, run.trigger))
  const comment = newComment(await withWholeComment(run.event, { ...run, isWanted }))
  if (typeof comment === 'string') return { headline: `Nothing to do. ${comment}` }
  const { commands, problem } = parseComment(comment.body, run.trigger)
  if (!holdsCommand({ commands, problem }))
    return { headline: 'Nothing to do. The comment holds no command.' }

  const feedback = new Feedback(run, comment)
  const needed = roleNeeded(commands, run)
  const role = await run.api
    .permissionOf(comment.author.login)
    .then(roleOf, async (error: unknown) => {
      await feedback.finish('-1')
      throw withRemark(error, "The command was refused, as its author's role is unknown.")
    })
  if (!isAtLeast(role, needed)) {
    await feedback.finish('-1')
    const headline = `Refused: this needs the role "${needed}", which "${comment.author.login}" does not have.`
    run.warn(headline)
    return { headline }
  }

  feedback.acknowledge()
  try {
    if (problem !== undefined) throw new NotesError('bad-input', problem)
    const result = await answer(commands, role, { run, comment, feedback })
    await feedback.finish('rocket')
    return result
  } catch (error) {
    const help = hasCode(error, 'bad-input') ? [usage(run.trigger)] : []
    feedback.reply([failure(messageOf(error)), ...help].join('\n\n'))
    await feedback.finish('confused')
    throw error
  }
}

function holdsCommand({ commands, problem }: ReturnType<typeof parseComment>): boolean {
  return commands.length > 0 || problem !== undefined
}

/**
 * Returns the repository role that the commenter needs for these commands. Destroying what others
 * wrote always needs at least "write". That covers `--replace` and `--remove`. It also covers a
 * plain note and `--undo` if the `strategy` input is "ours" or "json", as those overwrite text.
 */
function roleNeeded(commands: readonly BotCommand[], { permission, strategy }: BotRun): Role {
  const overwrites = strategy === 'ours' || strategy === 'json'
  const destroys = commands.some(
    ({ verb }) =>
      verb === 'replace' || verb === 'remove' || (['append', 'undo'].includes(verb) && overwrites),
  )
  return destroys && !isAtLeast(permission, 'write') ? 'write' : permission
}

interface Conversation {
  run: BotRun
  comment: PullComment
  feedback: Feedback
}

/** Holds what the bot needs to run a comment's commands, including the pull request's commits. */
interface Work extends Conversation {
  store: NotesStore
  context: CommentContext
  commits: readonly PullCommit[]
}

/**
 * A command whose `--ref` and `--commit` are known to be allowed. `ref` is a full ref name,
 * `commit` is a full commit id if it is set, and `readRefs` are the refs that `--show` lists.
 */
type ResolvedCommand = BotCommand & { ref: string; readRefs: string[] }

async function answer(
  commands: readonly BotCommand[],
  role: Role | undefined,
  conversation: Conversation,
): Promise<BotResult> {
  const { run, comment, feedback } = conversation
  if (commands.every(({ verb }) => verb === 'help')) {
    feedback.reply(usage(run.trigger))
    return { headline: ANSWERED }
  }
  const { defaultCommit, commits } = await pullTargets(run.api, run, comment)
  const context = {
    credit: creditOf(comment.author.login, comment.url),
    time: comment.time,
    pull: { number: comment.place.pullRequest, repository: run.projectName },
    openedAt: comment.openedAt,
    pullCommits: commits.map(({ id }) => id),
    separator: run.separator,
  }
  const work = { ...conversation, store: run.storeFor(comment.author), context, commits }
  if (commands[0]?.verb === 'undo') return takeBackLast(work, role)
  const resolved = await resolveTargets(commands, work)
  const needsDefaultCommit = commands.some(
    ({ verb, commit }) => isWriting(verb) && commit === undefined,
  )
  try {
    if (needsDefaultCommit) await defaultCommit()
  } catch (error) {
    // The commit that the comment is about is unknown, for example because the branch got a push
    // after the comment. Ignore this error in a re-run of the workflow, if the first run has
    // already stored the comment's notes.
    const { objects, history } = work.store
    const tips = await work.store.list(resolved.map(({ ref }) => ref))
    if (await wasApplied({ objects, history, tips }, context)) return { headline: APPLIED_BEFORE }
    throw error
  }
  return carryOut(resolved, defaultCommit, work)
}

function isWriting(verb: BotCommand['verb']): boolean {
  return verb === 'append' || verb === 'replace' || verb === 'remove'
}

async function resolveTargets(
  commands: readonly BotCommand[],
  { run, store, context }: Work,
): Promise<ResolvedCommand[]> {
  const withRefs = commands.map((command) => ({
    ...command,
    ref: allowedRef(command, run),
    readRefs: command.ref === undefined ? allAllowedRefs(run) : [allowedRef(command, run)],
  }))
  const { pullCommits } = context
  const namesOther = commands.some(
    ({ commit }) => commit && !pullCommits.some((id) => id.startsWith(commit)),
  )
  const dropped = namesOther ? (await showPull(store, allAllowedRefs(run), context)).reached : []
  const reachable = [...new Set([...pullCommits, ...dropped])]
  return withRefs.map((command) => ({ ...command, commit: namedCommit(command, reachable) }))
}

async function carryOut(
  commands: readonly ResolvedCommand[],
  defaultCommit: () => Promise<Oid>,
  work: Work,
): Promise<BotResult> {
  const { run, store, context, feedback } = work
  const changesByRef = new Map<string, Change[]>()
  for (const command of commands.filter(({ verb }) => isWriting(verb))) {
    const change = changeFor(command, command.commit ?? (await defaultCommit()), work)
    changesByRef.set(command.ref, [...(changesByRef.get(command.ref) ?? []), change])
  }
  const applied =
    changesByRef.size > 0 ? await applyComment(store, { ...context, changesByRef }) : undefined
  if (applied?.changed) run.api.clock.windDown()
  const done = applied?.result.length
    ? [
        confirmation(await outcomesForReply(applied.result, changesByRef, store, run), run),
        ...(await whatStillStands(changesByRef, work)),
      ]
    : []
  const help = commands.some(({ verb }) => verb === 'help') ? [usage(run.trigger)] : []
  if (done.length + help.length > 0) feedback.reply([...done, ...help].join('\n\n'))

  const shows = commands.filter(({ verb }) => verb === 'show')
  const headline = applied ? APPLIED_BEFORE : ANSWERED
  if (shows.length === 0) return { headline, applied }
  try {
    return { headline, applied, shown: await show(shows, work) }
  } catch (error) {
    if (!applied) throw error
    run.warn(`The notes are written, but could not be shown. ${messageOf(error)}`)
    return { headline, applied }
  }
}

/**
 * After `--remove` or `--replace` has cleared the note on one commit, returns a paragraph for the
 * reply. It names the other commits that still have notes from this pull request's comments. The
 * notes are pushed already, so a failure here only warns.
 */
async function whatStillStands(
  changesByRef: ReadonlyMap<string, readonly Change[]>,
  { run, store, context }: Work,
): Promise<string[]> {
  const refs = [...changesByRef]
    .filter(([, changes]) => changes.some(takesWholeNote))
    .map(([ref]) => ref)
  if (refs.length === 0) return []
  try {
    const { places, warnings } = await showPull(store, refs, context)
    warnings.forEach(run.warn)
    const elsewhere = places.filter(
      ({ ref, object }) => !changesByRef.get(ref)?.some((one) => one.object === object),
    )
    return elsewhere.length > 0 ? [entriesElsewhere(elsewhere, run)] : []
  } catch (error) {
    run.warn(`The reply does not say which other notes still stand. ${messageOf(error)}`)
    return []
  }
}

async function show(
  commands: readonly ResolvedCommand[],
  { run, store, context, commits, feedback }: Work,
): Promise<BotResult['shown']> {
  const refs = [...new Set(commands.flatMap(({ readRefs }) => readRefs))]
  const named = commands.flatMap(({ commit }) => commit ?? [])
  let shown: BotResult['shown']
  const allWarnings = new Set<string>()
  await feedback.show(async () => {
    const { notes, warnings } = await showPull(store, refs, context)
    for (const warning of warnings) allWarnings.add(warning)
    const asked = notes.filter(
      ({ object }) => named.length < commands.length || named.includes(object),
    )
    const small = asked.filter(mayFitInComment)
    const divided = await withEntries(store, small)
    shown = asked.map((note) => divided[small.indexOf(note)] ?? note)
    return listing(shown, { commits, refs, warnings }, run)
  })
  for (const warning of allWarnings) run.warn(warning)
  return shown
}

async function takeBackLast(
  { run, store, context, feedback }: Work,
  role: Role | undefined,
): Promise<BotResult> {
  const applied = await undo(store, {
    ...context,
    refs: allAllowedRefs(run),
    mayOverwrite: isAtLeast(role, 'write'),
  })
  if (applied.changed) run.api.clock.windDown()
  const { outcomes, refusal, warnings } = applied.result
  warnings.forEach(run.warn)
  if (refusal?.cause === 'done-before') return { headline: APPLIED_BEFORE }
  feedback.reply(
    refusal
      ? notUndone(refusal, run.trigger)
      : undoConfirmation(await outcomesForReply(outcomes, new Map(), store, run), run),
  )
  return { headline: 'Nothing to take back.', applied: { ...applied, result: outcomes } }
}

function changeFor({ verb, text }: BotCommand, object: Oid, { run, context }: Work): Change {
  if (verb === 'remove') return { kind: 'remove', object, ignoreMissing: true }
  const content = (run.strategy === 'json' ? attributedJson : attributedText)(text, context.credit)
  const strategy = verb === 'replace' ? 'ours' : run.strategy
  return { kind: 'write', object, content, strategy, separator: run.separator, allowEmpty: false }
}
