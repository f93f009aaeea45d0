import type { BranchHistory } from '../../commands/report.js'
import { nameOf, storedMetrics } from '../../metrics/metric.js'
import { subjectOf, type Commit } from '../../notes/commit-format.js'
import { noteMembers } from '../note-json.js'

/** Returns the committer's date in UTC. An invalid date is given as the start of 1970. */
export function dateOf({ committer }: Commit): string {
  return (
    (new Date(committer.time * 1000).toJSON() as string | null)?.replace('.000', '') ??
    '1970-01-01T00:00:00Z'
  )
}

/** Yields a JSON array with one commit on each line, oldest first. */
export async function* historyJson(history: BranchHistory): AsyncGenerator<string> {
  let separator = '\n'
  yield '['
  for await (const { commit, notes } of history.read('oldest-first')) {
    yield separator
    const facts = JSON.stringify({
      object: commit.id,
      date: dateOf(commit),
      author: commit.author.name,
      subject: subjectOf(commit),
      metrics: notes.flatMap(({ ref, content }) =>
        [...storedMetrics(content).values()].map((metric) => ({
          ref,
          name: nameOf(metric),
          value: Number(metric.digits),
          unit: metric.unit ?? null,
        })),
      ),
    })
    yield `${facts.slice(0, -1)},"notes":[`
    for (const [index, { ref, content }] of notes.entries()) {
      yield `${index > 0 ? ',' : ''}{"ref":${JSON.stringify(ref)},`
      yield* noteMembers(content)
      yield '}'
    }
    yield ']}'
    separator = ',\n'
  }
  yield '\n]\n'
}
