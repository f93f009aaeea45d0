import type { Decimal } from './decimal.js'

/** Maps each unit of time to its power of ten: `ms` has -3, because 1 ms is 10^-3 seconds. */
const TIME: Record<string, number | undefined> = {
  ps: -12,
  ns: -9,
  us: -6,
  µs: -6,
  μs: -6,
  ms: -3,
  s: 0,
  sec: 0,
  second: 0,
  seconds: 0,
}
const SIZE: Record<string, number | undefined> = {
  B: 0,
  byte: 0,
  bytes: 0,
  kB: 3,
  KB: 3,
  MB: 6,
  GB: 9,
}

export interface Scale {
  kind: 'time' | 'size'
  /** The unit's size as a power of ten, in seconds or bytes: -3 for ms, and 6 for MB. */
  power: number
  /** The rest of the unit after the time or size: `/op` for `ns/op`. */
  per: string
}

export function scaleOf(unit: string | undefined): Scale | undefined {
  const [base = '', per = ''] = unit?.split(/(\/.*)/s) ?? []
  const [time, size] = [TIME, SIZE].map((table) =>
    Object.hasOwn(table, base) ? table[base] : undefined,
  )
  if (time !== undefined) return { kind: 'time', power: time, per }
  return size === undefined ? undefined : { kind: 'size', power: size, per }
}

/**
 * Converts a stored value to another unit, or returns undefined if it cannot. Only times are
 * converted, because a tool's "kB" may be 1,000 or 1,024 bytes.
 */
export function converted(
  value: Decimal,
  from: string | undefined,
  to: string | undefined,
): Decimal | undefined {
  if (from === to) return value
  const [old, now] = [scaleOf(from), scaleOf(to)]
  const fits = old?.kind === 'time' && now?.kind === 'time' && old.per === now.per
  return fits ? value.shifted(old.power - now.power) : undefined
}

/**
 * Converts a limit such as `5 ms` or `100 kB` to the unit of the metric that it is checked against.
 * Returns undefined if the units do not fit.
 */
export function limitIn(
  limit: Decimal,
  given: string | undefined,
  unit: string | undefined,
): Decimal | undefined {
  if (given === undefined || given === unit || (given === '%' && unit === undefined)) return limit
  const [typed, measured] = [scaleOf(given), scaleOf(unit)]
  const fits =
    typed && measured && typed.kind === measured.kind && ['', measured.per].includes(typed.per)
  return fits ? limit.shifted(typed.power - measured.power) : undefined
}
