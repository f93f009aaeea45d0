import { remove as removeNotes } from '../../commands/remove.js'
import type { Outcome } from '../../notes/tree-diff.js'
import type { Subcommand } from '../subcommand.js'
import { complain, Exit, readStdinLines } from '../terminal.js'
import { concludeChanges } from '../writing/remote-feedback.js'

export const remove: Subcommand = {
  summary: 'Remove the notes of objects.',
  example: 'remove HEAD',
  usage: ['remove [--ignore-missing] [--stdin] [<object>...]'],
  options: [
    { long: 'ignore-missing', help: 'an object without a note is no error' },
    { long: 'stdin', help: 'also read objects from standard input' },
  ],
  async run(args, context) {
    const store = await context.store('remove')
    const fromStdin = args.flag('stdin')
      ? (await readStdinLines()).map((line) => line.trimEnd())
      : undefined
    const names =
      args.operands.length === 0 && !fromStdin ? ['HEAD'] : [...args.operands, ...(fromStdin ?? [])]
    const ids = await context.tryResolve(names)
    const report = (outcomes: readonly Outcome[]): string => {
      let next = 0
      const lines = names.map((name, index) => {
        if (ids[index] === undefined) return `error: Failed to resolve '${name}' as a valid ref.`
        return outcomes[next++]?.before
          ? `Removing note for object ${name}`
          : `Object ${name} has no note`
      })
      return lines.join('\n')
    }
    const mayFail = ids.includes(undefined) || !args.flag('ignore-missing')
    const check = (outcomes: readonly Outcome[]): void => {
      if (ids.includes(undefined) || outcomes.some(({ before }) => !before))
        throw new Exit(1, report(outcomes))
    }
    const objects = ids.filter((id) => id !== undefined)
    const { result } = await removeNotes(store, {
      ref: context.ref,
      objects,
      ignoreMissing: true,
      check: mayFail ? check : undefined,
    })
    if (names.length > 0 && !context.options.dryRun) complain(report(result))
    concludeChanges(result, context)
  },
}
