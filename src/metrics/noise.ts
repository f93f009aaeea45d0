import { Decimal } from './decimal.js'

// This file defines the limit of a check such as `rise <= noise`. A value passes unless it is more
// than 15% worse than the worst of the metric's last 20 values. The rule assumes no statistical
// distribution, so it also works if CI runners are sometimes fast and sometimes slow. An outlier
// stops counting after 20 more values.

export const NOISE_WINDOW = 20
/** With fewer earlier values than this, the worst of them says too little about the noise. */
export const SHORTEST_HISTORY = 10
const MARGIN = Decimal.of('0.15')

export type Direction = 'rise' | 'drop'

/**
 * Returns the worst value that passes a `noise` check, or undefined if there are too few earlier
 * values. `history` holds the metric's earlier values, newest first.
 */
export function noiseLimit(history: readonly Decimal[], direction: Direction): Decimal | undefined {
  if (history.length < SHORTEST_HISTORY) return undefined
  const sign = direction === 'rise' ? 1 : -1
  const worst = history
    .slice(0, NOISE_WINDOW)
    .reduce((worstSoFar, value) => (value.compare(worstSoFar) === sign ? value : worstSoFar))
  const margin = worst.abs().times(MARGIN)
  return direction === 'rise' ? worst.plus(margin) : worst.minus(margin)
}
