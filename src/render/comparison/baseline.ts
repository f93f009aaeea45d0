// These functions say which commit the baseline is, and why it may not be the right one.

import type { Comparison } from '../../metrics/comparison.js'
import type { Search } from '../../metrics/search.js'
import { counted } from '../counts.js'

type CommitStyle = (id: string) => string

/**
 * Returns the last sentence of a comparison's summary, as in "Baseline: 1a2b3c4, 1 commit back."
 */
export function describeBaseline(comparison: Comparison, commit: CommitStyle): string {
  const { rows, baseline, search } = comparison
  if (!baseline) {
    if (rows.some(({ otherUnit }) => otherUnit !== undefined))
      return 'No baseline, as the earlier values have another unit.'
    return describeLack(search, commit)
  }
  const guess = search?.isGuess ? ' (a guess)' : ''
  const used = `Baseline: ${commit(baseline.object)}${guess}, ${counted(baseline.distance, 'commit')} back`
  if (search?.wanted !== undefined && !search.equivalents.includes(baseline.object))
    return `${used}, as ${commit(search.wanted)} lacks these numbers so far. The change includes the commits between them.`
  const older = rows.filter(({ from }) => from && from.object !== baseline.object).length
  return older > 0
    ? `${used}, which lacks ${counted(older, 'metric')}; older commits stand in.`
    : `${used}.`
}

function describeLack(search: Search | undefined, commit: CommitStyle): string {
  if (search?.wanted === undefined) return 'No baseline yet.'
  const { wanted, relation, reachedLimit } = search
  if (reachedLimit !== undefined) {
    const searched = `${counted(reachedLimit, 'commit')} from ${commit(wanted)} back`
    return `No baseline in the ${searched}. If an older commit has these numbers, raise "walk".`
  }
  return relation === 'same-branch'
    ? 'No baseline yet.'
    : `No baseline yet: ${commit(wanted)} lacks these numbers, so track the base branch too.`
}

/** Returns a warning if the checks may have compared with the wrong commit. */
export function doubtAboutBaseline(
  { rows, baseline, search }: Comparison,
  commit: CommitStyle,
): string | undefined {
  if (!baseline || search?.wanted === undefined) return undefined
  const wanted = commit(search.wanted)
  if (search.isGuess) {
    return (
      `The comparison may be wrong: the test merge that was measured is no longer known, so its base is guessed to be ${wanted}. ` +
      'Set "baseline" to the commit that it was built on, or run the checks of the pull request again.'
    )
  }
  const [older] = rows.flatMap(({ from, checks }) => {
    const isJudged = checks.some(({ restsOnBaseline }) => restsOnBaseline)
    return from && isJudged && !search.equivalents.includes(from.object) ? from : []
  })
  if (!older) return undefined
  const cause =
    search.relation === 'merge-queue'
      ? 'as when it is the entry ahead in the merge queue and its run has not ended'
      : 'as when its run has failed, was skipped or has not ended'
  return (
    `The verdict may be wrong: ${wanted} lacks these numbers, ${cause}. ` +
    `The checks compare with ${commit(older.object)}, so they also judge the commits between the two. ` +
    `Run this job again once ${wanted} has its numbers.`
  )
}
