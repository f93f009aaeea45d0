import type { Comparison } from '../../metrics/comparison.js'
import { doubtsOf } from './doubts.js'
import { PLAIN_DOUBTS } from './verdict.js'

/** The doubts about a comparison, for a log. The run has warned of its assumption already. */
export function warningsOf(comparison: Comparison): string[] {
  return doubtsOf({ ...comparison, assumption: undefined }, PLAIN_DOUBTS).map(({ text }) => text)
}
