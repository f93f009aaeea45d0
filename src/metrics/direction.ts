import type { Check } from './checks.js'
import type { Direction } from './noise.js'
import type { Operator } from './operators.js'
import { scaleOf } from './units.js'

/** The way in which a metric gets worse, where its checks or its kind tell. */
export function worseningOf(
  name: string,
  unit: string | undefined,
  checks: readonly Check[],
): Direction | undefined {
  // "bench.* rise <= 5%" is meant for the times, and also matches their rates.
  const telling = isRate(unit) ? checks.filter(({ names }) => !names.includes('*')) : checks
  const ofChanges = telling.map(({ direction }) => direction)
  const ofValues = telling
    .filter(({ direction }) => !direction)
    .map(({ operator }) => boundedSide(operator))
  return agreed(ofChanges) ?? ofKind(name, unit) ?? agreed(ofValues)
}

/** Times and rates differ from run to run, and counts and sizes do not. */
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
