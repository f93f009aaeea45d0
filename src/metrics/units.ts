import type { Decimal } from './decimal.js'

/** Powers of ten of a second. */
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
  /** The unit is ten to this power of a second or a byte. */
  power: number
  /** Such as `/op`. */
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

/** A stored value in another unit. Only times convert: a tool's "kB" may be 1,000 or 1,024 bytes. */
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

/** A limit such as `5 ms` or `100 kB`, in the unit of the metric that it is checked against. */
export function limitIn(
  limit: Decimal,
  given: string | undefined,
  unit: string | undefined,
): Decimal | undefined {
  if (given === undefined || given === unit || (given === '%' && unit === undefined)) return limit
  const [typed, own] = [scaleOf(given), scaleOf(unit)]
  const fits = typed && own && typed.kind === own.kind && ['', own.per].includes(typed.per)
  return fits ? limit.shifted(typed.power - own.power) : undefined
}
