import {
  merge as mergeRefs,
  mergeSubject,
  mergeTips,
  type TipMerge,
} from '../../../commands/merge.js'
import { mergeStrategy } from '../../../git/notes-settings.js'
import { checkNotesPattern, expandNotesRef, isValidRefName } from '../../../notes/ref-names.js'
import type { Strategy } from '../../../notes/strategies.js'
import { DEFAULT_SEPARATOR } from '../../../notes/text.js'
import { describeMerge } from '../../../render/transfers.js'
import type { CommandContext } from '../../context.js'
import { type Subcommand } from '../../subcommand.js'
import { STRATEGY_OPTION, strategyOption } from '../../syntax/shared-options.js'
import { fatal, print } from '../../terminal.js'
import { abortMerge, beginManualMerge, commitMerge } from './manual.js'
import { narrate, verbosityOf, type Say } from './narration.js'

export const merge: Subcommand = {
  summary: 'Merge another notes ref into this one.',
  example: 'merge -s combine team/ann',
  usage: ['merge [-v | -q] [-s <strategy>] <notes-ref>', 'merge --commit', 'merge --abort'],
  options: [
    { long: 'verbose', short: 'v', help: 'say more' },
    { long: 'quiet', short: 'q', help: 'say less' },
    STRATEGY_OPTION,
    { long: 'commit', help: 'finish a manual merge', positiveOnly: true },
    { long: 'abort', help: 'give up a manual merge', positiveOnly: true },
  ],
  async run(args, context) {
    const modes = ['commit', 'abort', 'strategy'].filter((name) => args.value(name))
    if (modes.length > 1) throw args.misuse('cannot mix --commit, --abort or -s/--strategy')
    const verbosity = verbosityOf(args)
    const say: Say = (level, line) => {
      if (verbosity >= level) print(line)
    }
    if (args.flag('commit') || args.flag('abort')) {
      args.allowOperands(0)
      if (!context.isLocal) throw args.misuse('a manual merge is local; leave out --remote')
      return (args.flag('commit') ? commitMerge : abortMerge)(context.local(), say)
    }
    const [source] = args.operands
    if (source === undefined || args.operands.length > 1)
      throw args.misuse('must specify a notes ref to merge')
    const store = await context.store('merge')
    const strategy = strategyOption(args) ?? mergeStrategy(context.config, context.ref) ?? 'manual'
    if (context.isLocal) return mergeHere(context, source, strategy, say)

    const from = [checkNotesPattern(expandNotesRef(source))]
    const { result } = await mergeRefs(store, {
      ref: context.ref,
      from,
      strategy,
      separator: DEFAULT_SEPARATOR,
    })
    for (const merged of result.merges)
      say(2, describeMerge(merged, context.ref, context.options.dryRun))
    for (const glob of result.emptyGlobs) say(1, `No notes ref matches ${glob}.`)
  },
}

/**
 * Merges in the local repository. As in git, the source may be any commit, such as one that was
 * fetched to a ref outside refs/notes/.
 */
async function mergeHere(
  context: CommandContext,
  given: string,
  strategy: Strategy,
  say: Say,
): Promise<void> {
  const store = context.local()
  const target = context.ref
  const [asGiven, asNotesRef] = await context.tryResolve([given, expandNotesRef(given)])
  const source = asGiven ? given : expandNotesRef(given)
  const named = asGiven ?? asNotesRef
  if (named === undefined && !isValidRefName(source))
    throw fatal(`Failed to resolve remote notes ref '${source}'`)
  const [theirs] = named === undefined ? [] : await store.repository.resolve([`${named}^{commit}`])
  if (named !== undefined && theirs === undefined)
    throw fatal(`Could not parse remote commit ${named} (${source})`)

  const subject = mergeSubject(source, target)
  const { result, tips } = await store.update<{ merged: TipMerge; ours: string } | undefined>({
    refs: [target],
    async plan(draft) {
      const ours = draft.tips.get(target)
      if (theirs === undefined) return { updates: new Map(), subject, result: undefined }
      const options = { strategy, separator: DEFAULT_SEPARATOR }
      const merged = await mergeTips(
        draft,
        { name: target, tip: ours },
        { name: source, tip: theirs },
        options,
      )
      const updates = new Map(merged.tip === ours ? [] : [[target, merged.tip]])
      return { updates, subject, result: ours === undefined ? undefined : { merged, ours } }
    },
  })
  if (!tips.has(target))
    throw fatal(`Cannot merge empty notes ref (${source}) into empty notes ref (${target})`)
  if (!result || theirs === undefined) return
  const merging = { ...result, theirs, target, source, strategy }
  if (result.merged.kind === 'conflicted') await beginManualMerge(store, merging, say)
  else narrate(merging, say)
}
