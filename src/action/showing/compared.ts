import { compare, type CompareRequest } from '../../commands/compare.js'
import { show } from '../../commands/show.js'
import type { Comparison } from '../../metrics/comparison.js'
import { storedMetrics } from '../../metrics/metric.js'
import type { Oid } from '../../notes/objects.js'
import { EMPTY } from '../../notes/text.js'
import { comparisonMarkup } from '../../render/comparison/markup.js'
import { shortNames } from '../../render/comparison/short-names.js'
import { PLAIN, verdict } from '../../render/comparison/verdict.js'
import { MAX_COMMENT_BYTES } from '../../render/markup.js'
import type { Run } from '../run.js'
import { commentName, commentOnCommits, commentOnPull, namesOfStep } from './comments.js'
import { setStatuses } from './status.js'

export interface Compared {
  request: CompareRequest
  comparison: Comparison
  /** What this step has stored its numbers on, if it has. */
  holder: Oid | undefined
}

/** The status and the comment of `track` and `compare`. */
export async function showCompared(compared: Compared, run: Run): Promise<void> {
  const { inputs, projectUrl } = run
  const { request, comparison } = compared
  const { ref, key, builds } = request
  const commits = [builds[0].subject]
  if (inputs.status) {
    const hasFailed = !comparison.passed && inputs.onFailedCheck === 'fail'
    const names = shortNames(
      comparison.rows.map(({ name }) => name),
      key,
    )
    await setStatuses(
      commits,
      { ref, hasFailed, describe: () => verdict(comparison, { ...PLAIN, names, mostNamed: 1 }) },
      run,
    )
  }
  const table = (shown: Comparison): string =>
    comparisonMarkup(shown, {
      repositoryUrl: projectUrl,
      maxBytes: MAX_COMMENT_BYTES,
      title: shown === comparison ? key : undefined,
    })
  if (inputs.comment === 'commit') {
    const body = async (): Promise<string> => table(await ofWholeNote(compared, run))
    await commentOnCommits(commits, () => ({ name: commentName('note', ref), body }), run)
  } else if (inputs.comment) {
    const isOptional = inputs.comment === 'on-failure' && comparison.passed
    await commentOnPull(
      { ...namesOfStep(['metrics', ref], run), isOptional, body: () => table(comparison) },
      run,
    )
  }
}

/** Where other steps have stored numbers too, their checks are unknown, so the table has none. */
async function ofWholeNote(
  { request, comparison, holder }: Compared,
  { store }: Run,
): Promise<Comparison> {
  if (holder === undefined) return comparison
  const [note] = (await show(store, { ref: request.ref, objects: [holder] })).notes
  const metrics = storedMetrics(note?.content ?? EMPTY)
  if ([...metrics.keys()].every((name) => request.metrics?.has(name))) return comparison
  return compare(store, { ...request, metrics, key: undefined, checks: [] })
}
