import { DIMENSIONS, requestsAt, SMALL, tenTimesThe } from '../__tests__/rig/growth.js'
import { table } from './measure.js'

export async function growth(): Promise<void> {
  const counts = []
  for (const size of [SMALL, ...DIMENSIONS.map(tenTimesThe)]) counts.push(await requestsAt(size))
  const row = table(
    `Requests, with ${SMALL.refs} refs of a team, ${SMALL.entries} entries in a note and ${SMALL.commits} notes commits`,
    ['command', 'requests', ...DIMENSIONS.map((name) => `with ${10 * SMALL[name]} ${name}`)],
  )
  for (const name of Object.keys(counts[0] ?? {}))
    row(name, ...counts.map((requests) => requests[name] ?? NaN))
}
