import { scaleOf } from '../metrics/units.js'
import { grouped } from './counts.js'

// The history page's script uses this file too, so it may not import anything of Node's.

const STEPS = {
  time: [
    [0, 's'],
    [-3, 'ms'],
    [-6, 'µs'],
    [-9, 'ns'],
  ],
  size: [
    [9, 'GB'],
    [6, 'MB'],
    [3, 'kB'],
    [0, 'B'],
  ],
} as const
const FEWEST_IN_SPARKLINE = 5
const BLOCKS = '▁▂▃▄▅▆▇█'

/**
 * Formats a number as people write it: 12.4 kB, 1.2 ms, 91.53%, 12,400. `more` adds digits, to tell
 * close values apart.
 */
export function formatNumber(value: number, unit: string | undefined, more = 0): string {
  if (unit === '%') return `${digits(value, 4 + more)}%`
  const scale = scaleOf(unit)
  if (!scale || value === 0)
    return unit ? `${digits(value, 4 + more)} ${unit}` : digits(value, 4 + more)
  const steps: readonly (readonly [number, string])[] = STEPS[scale.kind]
  const size = Math.abs(Number(value.toPrecision(3))) * 10 ** scale.power
  const [power, name] = steps.find(([step]) => size * (1 + 1e-9) >= 10 ** step) ??
    steps.at(-1) ?? [0, '']
  return `${digits(value * 10 ** (scale.power - power), 3 + more)} ${name}${scale.per}`
}

/**
 * Formats a change with its sign and relative size. For a metric in percent, the change is in
 * percentage points: from 80% to 82% is +2 pt, because "+2.5%" would mislead.
 */
export function formatChange(change: number, baseline: number, unit: string | undefined): string {
  if (change === 0) return '±0'
  const sign = change > 0 ? '+' : '−'
  const size = Math.abs(change)
  if (unit === '%') return `${sign}${digits(size, 4)} pt`
  const share = baseline === 0 ? '' : ` (${formatShare(change, baseline)})`
  return `${sign}${formatNumber(size, unit)}${share}`
}

export function formatShare(change: number, baseline: number): string {
  return `${change > 0 ? '+' : '−'}${digits(100 * Math.abs(change / baseline), 2)}%`
}

/**
 * Draws values as a row of bars. So that a small change looks small, the range from the lowest
 * possible bar to the highest is at least `leastShare` times the largest value.
 */
export function sparkline(values: readonly number[], leastShare: number): string {
  if (values.length < FEWEST_IN_SPARKLINE) return ''
  // Work with halved values, because the difference between two huge numbers could overflow.
  const [low, high] = [Math.min(...values) / 2, Math.max(...values) / 2]
  const height = Math.max(high - low, leastShare * Math.max(-low, high)) || 1
  const level = (value: number): number =>
    Math.round(3.49 + (7 * (value / 2 - low / 2 - high / 2)) / height)
  return values.map((value) => BLOCKS.charAt(Math.max(level(value), 0))).join('')
}

/** Rounds to `significant` digits, but keeps all digits before the decimal point. */
function digits(value: number, significant: number): string {
  const size = Math.abs(value)
  if (size >= 1e15 || (size < 1e-6 && size > 0)) return value.toExponential(2)
  const rounded =
    size >= 10 ** significant ? Math.round(value) : Number(value.toPrecision(significant))
  const [whole = '', fraction] = `${Math.abs(rounded)}`.split('.')
  return `${value < 0 ? '−' : ''}${grouped(whole)}${fraction ? `.${fraction}` : ''}`
}
