import { blame } from '../../../commands/blame.js'
import { blameJson, blameText } from '../../../render/blame.js'
import type { CommandContext } from '../../context.js'
import { noNoteWithHints } from '../../no-notes-hints.js'
import type { Arguments } from '../../syntax/arguments.js'
import { fatal, print, printAll, warn } from '../../terminal.js'

export async function runBlame(args: Arguments, context: CommandContext): Promise<void> {
  args.allowOperands(1)
  if (!context.isLocal)
    throw fatal(
      'blame reads the whole history of the notes. Run "gnotes fetch" in a clone, and leave out --remote.',
    )
  const object = await context.resolve(args.operands[0])
  await context.store('blame')
  const blamed = await blame(context.local(), context.ref, object)
  if (args.flag('json')) print(blameJson(blamed?.lines ?? []))
  else printAll(blameText(blamed?.lines ?? []))
  if (!blamed) throw await noNoteWithHints(object, context)
  if (blamed.isCut)
    warn(
      `the history of ${context.ref} is shallow, so its first commit here stands for all before it. Run "git fetch --unshallow origin ${context.ref}".`,
    )
}
