import { patchIds, type PatchSource } from '../git/patch-id.js'
import { formatCommit, subjectOf, type Commit } from '../notes/commit-format.js'
import { FIRST_LOOKAHEAD } from '../notes/history.js'
import type { Oid } from '../notes/objects.js'
import { numberNamedBy } from './landing-marks.js'
import type { PullRequest } from './pull-request.js'
import type { UpperPull } from './stacked-pulls.js'

// A merge bot such as bors pushes a squash commit named "Title (#12)", and closes pull request 12
// without merging it. So the API does not report the pull request as merged. The "#12" alone proves
// nothing, so a commit counts as the squash only if it also has the pull request's diff.

export interface BotSquashSources extends PatchSource {
  landedByOthers: (upper: UpperPull) => Promise<Set<Oid>>
}

export interface BotSquash {
  commit: Commit
  /**
   * False if the commit's subject names the pull request, but the commit makes a different change.
   */
  isCertain: boolean
}

/**
 * Searches the history of `tip` for the commit into which a merge bot has squashed `pull`, and
 * returns the newest match. Failing that, returns a commit that has the pull request's number in
 * its subject but a different diff, with `isCertain: false`.
 */
export async function findBotSquash(
  pull: PullRequest,
  tip: Oid,
  sources: BotSquashSources,
): Promise<BotSquash | undefined> {
  const { history } = sources
  const [head] = await history.load([pull.head.sha], FIRST_LOOKAHEAD)
  if (!head) return undefined
  const naming = (await history.range(head.id, tip)).filter(
    (commit) => commit.parents.length === 1 && numberNamedBy(commit) === pull.number,
  )
  for (const commit of naming)
    if (await isSquashOf(pull, { head, commit }, sources)) return { commit, isCertain: true }
  const commit = naming.find((one) => !/^revert\b/i.test(subjectOf(one)))
  return commit && { commit, isCertain: false }
}

async function isSquashOf(
  { number }: PullRequest,
  { head, commit }: { head: Commit; commit: Commit },
  sources: BotSquashSources,
): Promise<boolean> {
  const { leftOnly, bases } = await sources.history.divergence(head.id, commit.id)
  const [fork] = bases
  if (fork === undefined || leftOnly.length === 0) return false
  if (await makesChange(commit, { from: fork, to: head }, sources)) return true
  // The diffs may differ because this pull request was stacked on another one, which was merged
  // first. The squash commit then lacks that other one's changes. So try again with only the diff
  // from the other pull request's head to `head`.
  const olds = leftOnly.toReversed()
  const lower = await sources.landedByOthers({ number, olds, tip: commit, landed: [] })
  const lowerHead = leftOnly.find(({ id }) => lower.has(id))
  return lowerHead !== undefined && makesChange(commit, { from: lowerHead.id, to: head }, sources)
}

async function makesChange(
  commit: Commit,
  { from, to }: { from: Oid; to: Commit },
  sources: PatchSource,
): Promise<boolean> {
  if (commit.parents[0] === from) return commit.tree === to.tree
  // To compare the diff of `from..to` with `commit`, we need a patch id for each. `patchIds` takes
  // only commits, so write that whole diff as one temporary commit, to which no ref points.
  const fields = { ...to, parents: [from] }
  const [id = ''] = await sources.git.lines(
    ['hash-object', '-t', 'commit', '-w', '--stdin'],
    formatCommit({ ...fields, author: commit.committer, committer: commit.committer }),
  )
  const patches = await patchIds(sources, [[{ ...fields, id }], [commit]])
  return patches.has(id) && patches.get(id) === patches.get(commit.id)
}
