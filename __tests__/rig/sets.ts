// `npm test` runs the quick set. The long set also runs every file that imports this one.
import { test } from '@jest/globals'

export const isLongSet = 'IS_LONG_SET' in globalThis

/** Chooses the cases of a sweep: a few for the quick set, and many for the long one. */
export function sampled<T>(cases: { quick: T; long: T }): T {
  return isLongSet ? cases.long : cases.quick
}

/** Rows of a table that only the long set runs. */
export function longRows<T>(...rows: T[]): T[] {
  return isLongSet ? rows : []
}

/** A slow scenario that only the long set runs, among quicker tests of the same rules. */
export function longTest(name: string, body: () => void | Promise<void>): void {
  if (isLongSet) test(name, async () => body())
}
