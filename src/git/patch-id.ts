import type { Commit } from '../notes/commit-format.js'
import type { History } from '../notes/history.js'
import { readAll, type ObjectStore, type Oid } from '../notes/objects.js'
import { isDirectory, parseTree, type TreeItem } from '../notes/tree-format.js'
import { asLines, type Git } from './git.js'

const SUBMODULE_MODE = '160000'

export interface PatchSource {
  objects: ObjectStore
  history: History
  /** Runs `git diff-tree`. It has to run in the repository that `objects` fetches into. */
  git: Git
}

interface Diff {
  commit: Commit
  paths: string[]
  blobs: Oid[]
}

/**
 * Returns the `git patch-id` of commits in two lists, such as those before and after a rebase. A
 * commit is skipped if no commit in the other list changes exactly the same paths. It cannot have a
 * match, so its files need not be downloaded.
 */
export async function patchIds(
  source: PatchSource,
  groups: readonly [readonly Commit[], readonly Commit[]],
): Promise<Map<Oid, string>> {
  const diffs = await changedFiles(
    source,
    groups.flat().filter(({ parents }) => parents.length < 2),
  )
  const footprint = ({ paths }: Diff): string => paths.toSorted().join('\0')
  const [first, second] = groups.map((group) => {
    const members = new Set(group)
    return new Set(diffs.filter(({ commit }) => members.has(commit)).map(footprint))
  })
  const candidates = diffs.filter(
    (diff) => diff.paths.length > 0 && first?.has(footprint(diff)) && second?.has(footprint(diff)),
  )
  if (candidates.length === 0) return new Map()

  await readAll(
    source.objects,
    candidates.flatMap(({ blobs }) => blobs),
    { type: 'blob' },
  )
  const patches = await source.git.output(
    ['diff-tree', '--stdin', '--root', '-p', '--full-index', '--no-renames'],
    asLines(candidates.map(({ commit }) => commit.id)),
  )
  const lines = await source.git.lines(['patch-id', '--stable'], patches)
  return new Map(lines.map((line) => line.split(' ').reverse() as [Oid, string]))
}

/**
 * Returns the files that each commit changes. The trees of all commits are read together, in one
 * batch for each depth of folders.
 */
async function changedFiles(
  { objects, history }: PatchSource,
  commits: readonly Commit[],
): Promise<Diff[]> {
  const parents = await history.load(commits.flatMap((commit) => commit.parents))
  const treeOf = new Map<Oid | undefined, Oid>(parents.map(({ id, tree }) => [id, tree]))
  const diffs = commits.map((commit): Diff => ({ commit, paths: [], blobs: [] }))
  let level = diffs.map((diff) => ({
    diff,
    folder: '',
    trees: [treeOf.get(diff.commit.parents[0]), diff.commit.tree] as (Oid | undefined)[],
  }))
  while (level.length > 0) {
    const ids = level.flatMap(({ trees }) => trees).filter((id) => id !== undefined)
    const contentOf = await readAll(objects, ids, { type: 'tree' })
    const itemsOf = (tree: Oid | undefined): Map<string, TreeItem> =>
      new Map(
        (tree ? parseTree(contentOf(tree), objects.format) : []).map((item) => [item.name, item]),
      )
    level = level.flatMap(({ diff, folder, trees }) => {
      const sides = trees.map(itemsOf)
      return [...new Set(sides.flatMap((side) => [...side.keys()]))].flatMap((name) => {
        const [old, now] = sides.map((side) => side.get(name))
        if (old?.id === now?.id && old?.mode === now?.mode) return []
        const files = [old, now].filter((item): item is TreeItem => !!item && !isDirectory(item))
        if (files.length > 0) diff.paths.push(folder + name)
        diff.blobs.push(...files.filter(({ mode }) => mode !== SUBMODULE_MODE).map(({ id }) => id))
        const subtrees = [old, now].map((item) => (item && isDirectory(item) ? item.id : undefined))
        return subtrees.some(Boolean)
          ? [{ diff, folder: `${folder}${name}/`, trees: subtrees }]
          : []
      })
    })
  }
  return diffs
}
