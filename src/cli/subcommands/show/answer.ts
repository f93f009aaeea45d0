import { lastValueOf, missingField } from '../../../commands/fields.js'
import { judgeGate, parseGate } from '../../../commands/gate.js'
import { commitOfTag, explainMiss, keptRecords } from '../../../commands/look-up.js'
import type { Oid } from '../../../notes/objects.js'
import { describeJudgement, gateState } from '../../../render/gate.js'
import type { CommandContext } from '../../context.js'
import { hintsOnTerminal } from '../../no-notes-hints.js'
import { noNote, printNotes } from '../../printing.js'
import type { Arguments } from '../../syntax/arguments.js'
import { complain, Exit, failure, print } from '../../terminal.js'
import type { Reading } from './reading.js'

/**
 * Prints the result of `gnotes show` when it has options that `git notes show` lacks. That is the
 * note, the verdict of `--check`, the value of `--field`, or the reason why there is no note.
 */
export async function answer(
  reading: Reading,
  args: Arguments,
  context: CommandContext,
): Promise<void> {
  const { notes, store, where } = reading
  const [note] = notes
  const field = args.text('field')
  const object = reading.asked ?? note?.object
  const isGate = args.all('check').length > 0
  if (isGate && object !== undefined) await passGate(object, reading, args, context)
  const printsNote = field === undefined && (!isGate || args.flag('json'))
  if (printsNote) await printNotes(notes, args.flag('json'))

  const mayBeMissing = field !== undefined && args.flag('ignore-missing')
  if (!note) {
    if (mayBeMissing && !isGate) return
    throw await noNoteError(reading, context)
  }
  if (field === undefined) return
  const records = reading.records ?? (await keptRecords(store, note, where))
  const value = lastValueOf(field, records)
  if (value !== undefined) print(value)
  else if (!mayBeMissing) throw failure(missingField(field, records, `The note on ${note.object}`))
}

/**
 * Prints the verdict of `--check`, and fails unless it passes. The verdict goes to standard error
 * if it is negative, or if standard output is needed for `--field` or `--json`.
 */
async function passGate(
  object: Oid,
  { store, tips, where }: Reading,
  args: Arguments,
  context: CommandContext,
): Promise<void> {
  const { ref } = context
  const checks = parseGate(args.all('check'))
  const judgements = await judgeGate(store, {
    ref,
    tip: tips.get(ref),
    objects: [object],
    checks,
    where,
  })
  const isOnlyOutput = args.text('field') === undefined && !args.flag('json')
  for (const judgement of judgements) {
    const tell = judgement.finding === 'holds' && isOnlyOutput ? print : complain
    tell(describeJudgement(judgement, ref))
  }
  if (gateState(judgements) !== 'success')
    throw new Exit(1, (await hintsOnTerminal(context)).join('\n'))
}

async function noNoteError(
  { store, tips, asked, where }: Reading,
  context: CommandContext,
): Promise<Exit> {
  const { ref } = context
  const cloneHints = await hintsOnTerminal(context)
  const peel = (object: Oid): Promise<Oid | undefined> => commitOfTag(object, context.revisions())
  const cause = await explainMiss(store, { ref, tips, object: asked, where, peel })
  const { message } =
    asked === undefined ? failure(`no matching write stands in ${ref}.`) : noNote(asked)
  // `cause` explains why there is no note. It is left out if there are hints on how to fetch notes,
  // as those already say that the notes ref is missing.
  const hints = cloneHints.length > 0 || cause === undefined ? cloneHints : [`hint: ${cause}`]
  return new Exit(1, [message, ...hints].join('\n'))
}
