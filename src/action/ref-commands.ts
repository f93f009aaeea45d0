import { NotesError } from '../base/errors.js'
import { fetch, type Fetched } from '../commands/fetch.js'
import { merge } from '../commands/merge.js'
import { pruneRemote } from '../commands/prune.js'
import { sync, type Synced } from '../commands/sync.js'
import { mergeStrategy } from '../git/notes-settings.js'
import { checkNotesPattern, expandNotesRef } from '../notes/ref-names.js'
import { counted } from '../render/counts.js'
import { describeMerge, describeTransfers } from '../render/transfers.js'
import type { Applied } from '../store/store.js'
import type { Run } from './run.js'
import type { StepResult } from './step-result.js'
import { secretsOf } from './tokens.js'
import { resultOfUpdate } from './update-result.js'

export async function runMerge({ inputs, config, log, targets, store }: Run): Promise<StepResult> {
  const ref = targets.ref()
  const from = inputs.from.map(expandNotesRef).map(checkNotesPattern)
  if (from.length === 0) {
    throw new NotesError(
      'bad-input',
      'The input "from" is unset. Give the notes refs to merge, such as "team/*".',
    )
  }
  const strategy = inputs.strategy ?? mergeStrategy(config, ref) ?? 'combine'
  const applied = await merge(store, { ref, from, strategy, separator: inputs.separator })
  const { merges, emptyGlobs } = applied.result
  for (const glob of emptyGlobs) log.notice(`No notes ref matches ${glob}.`)
  const mergedCount = merges.filter(({ kind }) => kind !== 'up-to-date').length
  const headline =
    mergedCount === 0
      ? `Nothing new to merge into ${ref}.`
      : `${counted(mergedCount, 'ref')} merged into ${ref}, with the strategy "${strategy}".`
  return {
    ...resultOfUpdate(inputs, applied, [ref], headline),
    details: merges.map((merged) => describeMerge(merged, ref, inputs.dryRun)),
  }
}

/** Runs `fetch` or `sync`. */
export async function runExchange({
  inputs,
  env,
  log,
  targets,
  remote,
  openLocalStore,
}: Run): Promise<StepResult> {
  const refs = targets.refPatterns()
  const local = openLocalStore()
  const request = { ...inputs, refs, secrets: secretsOf(env) }
  const applied: Applied<Fetched & Partial<Synced>> = await (inputs.command === 'sync'
    ? sync(local, remote, request)
    : fetch(local, remote, request))
  const { received, sent = [], merged, isAnyThere, leftOut } = applied.result
  for (const { reason } of leftOut) log.warn(reason)
  if (!isAnyThere && sent.length === 0) log.notice(`The remote has no ${refs.join(', ')} yet.`)
  const fetchedRefs = new Set(received.map(({ ref }) => ref))
  const headline = `${counted(fetchedRefs.size, 'changed ref')} fetched, ${sent.length} pushed.`
  return {
    ...resultOfUpdate(inputs, applied, merged.size > 0 ? [...merged.keys()] : refs, headline),
    details: describeTransfers(applied.result, { dryRun: inputs.dryRun, remote: 'the remote' }),
  }
}

export async function runPrune({ inputs, log, targets, store, project }: Run): Promise<StepResult> {
  const ref = targets.ref()
  const applied = await pruneRemote(store, {
    ref,
    dryRun: inputs.dryRun,
    others: project === store ? [] : [project],
    warn: log.warn,
  })
  const { missing, undecided } = applied.result
  if (undecided.length > 0) {
    log.warn(
      `Kept the notes of ${counted(undecided.length, 'object')} that no ref leads to: the server cannot say whether it has them, or there was no time to ask.`,
    )
  }
  return {
    ...resultOfUpdate(
      inputs,
      applied,
      [ref],
      `${counted(missing.length, 'note')} pruned from ${ref}.`,
    ),
    details: [
      ...applied.deadChanges.map(
        (change) => `Cleared ${change.ref} from the queue: ${change.reason}`,
      ),
      ...missing.map((object) => `The remote has no object ${object}.`),
    ],
    objects: missing,
  }
}
