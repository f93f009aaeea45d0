import type { Comparison } from '../../metrics/comparison.js'
import { doubtsOf } from './doubts.js'
import { PLAIN_DOUBTS } from './verdict.js'

/**
 * Returns the doubts about a comparison as warnings for a log. The comparison's `assumption` is
 * left out, because the run has warned of it already.
 */
export function warningsOf(comparison: Comparison): string[] {
  return doubtsOf({ ...comparison, assumption: undefined }, PLAIN_DOUBTS).map(({ text }) => text)
}
