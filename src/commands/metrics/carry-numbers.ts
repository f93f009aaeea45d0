import { storedMetrics } from '../../metrics/metric.js'
import { squashedDocuments } from '../../notes/documents.js'
import type { Oid } from '../../notes/objects.js'
import type { Note } from '../read.js'

/** Numbers reach a commit only from its own files: from a commit that has them, or from their tree. */
export function withTrueNumbers(
  all: ReadonlyMap<Oid | undefined, Note[]>,
  successors: readonly Oid[],
  onTrees: readonly Note[],
  treeOf: ReadonlyMap<Oid, Oid>,
): { groups: Map<Oid | undefined, Note[]>; dropped: Note[] } {
  const hasNumbers = ({ content }: Note): boolean =>
    storedMetrics(content).size > 0 || squashedDocuments(content) !== undefined
  const groups = new Map<Oid | undefined, Note[]>()
  const dropped: Note[] = []
  for (const successor of [...successors, undefined]) {
    const tree = successor && treeOf.get(successor)
    const kept = onTrees.filter((note) => note.object === tree && hasNumbers(note))
    for (const note of all.get(successor) ?? []) {
      const isTrue = !hasNumbers(note) || (tree !== undefined && treeOf.get(note.object) === tree)
      if (isTrue) kept.push(note)
      else dropped.push(note)
    }
    if (kept.length > 0) groups.set(successor, kept)
  }
  return { groups, dropped }
}
