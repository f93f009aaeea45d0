// The one place that decides whether numbers stand on a commit or on its tree. A squash or a
// rebase gives the same files a new commit, so numbers on the tree reach it without being copied.

import type { Commit } from '../../notes/commit-format.js'
import { structureOf } from '../../notes/documents.js'
import { kindOf } from '../../notes/entries/write-kind.js'
import type { History, ReadableStore } from '../../notes/history.js'
import { formatJson, type Json } from '../../notes/json-format.js'
import { overlayJson } from '../../notes/json-merge.js'
import type { Oid } from '../../notes/objects.js'
import { isMetricsRef } from '../../notes/ref-names.js'
import type { Build } from './builds.js'

/** Other writers, such as `carry`, seldom make so many commits in a row. */
const RECENT_COMMITS = 20

/** The objects that a build's numbers are stored on. The first is the one that outputs name. */
export async function holdersOfBuild(
  { files, shownCommit, commit }: Build,
  history: History,
): Promise<Oid[]> {
  if (files === 'unknown') return []
  if (files === 'committed' || files === 'assumed') return [shownCommit]
  const { tree } = await history.get(commit)
  if ((await history.get(shownCommit)).tree === tree) return [shownCommit, tree]
  return files === 'named' ? [shownCommit] : [tree]
}

/** The objects whose numbers are true of a commit. The first one's win. */
export function holdersOfCommit(commit: Commit): Oid[] {
  return [commit.id, holderOfFiles(commit)]
}

/** The object that holds the numbers of every commit with this one's files. */
export function holderOfFiles({ tree }: Commit): Oid {
  return tree
}

/** The objects that may hold a build's numbers, whichever run has stored them. The first one's win. */
export async function holdersToRead(build: Build, history: History): Promise<Oid[]> {
  const holders = await holdersOfBuild(build, history)
  if (holders.length === 0) return []
  return [...new Set([...holders, holderOfFiles(await history.get(build.commit))])]
}

/** One note from those of several holders, the first one's values above the others'. */
export function joinedNumbers(notes: readonly [Buffer, ...Buffer[]]): Buffer {
  if (notes.length === 1) return notes[0]
  const documents = notes.map((content) => structureOf(content))
  const canJoin = documents.every((document) => document instanceof Map)
  return canJoin ? formatJson((documents as Json[]).reduceRight(overlayJson)) : notes[0]
}

/** Whether the numbers in this ref were measured, and so hold only for certain files. */
export async function holdsMeasuredNumbers(
  { history }: ReadableStore,
  ref: string,
  tip: Oid,
): Promise<boolean> {
  if (isMetricsRef(ref)) return true
  // A merge may have brought the numbers, so every parent counts.
  let generation = [tip]
  for (let left = RECENT_COMMITS + 1; left > 0 && generation.length > 0; left--) {
    const commits = await history.load(generation, left)
    if (commits.some((commit) => kindOf(commit) === 'track')) return true
    generation = [...new Set(commits.flatMap(({ parents }) => parents))]
  }
  return false
}
