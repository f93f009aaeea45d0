import type { CommandContext } from '../../context.js'
import { noNoteWithHints } from '../../no-notes-hints.js'
import { printNotes } from '../../printing.js'
import type { Arguments } from '../../syntax/arguments.js'
import { countOption } from '../../syntax/shared-options.js'
import { read } from './reading.js'

/** Runs `show`. With only git's options it acts as `git notes show`, and loads no further code. */
export async function runShow(args: Arguments, context: CommandContext): Promise<void> {
  args.allowOperands(1)
  const generations = countOption(args, 'walk') ?? 0
  refuseContradictions(args, generations)
  const reading = await read(args, generations, context)
  const { notes, asked } = reading
  const standsInForGit =
    context.isLocal &&
    !['walk', 'latest', 'field', 'check', 'where'].some((name) => args.value(name) !== undefined)
  if (!standsInForGit) return (await import('./answer.js')).answer(reading, args, context)
  await printNotes(notes, args.flag('json'))
  if (notes.length === 0) throw await noNoteWithHints(asked ?? '', context)
}

function refuseContradictions(args: Arguments, generations: number): void {
  if (args.flag('latest') && (generations > 0 || args.operands.length > 0))
    throw args.misuse('--latest searches the whole ref, and takes no object and no --walk')
  if (args.all('check').length > 0 && generations > 0)
    throw args.misuse('--check judges the very commit, and takes no --walk')
  if (args.text('field') !== undefined && args.flag('json'))
    throw args.misuse('--field prints one value, and takes no --json')
  for (const name of ['field', 'check'])
    if (args.all(name).some((value) => value.trim() === '')) throw args.misuse(`--${name} is empty`)
}
