import { Decimal } from './decimal.js'

// A value counts as noise unless it is more than 15% worse than the worst of the last 20. This rule
// assumes no distribution, so a runner that has two speeds does not fool it, and it forgets an
// outlier soon.

export const NOISE_WINDOW = 20
/** With fewer earlier values than this, the worst of them says too little about the noise. */
export const SHORTEST_HISTORY = 10
const MARGIN = Decimal.of('0.15')

export type Direction = 'rise' | 'drop'

/**
 * Returns the worst value that is still noise, or undefined if the history, newest first, is too
 * short.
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
