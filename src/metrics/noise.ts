import { Decimal } from './decimal.js'

// A value is noise unless it is more than 15% worse than the worst of the last 20. It assumes no
// distribution, so a runner that has two speeds does not fool it, and it forgets an outlier soon.

export const NOISE_WINDOW = 20
/** Of fewer values, the worst says too little. */
export const SHORTEST_HISTORY = 10
const MARGIN = Decimal.of('0.15')

export type Direction = 'rise' | 'drop'

/** The worst value that is still noise; undefined if the history, newest first, is too short. */
export function noiseLimit(history: readonly Decimal[], direction: Direction): Decimal | undefined {
  if (history.length < SHORTEST_HISTORY) return undefined
  const sign = direction === 'rise' ? 1 : -1
  const worst = history
    .slice(0, NOISE_WINDOW)
    .reduce((so, value) => (value.compare(so) === sign ? value : so))
  const margin = worst.abs().times(MARGIN)
  return direction === 'rise' ? worst.plus(margin) : worst.minus(margin)
}
