import { carry } from '../commands/carry.js'
import { fetch, type Fetched } from '../commands/fetch.js'
import { describeMerge, merge } from '../commands/merge.js'
import { pruneRemote } from '../commands/prune.js'
import { sync } from '../commands/sync.js'
import { mergeStrategy } from '../git/notes-settings.js'
import { findLandings } from '../github/landings.js'
import { NotesError } from '../notes/errors.js'
import { History } from '../notes/history.js'
import { checkNotesPattern, expandNotesRef } from '../notes/ref-names.js'
import type { Applied } from '../store/store.js'
import { counted, type Report } from './report.js'
import type { Run } from './run.js'

export async function runMerge(run: Run): Promise<Report> {
  const { inputs } = run
  const ref = run.ref()
  const from = inputs.from.map(expandNotesRef).map(checkNotesPattern)
  if (from.length === 0) {
    throw new NotesError(
      'bad-input',
      'The input "from" is unset. Give the notes refs to merge, such as "team/*".',
    )
  }
  const strategy = inputs.strategy ?? mergeStrategy(run.config, ref) ?? 'combine'
  const applied = await merge(run.store, { ref, from, strategy, separator: inputs.separator })
  const { merges, emptyGlobs } = applied.result
  for (const glob of emptyGlobs) run.log.notice(`No notes ref matches ${glob}.`)
  const news = merges.filter(({ kind }) => kind !== 'up-to-date')
  return {
    ...common(
      run,
      applied,
      [ref],
      `${counted(news.length, 'ref')} with news for ${ref}, under "${strategy}".`,
    ),
    details: merges.map((merged) => describeMerge(merged, ref)),
  }
}

export async function runFetch(run: Run): Promise<Report> {
  const applied = await fetch(run.cloneRemote(), { ...run.inputs, refs: run.refPatterns() })
  return reportFetched(run, applied, [])
}

export async function runSync(run: Run): Promise<Report> {
  const applied = await sync(run.cloneRemote(), { ...run.inputs, refs: run.refPatterns() })
  return reportFetched(run, applied, applied.result.pushed)
}

function reportFetched(run: Run, applied: Applied<Fetched>, pushed: readonly string[]): Report {
  const { merges, merged } = applied.result
  const patterns = run.refPatterns()
  if (merges.length + pushed.length === 0)
    run.log.notice(`The remote has no ${patterns.join(', ')} yet.`)
  const headline = `${counted(merges.length, 'ref')} fetched, ${pushed.length} pushed.`
  return {
    ...common(run, applied, merged.size > 0 ? [...merged.keys()] : patterns, headline),
    details: [
      ...merges.map((one) => describeMerge(one, one.target)),
      ...pushed.map((ref) => `Pushed ${ref}.`),
    ],
  }
}

export async function runCarry(run: Run): Promise<Report> {
  const { inputs, store } = run
  const refs = run.refPatterns()
  await store.objectFormat()
  const { rewrites, remarks } = await findLandings(run.event, {
    api: run.api,
    clock: run.endpoint.clock,
    objects: store.objects,
    history: new History(store.objects),
    git: store.git,
    branchTip: async (name) => [...(await store.list([`refs/heads/${name}`])).values()][0],
  })
  if (rewrites.length === 0)
    return { headline: 'Nothing to carry.', details: remarks, refs, isList: true }

  const applied = await carry(store, {
    refs,
    rewrites,
    strategy: inputs.strategy ?? 'union',
    separator: inputs.separator,
  })
  const { carried, leftBehind } = applied.result
  const left = leftBehind.map(
    ({ object, ref, reason }) => `Left the note on ${object} in ${ref} alone: ${reason}.`,
  )
  if (left.length > 0) run.log.warn(left.join('\n'))
  const headline = `${counted(carried.length, 'note')} carried, ${left.length} left alone.`
  return {
    ...common(run, applied, applied.tips.size > 0 ? [...applied.tips.keys()] : refs, headline),
    details: [...remarks, ...left],
    objects: [...new Set(carried.map(({ object }) => object))],
    notes: carried,
    isList: true,
  }
}

export async function runPrune(run: Run): Promise<Report> {
  const ref = run.ref()
  const applied = await pruneRemote(run.store, ref, run.inputs.dryRun)
  const { missing, undecided } = applied.result
  if (undecided.length > 0) {
    run.log.warn(
      `Kept the notes of ${counted(undecided.length, 'object')} that no ref leads to: this server cannot be asked whether it has them.`,
    )
  }
  return {
    ...common(run, applied, [ref], `${counted(missing.length, 'note')} pruned from ${ref}.`),
    details: [
      ...applied.deadEntries.map((entry) => `Cleared ${entry.ref} from the queue: ${entry.reason}`),
      ...missing.map((object) => `The remote has no object ${object}.`),
    ],
    objects: missing,
  }
}

function common(
  run: Run,
  { tips, changed, attempts }: Applied<unknown>,
  refs: string[],
  headline: string,
): Report {
  const commit = refs.length === 1 ? tips.get(refs[0] ?? '') : undefined
  return {
    headline: run.inputs.dryRun ? `Dry run, so nothing is changed: ${headline}` : headline,
    refs,
    commit,
    changed,
    attempts,
  }
}
