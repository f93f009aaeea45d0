import type { Check } from './checks.js'
import type { Direction } from './noise.js'
import type { Operator } from './operators.js'
import { scaleOf } from './units.js'

/**
 * Returns whether a rise or a drop is bad for a metric, or undefined if that is unknown. The clues
 * are its checks (`rise <= 2%`), its unit (ms) and its name (`coverage.lines`).
 */
export function worseningOf(
  name: string,
  unit: string | undefined,
  checks: readonly Check[],
): Direction | undefined {
  // For a rate such as MB/s, ignore checks with a wildcard. "bench.* rise <= 5%" is meant for the
  // benchmarks' times. It matches their rates only by accident, and a rising rate is good.
  const relevant = isRate(unit) ? checks.filter(({ names }) => !names.includes('*')) : checks
  const ofChanges = relevant.map(({ direction }) => direction)
  const ofValues = relevant
    .filter(({ direction }) => !direction)
    .map(({ operator }) => boundedSide(operator))
  return agreed(ofChanges) ?? ofKind(name, unit) ?? agreed(ofValues)
}

/**
 * Tells whether values in this unit vary from run to run. Times and rates do, counts and sizes do
 * not.
 */
export function isNoisy(unit: string | undefined): boolean {
  return isRate(unit) || scaleOf(unit)?.kind === 'time'
}

function isRate(unit: string | undefined): boolean {
  return /\/(?:[nuµm]?s|sec|min)$|^hz$/i.test(unit ?? '')
}

function ofKind(name: string, unit: string | undefined): Direction | undefined {
  if (isRate(unit)) return 'drop'
  const isCost = scaleOf(unit) !== undefined || /^(?:allocs\/op|[KMG]iB|min)$/.test(unit ?? '')
  if (isCost || /(?:^|\.)tests\.(?:failed|skipped)$/.test(name)) return 'rise'
  return /(?:^|\.)coverage\.(?:lines|branches|functions)$/.test(name) ? 'drop' : undefined
}

function boundedSide(operator: Operator): Direction | undefined {
  return operator.startsWith('<') ? 'rise' : operator.startsWith('>') ? 'drop' : undefined
}

function agreed(directions: readonly (Direction | undefined)[]): Direction | undefined {
  const [first, second] = new Set(directions.filter(Boolean))
  return second ? undefined : first
}
