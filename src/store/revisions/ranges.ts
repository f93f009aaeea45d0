import { NotesError, quoted } from '../../base/errors.js'
import type { Repository } from '../../git/repository.js'
import type { Commit } from '../../notes/commit-format.js'
import { checkObjectCount } from '../../notes/limits.js'
import { isOid, type Oid } from '../../notes/objects.js'
import type { Tag } from './nearest-tag.js'
import type { ProjectObjects } from './project-objects.js'
import { isAllZeros, unknownRevision } from './syntax.js'
import { globLike, isTagGlob, TAGS_PREFIX } from './tag-globs.js'

export interface RangeSources {
  checkout?: Repository | undefined
  /**
   * True if the checkout is of an unrelated repository: not the one whose commits have the notes,
   * nor the one that stores the notes. A name such as `main` is then looked up on the remote first.
   */
  isCheckoutForeign?: boolean
  warn?: (message: string) => void
  /** Logs which tag was chosen for the glob in a range such as `v*..HEAD`. */
  tell?: (message: string) => void
  firstPush?: FirstPush | undefined
}

/**
 * A push that created a branch or tag. GitHub's `push` event then has all zeros in `before`, so the
 * range `before..after` has no real start.
 */
export interface FirstPush {
  tip: Oid
  /**
   * The commits that the push brought, oldest first, or undefined if the event does not list them
   * all.
   */
  commits: readonly Oid[] | undefined
  /**
   * The default branch's ref. If the event does not list the pushed commits, they are taken to be
   * `trunk..tip`. It is undefined if the push created the default branch itself, in which case all
   * of the history of `tip` counts as pushed.
   */
  trunk: string | undefined
}

/**
 * Turns a range such as `main..topic` into its commits. Unlike in git, the start may be a glob: in
 * `v*..v2.0`, it stands for the nearest tag before v2.0 whose name starts with "v".
 */
export class Ranges {
  constructor(
    private readonly sources: RangeSources,
    private readonly objects: ProjectObjects,
    private readonly resolveCommit: (revision: string) => Promise<Oid>,
  ) {}

  /** Returns the commits of `A..B`, or of `B` and all before it, newest first. */
  async commitsIn(given: string, most?: number): Promise<Commit[]> {
    const { range, remark } = await this.withoutGlob(given)
    if (remark !== undefined) this.sources.tell?.(remark)
    const ends = range.split('..')
    if (ends.length > 2 || range.includes('...'))
      throw unknownRevision(range, 'a range is "A..B", with two dots')
    const [start = '', end = ''] = ends
    if (ends.length === 2 && isAllZeros(start))
      return (await this.firstPushed(range, await this.resolveCommit(end || 'HEAD'))).slice(0, most)
    if (ends.length === 2 && start === '') this.sources.warn?.(missingStart(end))
    const ids = []
    for (const revision of ends) ids.unshift(await this.resolveCommit(revision || 'HEAD'))
    const [tip = '', base] = ids
    const commits = await this.objects.history.range(base, tip, most)
    checkObjectCount(commits.length)
    return commits
  }

  /**
   * Replaces the glob in a range such as `v*..B` with the matching tag that is nearest before `B`.
   * `remark` is a sentence for the user that says which tag was chosen.
   */
  async withoutGlob(range: string): Promise<{ range: string; remark?: string }> {
    const ends = range.split('..')
    const [glob = '', end = ''] = ends
    if (ends.length > 2 || range.includes('...')) return { range }
    if (isTagGlob(ends.at(-1) ?? '')) {
      throw new NotesError(
        'bad-input',
        `The range ${quoted(range)} ends in a glob. Only its start may be one, as in "v*..v2.0".`,
      )
    }
    if (!isTagGlob(glob)) return { range }

    const tip = await this.resolveCommit(end || 'HEAD')
    const { nearestTag } = await import('./nearest-tag.js')
    const tag = await nearestTag(this.objects.history, tip, await this.tagsMatching(glob))
    const sought = `that matches ${quoted(glob)} before ${quoted(end || 'HEAD')}`
    if (tag) {
      const remark = `The range starts after ${tag.name}, the nearest tag ${sought}.`
      return { range: `${tag.commit}..${tip}`, remark }
    }
    if (this.objects.remotes.length === 0 && (await this.sources.checkout?.isShallow())) {
      throw new NotesError(
        'unknown-object',
        `This shallow clone has no tag ${sought}. Run "git fetch --unshallow --tags", or add --remote.`,
      )
    }
    return { range: tip, remark: `There is no tag ${sought}, so the range is all of its history.` }
  }

  /**
   * Returns the commits of a range, following only first parents, like `git log --first-parent`.
   */
  async firstParentsIn(range: string): Promise<Commit[]> {
    const commits = await this.commitsIn(range)
    const byId = new Map(commits.map((commit) => [commit.id, commit]))
    const line: Commit[] = []
    for (let commit = commits[0]; commit; commit = byId.get(commit.parents[0] ?? ''))
      line.push(commit)
    return line
  }

  /**
   * Returns the tags that match a glob. The remote is always asked, because a checkout may lack
   * tags, or have one that has moved since.
   */
  private async tagsMatching(glob: string): Promise<Tag[]> {
    const { checkout, isCheckoutForeign } = this.sources
    const patterns = [glob.startsWith(TAGS_PREFIX) ? glob : TAGS_PREFIX + glob]
    let listed: ReadonlyMap<string, Oid> | undefined
    for (const remote of this.objects.remotes)
      listed ??= await this.objects.ask(remote, () => remote.list(patterns))
    const local = [...((await checkout?.refs(patterns)) ?? [])]
    const refs = [
      ...local.filter(([ref]) => isCheckoutForeign || !listed?.has(ref)),
      ...(listed ?? []),
    ]

    // Fetch all the tags that the checkout lacks, with their commits, in one request, so that the
    // loop below need not fetch them one by one.
    const inCheckout = new Set(local.map(([, id]) => id))
    await this.objects.notOffered(refs.map(([, id]) => id).filter((id) => !inCheckout.has(id)))
    const tags: Tag[] = []
    for (const [ref, id] of refs) {
      const commit = await this.objects.follow(id, '^{commit}')
      if (commit !== undefined) tags.push({ name: ref.slice(TAGS_PREFIX.length), commit })
    }
    return tags
  }

  private async firstPushed(range: string, tip: Oid): Promise<Commit[]> {
    const { firstPush } = this.sources
    if (firstPush?.tip !== tip) {
      throw new NotesError(
        'unknown-object',
        `Cannot resolve ${quoted(range)}: zeros stand for a branch that did not exist yet, and this run is ` +
          `not for the push that created one at ${tip}. Start the range at a commit, such as "main".`,
      )
    }
    const { commits, trunk } = firstPush
    if (commits) return this.objects.history.load(commits.toReversed())
    return this.commitsIn(trunk === undefined ? tip : `${trunk}..${tip}`)
  }
}

/**
 * Returns the warning for a range without a start, such as `..v2.0`. A workflow gets one from
 * `${{ steps.previous.outputs.tag }}..v2.0` on its first release, when there is no previous tag.
 */
export function missingStart(end: string): string {
  const tip = end || 'HEAD'
  const glob = isOid(tip) || !/\d/.test(tip) ? 'v*' : globLike(tip.replace(TAGS_PREFIX, ''))
  return (
    `The range ${quoted(`..${end}`)} has no start, as after an empty variable, so it starts at HEAD. ` +
    `For the commits since the last tag, use ${quoted(`${glob}..${tip}`)}.`
  )
}
