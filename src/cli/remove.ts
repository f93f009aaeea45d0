import { prune as pruneNotes, pruneRemote } from '../commands/prune.js'
import { remove as removeNotes } from '../commands/remove.js'
import type { Outcome } from '../notes/changes.js'
import type { Oid } from '../notes/objects.js'
import { counted } from '../render/counts.js'
import type { Absence } from '../store/absence.js'
import type { LocalStore } from '../store/local-store.js'
import type { RemoteStore } from '../store/remote-store.js'
import { conclude, concludeChanges } from './remote-writes.js'
import type { Subcommand } from './subcommand.js'
import { complain, Exit, fatal, printAll, readStdinLines, warn } from './terminal.js'

export const remove: Subcommand = {
  summary: 'Remove the notes of objects.',
  example: 'remove HEAD',
  usage: ['remove [--ignore-missing] [--stdin] [<object>...]'],
  options: [
    { long: 'ignore-missing', help: 'an object without a note is no error' },
    { long: 'stdin', help: 'also read objects from standard input' },
  ],
  async run(args, place) {
    const store = await place.store('remove')
    const fromStdin = args.flag('stdin')
      ? (await readStdinLines()).map((line) => line.trimEnd())
      : undefined
    const names =
      args.operands.length === 0 && !fromStdin ? ['HEAD'] : [...args.operands, ...(fromStdin ?? [])]
    const ids = await place.tryResolve(names)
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
      ref: place.ref,
      objects,
      ignoreMissing: true,
      check: mayFail ? check : undefined,
    })
    if (names.length > 0 && !place.options.dryRun) complain(report(result))
    concludeChanges(result, place)
  },
}

export const prune: Subcommand = {
  summary: 'Remove the notes of objects that no longer exist.',
  example: 'prune -n',
  usage: ['prune [-n] [-v]'],
  options: [
    { long: 'dry-run', short: 'n', help: 'only list the objects that are gone' },
    { long: 'verbose', short: 'v', help: 'list them too' },
  ],
  async run(args, place) {
    args.allowOperands(0)
    await place.store('prune')
    const { dryRun } = place.options
    const { missing, undecided } = await (place.isLocal
      ? pruneHere(place.local(), place.ref, dryRun)
      : pruneThere(place.remote(), place.ref, dryRun))
    if (dryRun || args.flag('verbose')) printAll(missing.toReversed())
    // A dry run prints only ids, as in git.
    if (!dryRun) conclude(`Pruned ${counted(missing.length, 'note')} from ${place.ref}.`, place)
    for (const object of undecided)
      warn(
        `kept the note on ${object}: the server cannot say whether it has that object, or there was no time to ask`,
      )
  },
}

async function pruneHere(store: LocalStore, ref: string, dryRun: boolean): Promise<Absence> {
  if (await store.repository.isShallow()) {
    throw fatal(
      'refusing to prune in a shallow clone, where commits are missing only because they were not fetched.\n' +
        "Run 'git fetch --unshallow' first, or 'gnotes --remote origin prune'.",
    )
  }
  const absent = async (ids: readonly Oid[]): Promise<Absence> => {
    const existing = await store.repository.objects.existing(ids)
    return { missing: ids.filter((id) => !existing.has(id)), undecided: [] }
  }
  return (await pruneNotes(store, { ref, absent, dryRun })).result
}

async function pruneThere(store: RemoteStore, ref: string, dryRun: boolean): Promise<Absence> {
  const { result, deadEntries } = await pruneRemote(store, { ref, dryRun, warn })
  for (const { ref, reason } of deadEntries)
    complain(`${dryRun ? 'Would clear' : 'Cleared'} ${ref}: ${reason}`)
  return result
}
