// This file alone decides whether measured numbers go in a note on a commit or on the commit's
// tree. The tree is useful for pull requests: if a squash or rebase makes a new commit with the
// same tree, the numbers are found for that commit without being copied.

import type { Commit } from '../../notes/commit-format.js'
import { structureOf } from '../../notes/documents.js'
import { kindOf } from '../../notes/entries/write-kind.js'
import type { History, ReadableStore } from '../../notes/history.js'
import { formatJson, type Json } from '../../notes/json-format.js'
import { overlayJson } from '../../notes/json-merge.js'
import type { Oid } from '../../notes/objects.js'
import { isMetricsRef } from '../../notes/ref-names.js'
import type { Build } from './builds.js'

/**
 * To tell whether a notes ref holds measurements, this many of its latest commits are searched for
 * one that `track` made. Other commands, such as `carry`, seldom make so many commits in a row.
 */
const RECENT_COMMITS = 20

/**
 * Returns the objects whose notes get the measured numbers: the commit, the measured tree, both, or
 * none if it is unknown what was measured. The step's outputs name the first of them.
 */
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

/**
 * Returns the two objects whose notes may hold a commit's measurements: the commit and its tree. If
 * both notes have the same metric, the commit's value wins.
 */
export function holdersOfCommit(commit: Commit): Oid[] {
  return [commit.id, holderOfFiles(commit)]
}

/** Returns the commit's tree. Numbers in a note on a tree apply to every commit with that tree. */
export function holderOfFiles({ tree }: Commit): Oid {
  return tree
}

/**
 * Returns the objects whose notes may hold numbers for this version of the code: those that this
 * step would write to, and the measured tree, which another workflow may have used. If two notes
 * have the same metric, the object that is listed first wins.
 */
export async function holdersToRead(build: Build, history: History): Promise<Oid[]> {
  const holders = await holdersOfBuild(build, history)
  if (holders.length === 0) return []
  return [...new Set([...holders, holderOfFiles(await history.get(build.commit))])]
}

/**
 * Merges JSON notes, such as those on a commit and on its tree, into one. If several have the same
 * key, the note that is listed first wins.
 */
export function joinedNumbers(notes: readonly [Buffer, ...Buffer[]]): Buffer {
  if (notes.length === 1) return notes[0]
  const documents = notes.map((content) => structureOf(content))
  const canJoin = documents.every((document) => document instanceof Map)
  return canJoin ? formatJson((documents as Json[]).reduceRight(overlayJson)) : notes[0]
}

/**
 * Returns whether this notes ref holds measurements from the `track` command. Such notes need
 * special care, because they are valid only for commits with exactly the measured files.
 */
export async function holdsMeasuredNumbers(
  { history }: ReadableStore,
  ref: string,
  tip: Oid,
): Promise<boolean> {
  if (isMetricsRef(ref)) return true
  // Search all parents, not only the first, because the commit that `track` made may have been
  // merged in from another notes ref.
  let generation = [tip]
  for (let left = RECENT_COMMITS + 1; left > 0 && generation.length > 0; left--) {
    const commits = await history.load(generation, left)
    if (commits.some((commit) => kindOf(commit) === 'track')) return true
    generation = [...new Set(commits.flatMap(({ parents }) => parents))]
  }
  return false
}
