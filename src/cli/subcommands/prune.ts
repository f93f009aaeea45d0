import { prune as pruneNotes, pruneRemote } from '../../commands/prune.js'
import type { Oid } from '../../notes/objects.js'
import { counted } from '../../render/counts.js'
import type { LocalStore } from '../../store/local-store.js'
import type { Absence } from '../../store/remote/absence.js'
import type { RemoteStore } from '../../store/remote/remote-store.js'
import type { Subcommand } from '../subcommand.js'
import { complain, fatal, printAll, warn } from '../terminal.js'
import { conclude } from '../writing/remote-feedback.js'

export const prune: Subcommand = {
  summary: 'Remove the notes of objects that no longer exist.',
  example: 'prune -n',
  usage: ['prune [-n] [-v]'],
  options: [
    { long: 'dry-run', short: 'n', help: 'only list the objects that are gone' },
    { long: 'verbose', short: 'v', help: 'list them too' },
  ],
  async run(args, context) {
    args.allowOperands(0)
    await context.store('prune')
    const { dryRun } = context.options
    const { missing, undecided } = await (context.isLocal
      ? pruneHere(context.local(), context.ref, dryRun)
      : pruneThere(context.remoteStore(), context.ref, dryRun))
    if (dryRun || args.flag('verbose')) printAll(missing.toReversed())
    // A dry run prints only ids, as in git.
    if (!dryRun) conclude(`Pruned ${counted(missing.length, 'note')} from ${context.ref}.`, context)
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
  const { result, deadChanges } = await pruneRemote(store, { ref, dryRun, warn })
  for (const { ref, reason } of deadChanges)
    complain(`${dryRun ? 'Would clear' : 'Cleared'} ${ref}: ${reason}`)
  return result
}
