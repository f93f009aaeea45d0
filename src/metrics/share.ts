// Coverage is reported as a rounded percentage. The counts behind it are kept, for exact checks.

export interface Count {
  covered: number
  total: number
}

/**
 * Returns the percentage, rounded to two decimals. Only full coverage gives 100, so that a check
 * for 100 cannot pass by rounding.
 */
export function percent({ covered, total }: Count): number {
  const hundredths = Math.round((covered * 10_000) / total)
  return Math.min(hundredths, covered < total ? 9999 : 10_000) / 100
}

export function unroundedPercent({ covered, total }: Count): number {
  return (covered * 100) / total
}

/**
 * Formats a count for the note, as in "2/3". Every number in a note is read as a metric, by older
 * releases too, so the count is stored as a text that is no number.
 */
export function formatCount({ covered, total }: Count): string {
  return `${covered}/${total}`
}

/**
 * Parses the counts, such as "2/3", that a note stores beside the percentage `digits`. Returns
 * undefined if they do not round to that percentage. Counts go stale like this when an older
 * release of this project, which does not know them, overwrites only the percentage.
 */
export function countBehind(digits: string, stored: unknown): Count | undefined {
  const match = typeof stored === 'string' && /^(\d{1,15})\/([1-9]\d{0,14})$/.exec(stored)
  if (!match) return undefined
  const count = { covered: Number(match[1]), total: Number(match[2]) }
  return count.covered <= count.total && percent(count) === Number(digits) ? count : undefined
}
