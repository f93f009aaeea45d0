import { patchIds, type PatchSource } from '../git/patch-id.js'
import { formatCommit, subjectOf, type Commit } from '../notes/commit-format.js'
import { FIRST_LOOKAHEAD } from '../notes/history.js'
import type { Oid } from '../notes/objects.js'
import { numberNamedBy } from './landing-marks.js'
import type { PullRequest } from './pull-request.js'
import type { UpperPull } from './stacked-pulls.js'

// A bot such as bors pushes a squash named "Title (#12)", and closes the pull request unmerged.
// The server then knows of no landing, and the number alone proves none: the change has to match.

export interface BotSquashSources extends PatchSource {
  landedByOthers: (upper: UpperPull) => Promise<Set<Oid>>
}

export interface BotSquash {
  commit: Commit
  /** False where the commit names the pull request, but makes another change. */
  isCertain: boolean
}

/** The newest commit up to `tip` that is the squash of an unmerged pull request, or else may be. */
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
  // The squash of a stack's upper pull request lacks what the lower one has landed.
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
  // Patch ids are of commits, so the whole change is made into one that no ref leads to.
  const fields = { ...to, parents: [from] }
  const [id = ''] = await sources.git.lines(
    ['hash-object', '-t', 'commit', '-w', '--stdin'],
    formatCommit({ ...fields, author: commit.committer, committer: commit.committer }),
  )
  const patches = await patchIds(sources, [[{ ...fields, id }], [commit]])
  return patches.has(id) && patches.get(id) === patches.get(commit.id)
}
