import type { Comparison } from '../../metrics/comparison.js'
import { doubtsOf } from './doubts.js'
import { PLAIN_DOUBTS } from './verdict.js'

/**
 * Returns the reasons why a comparison's result may be wrong, as warnings for a log.
 * `comparison.assumption` is left out, because it has already been logged as a warning.
 */
export function warningsOf(comparison: Comparison): string[] {
  return doubtsOf({ ...comparison, assumption: undefined }, PLAIN_DOUBTS).map(({ text }) => text)
}
