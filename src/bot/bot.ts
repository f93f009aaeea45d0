import { applyComment, type BotResult, type BotRun } from '../commands/comment.js'
import { withEntries } from '../commands/entries.js'
import { findNotes, withContents } from '../commands/read.js'
import { undo } from '../commands/undo.js'
import { isAtLeast, roleOf, type Role } from '../github/roles.js'
import type { Change } from '../notes/changes.js'
import { hasCode, messageOf, NotesError, withRemark } from '../notes/errors.js'
import { readNotes, type Oid } from '../notes/objects.js'
import { missingLines } from '../notes/take-back.js'
import { EMPTY } from '../notes/text.js'
import type { RefOutcome } from '../store/change-job.js'
import type { NotesStore } from '../store/store.js'
import { attributedJson, attributedText, earlierCommentsIn, isAttributedTo } from './attribution.js'
import { newComment, type PullComment } from './comment-event.js'
import { Feedback } from './feedback.js'
import { parseComment, type BotCommand } from './parse.js'
import { pullTargets } from './pull-targets.js'
import { confirmation, failure, listing, undoing, usage, type ToldOutcome } from './replies.js'
import { allAllowedRefs, allowedRef, namedCommit } from './targets.js'

const APPLIED_BEFORE = 'Nothing to change: an earlier run applied this comment.'

/** Reads the comment, checks its author's role, applies all of its commands or none, and answers. */
export async function runBot(run: BotRun): Promise<BotResult> {
  const comment = newComment(run.event)
  if (typeof comment === 'string') return { headline: `Nothing to do. ${comment}` }
  const { commands, problem } = parseComment(comment.body, run.trigger)
  if (commands.length === 0 && problem === undefined)
    return { headline: 'Nothing to do. The comment holds no command.' }

  const feedback = new Feedback(run, comment)
  const needed = roleNeeded(commands, run)
  const role = await run.api
    .permissionOf(comment.author.login)
    .then(roleOf, async (error: unknown) => {
      await feedback.react('-1')
      throw withRemark(error, "The command was refused, as its author's role is unknown.")
    })
  if (!isAtLeast(role, needed)) {
    await feedback.react('-1')
    const headline = `Refused: this needs the role "${needed}", which "${comment.author.login}" does not have.`
    run.warn(headline)
    return { headline }
  }

  await feedback.react('eyes')
  try {
    if (problem !== undefined) throw new NotesError('bad-input', problem)
    const result = await (commands[0]?.verb === 'undo'
      ? takeBackLast({ run, comment, feedback }, role)
      : carryOut(commands, { run, comment, feedback }))
    await feedback.react('rocket')
    return result
  } catch (error) {
    await feedback.react('confused')
    const help = hasCode(error, 'bad-input') ? [usage(run.trigger)] : []
    await feedback.reply([failure(messageOf(error)), ...help].join('\n\n'))
    throw error
  }
}

/** Destroying what others wrote always needs write, also where the strategy does the destroying. */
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

async function carryOut(
  commands: readonly BotCommand[],
  conversation: Conversation,
): Promise<BotResult> {
  const { run, comment, feedback } = conversation
  const help = commands.some(({ verb }) => verb === 'help') ? [usage(run.trigger)] : []
  const { usual, commits } =
    help.length === commands.length
      ? { usual: () => Promise.resolve(''), commits: [] }
      : await pullTargets(run.api, run, comment)
  const targeted = commands.map((command) => ({
    ...command,
    ref: allowedRef(command, run),
    readRefs: command.ref === undefined ? allAllowedRefs(run) : [allowedRef(command, run)],
    commit: namedCommit(command, commits),
  }))

  const changesByRef = new Map<string, Change[]>()
  for (const command of targeted) {
    if (command.verb === 'show' || command.verb === 'help') continue
    const change = changeFor(command, command.commit ?? (await usual()), conversation)
    if (change) changesByRef.set(command.ref, [...(changesByRef.get(command.ref) ?? []), change])
  }
  const store = run.storeFor(comment.author)
  const applied =
    changesByRef.size === 0
      ? undefined
      : await applyComment(store, {
          ...comment,
          changesByRef,
          pullCommits: commits.map(({ id }) => id),
          isFromComment: (note) => isAttributedTo(comment, note),
        })
  const done = applied?.result.length
    ? [confirmation(await withLostLines(applied.result, store, run), run)]
    : []
  if (done.length + help.length > 0) await feedback.reply([...done, ...help].join('\n\n'))

  const shows = targeted.filter(({ verb }) => verb === 'show')
  const headline = applied ? APPLIED_BEFORE : 'Answered the comment.'
  if (shows.length === 0) return { headline, applied }
  try {
    const objects = new Set(shows.flatMap(({ commit }) => commit ?? commits.map(({ id }) => id)))
    const refs = [...new Set(shows.flatMap(({ readRefs }) => readRefs))]
    const found = await findNotes(store, refs, [...objects])
    const shown = await withEntries(store, await withContents(store, found.notes))
    await feedback.show(listing(shown, { commits, refs }, run))
    return { headline, applied, shown }
  } catch (error) {
    if (!applied) throw error
    run.warn(`The notes are written, but could not be shown. ${messageOf(error)}`)
    return { headline, applied }
  }
}

async function takeBackLast(
  { run, comment, feedback }: Conversation,
  role: Role | undefined,
): Promise<BotResult> {
  const { commits } = await pullTargets(run.api, run, comment)
  const store = run.storeFor(comment.author)
  const applied = await undo(store, {
    ...comment,
    refs: allAllowedRefs(run),
    login: comment.author.login,
    pullCommits: commits.map(({ id }) => id),
    commentsIn: (note) => earlierCommentsIn(note, comment),
    mayOverwrite: isAtLeast(role, 'write'),
    separator: run.separator,
  })
  const { result } = applied
  if (!result) return { headline: APPLIED_BEFORE }
  await feedback.reply(undoing(await withLostLines(result, store, run), run))
  return { headline: 'Nothing to take back.', applied: { ...applied, result } }
}

/** The change has landed, so a failure to read what went only warns. */
async function withLostLines(
  outcomes: readonly RefOutcome[],
  { objects }: NotesStore,
  run: BotRun,
): Promise<ToldOutcome[]> {
  const changed = outcomes.filter(({ before, after }) => before !== undefined && before !== after)
  const blobs = changed.flatMap(({ before, after }) => [before, after])
  const textOf = await readNotes(objects, blobs).catch((error: unknown) => {
    run.warn(`The reply does not show what was removed. ${messageOf(error)}`)
    return () => undefined
  })
  return outcomes.map((one) => {
    const [before = EMPTY, after = EMPTY] = changed.includes(one)
      ? [one.before, one.after].map(textOf)
      : []
    return { ...one, lost: missingLines(before, after) }
  })
}

function changeFor(
  { verb, text }: Pick<BotCommand, 'verb' | 'text'>,
  object: Oid,
  { run, comment }: Conversation,
): Change | undefined {
  if (verb === 'remove') return { kind: 'remove', object, ignoreMissing: true }
  if (verb !== 'append' && verb !== 'replace') return undefined
  const content = (run.strategy === 'json' ? attributedJson : attributedText)(text, comment)
  const strategy = verb === 'replace' ? 'ours' : run.strategy
  return { kind: 'write', object, content, strategy, separator: run.separator, allowEmpty: false }
}
