import type { GitObject } from '../git/pack.js'
import type { Repository } from '../git/repository.js'
import type { Commit } from '../notes/commit-format.js'
import { hasCode, NotesError, quoted } from '../notes/errors.js'
import { History } from '../notes/history.js'
import { checkObjectCount } from '../notes/limits.js'
import { idLength, isOid, isZeroOid, type Expectation, type Oid } from '../notes/objects.js'
import { isValidRefName } from '../notes/ref-names.js'
import type { Tag } from './nearest-tag.js'
import { absentFrom } from './remote/absence.js'
import type { RemoteStore } from './remote/remote-store.js'
import { globLike, isTagGlob, TAGS_PREFIX } from './tag-globs.js'

const STEP = /~\d*|\^\{(?:commit|tree)?\}|\^\d*/g
const STEPS = new RegExp(`^(?:${STEP.source})*$`)

export interface RevisionSources {
  checkout?: Repository | undefined
  /** It is of another repository, so its `main` is not the one that is meant. */
  isCheckoutForeign?: boolean
  /** Why a checkout that is there cannot be used. */
  checkoutProblem?: string | undefined
  /** Asked in this order. */
  remotes: readonly RemoteStore[]
  /** Told of a range without a start, and of a remote that may not be read where another is left. */
  warn?: (message: string) => void
  /** Told which tag the glob in a range stands for. */
  tell?: (message: string) => void
  /** Ids that are known to exist, such as those of the event. */
  vouched?: readonly Oid[]
  /** Returns those of the names that the checkout has wrong, each with the commit that it means. */
  correctNames?: ((names: readonly string[]) => Promise<ReadonlyMap<string, Oid>>) | undefined
  firstPush?: FirstPush | undefined
}

/** The push that created a ref. Its event has zeros where the start of a range would be. */
export interface FirstPush {
  tip: Oid
  /** What it brought, oldest first. Undefined where the event does not list it all. */
  commits: readonly Oid[] | undefined
  /** The ref whose commits are not new, unless the push made that very ref. */
  trunk: string | undefined
}

/** Turns what users type into object ids: in the checkout if there is one, else on the remote. */
export class Revisions {
  /** The project's own commits, as opposed to notes commits. */
  readonly history = new History({ read: (ids, expected) => this.read(ids, expected) })
  private readonly vouched: ReadonlySet<Oid>
  private remotes: readonly RemoteStore[]

  constructor(private readonly sources: RevisionSources) {
    this.vouched = new Set(sources.vouched)
    this.remotes = sources.remotes
  }

  /** With `mustExist`, a full id that is nowhere to be found is an error, as a typo should be. */
  async resolve(given: readonly string[], { mustExist }: { mustExist: boolean }): Promise<Oid[]> {
    checkObjectCount(given.length)
    const optionLike = given.find((revision) => revision.startsWith('-'))
    if (optionLike !== undefined) throw unknown(optionLike, 'a revision cannot start with "-"')
    const revisions = await this.corrected(given)

    const unique = [...new Set(revisions)].filter((revision) => !this.vouched.has(revision))
    const ids = await this.inCheckout(unique)
    const rest = unique.filter((revision) => !ids.has(revision))
    const fullIds = rest.map((revision) => revision.toLowerCase()).filter(isOid)
    await this.checkFullIds(fullIds, mustExist)

    const named = rest.filter((revision) => !isOid(revision.toLowerCase())).map(splitRevision)
    const starts = await this.resolveNames([...new Set(named.map(({ name }) => name))])
    for (const { revision, name, steps } of named) {
      let id = starts.get(name)
      for (const step of steps) id &&= await this.follow(id, step)
      if (id === undefined) throw unknown(revision, `it names nothing in ${this.places()}`)
      ids.set(revision, id)
    }
    return revisions.map((revision) => ids.get(revision) ?? revision.toLowerCase())
  }

  async resolveCommit(revision: string): Promise<Oid> {
    const [id = ''] = await this.resolve([revision], { mustExist: false })
    const commit = await this.follow(id, '^{commit}')
    if (commit === undefined) throw unknown(revision, `it is no commit in ${this.places()}`)
    return commit
  }

  /** The commits of `A..B`, or of `B` and all before it, newest first. */
  async commitsIn(given: string, most?: number): Promise<Commit[]> {
    const { range, remark } = await this.withoutGlob(given)
    if (remark !== undefined) this.sources.tell?.(remark)
    const ends = range.split('..')
    if (ends.length > 2 || range.includes('...'))
      throw unknown(range, 'a range is "A..B", with two dots')
    const [start = '', end = ''] = ends
    if (ends.length === 2 && isAllZeros(start))
      return (await this.firstPushed(range, await this.resolveCommit(end || 'HEAD'))).slice(0, most)
    if (ends.length === 2 && start === '') this.sources.warn?.(missingStart(end))
    const ids = []
    for (const one of ends) ids.unshift(await this.resolveCommit(one || 'HEAD'))
    const [tip = '', base] = ids
    const commits = await this.history.range(base, tip, most)
    checkObjectCount(commits.length)
    return commits
  }

  /** Puts the nearest matching tag in the place of the glob in `v*..B`. The remark names that tag. */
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
    const tag = await nearestTag(this.history, tip, await this.tagsMatching(glob))
    const sought = `that matches ${quoted(glob)} before ${quoted(end || 'HEAD')}`
    if (tag) {
      const remark = `The range starts after ${tag.name}, the nearest tag ${sought}.`
      return { range: `${tag.commit}..${tip}`, remark }
    }
    if (this.remotes.length === 0 && (await this.sources.checkout?.isShallow())) {
      throw new NotesError(
        'unknown-object',
        `This shallow clone has no tag ${sought}. Run "git fetch --unshallow --tags", or add --remote.`,
      )
    }
    return { range: tip, remark: `There is no tag ${sought}, so the range is all of its history.` }
  }

  /** Those of a range's commits that its tip reaches by first parents. */
  async firstParentsIn(range: string): Promise<Commit[]> {
    const commits = await this.commitsIn(range)
    const byId = new Map(commits.map((commit) => [commit.id, commit]))
    const line: Commit[] = []
    for (let commit = commits[0]; commit; commit = byId.get(commit.parents[0] ?? ''))
      line.push(commit)
    return line
  }

  /** Those of the objects that are commits, for a caption. It costs a remote one request. */
  async commitsAtHand(ids: readonly Oid[]): Promise<Commit[]> {
    const local =
      (await this.sources.checkout?.objects.existing(ids).catch(unlessPartialClone)) ?? new Set()
    const rest = ids.filter((id) => !local.has(id))
    const lacking = new Set(await this.notOffered(rest))
    return this.history.load(ids.filter((id) => !lacking.has(id)))
  }

  /** An object of any type. */
  async lookUp(id: Oid): Promise<GitObject | undefined> {
    let [object] =
      (await this.sources.checkout?.objects.lookUp([id]).catch(unlessPartialClone)) ?? []
    for (const remote of this.remotes)
      object ??= await this.ask(remote, () => remote.objects.lookUp(id))
    return object
  }

  /** A checkout may lack tags, or have one that has moved since, so the remote is always asked. */
  private async tagsMatching(glob: string): Promise<Tag[]> {
    const { checkout, isCheckoutForeign } = this.sources
    const patterns = [glob.startsWith(TAGS_PREFIX) ? glob : TAGS_PREFIX + glob]
    let listed: ReadonlyMap<string, Oid> | undefined
    for (const remote of this.remotes)
      listed ??= await this.ask(remote, () => remote.list(patterns))
    const local = [...((await checkout?.refs(patterns)) ?? [])]
    const refs = [
      ...local.filter(([ref]) => isCheckoutForeign || !listed?.has(ref)),
      ...(listed ?? []),
    ]

    // One request brings all tags that the checkout lacks, with the commits that they name.
    const inCheckout = new Set(local.map(([, id]) => id))
    await this.notOffered(refs.map(([, id]) => id).filter((id) => !inCheckout.has(id)))
    const tags: Tag[] = []
    for (const [ref, id] of refs) {
      const commit = await this.follow(id, '^{commit}')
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
    if (commits) return this.history.load(commits.toReversed())
    return this.commitsIn(trunk === undefined ? tip : `${trunk}..${tip}`)
  }

  private async corrected(revisions: readonly string[]): Promise<readonly string[]> {
    const names = revisions.map(nameIn).filter((name) => !isOid(name) && isValidRefName(name))
    const meant = names.length > 0 ? await this.sources.correctNames?.(names) : undefined
    return revisions.map((revision) => {
      const name = nameIn(revision)
      return (meant?.get(name) ?? name) + revision.slice(name.length)
    })
  }

  private async inCheckout(given: readonly string[]): Promise<Map<string, Oid>> {
    const revisions = this.sources.isCheckoutForeign ? await this.unknownToRemote(given) : given
    const ids = (await this.sources.checkout?.resolve(revisions)) ?? []
    return new Map(
      revisions.flatMap((revision, index) => (ids[index] ? [[revision, ids[index]]] : [])),
    )
  }

  private async unknownToRemote(revisions: readonly string[]): Promise<readonly string[]> {
    const candidates = (revision: string): string[] =>
      refCandidates(nameIn(revision)).filter((ref) => ref !== 'HEAD' && isValidRefName(ref))
    const [remote] = this.remotes
    const names = revisions.filter((revision) => !isOid(revision)).flatMap(candidates)
    if (!remote || names.length === 0) return revisions
    const refs = await this.ask(remote, () => remote.list(names))
    return revisions.filter((revision) => !candidates(revision).some((ref) => refs?.has(ref)))
  }

  private async checkFullIds(ids: readonly Oid[], mustExist: boolean): Promise<void> {
    const unvouched = ids.filter((id) => !this.vouched.has(id))
    if (unvouched.length === 0) return
    const format =
      (await this.remotes.at(-1)?.objectFormat()) ?? this.sources.checkout?.objects.format
    const length = idLength(format ?? 'sha1')
    const misfit = unvouched.find((id) => id.length !== length)
    if (misfit) throw unknown(misfit, `the ids of this repository have ${length} digits`)
    if (!mustExist) return
    const doubtful = await this.notOffered(unvouched)
    const { missing, undecided } = await absentFrom(this.remotes, doubtful)
    const [absent] = [...missing, ...undecided]
    if (absent && isAllZeros(absent)) {
      throw new NotesError(
        'unknown-object',
        `Cannot resolve ${absent}: an event has zeros for a branch that is new or deleted. Name a commit, or skip the step for this push.`,
      )
    }
    if (absent) throw unknown(absent, `there is no such object in ${this.places()}`)
  }

  private async notOffered(ids: readonly Oid[]): Promise<readonly Oid[]> {
    let rest = ids
    for (const remote of this.remotes) {
      if (rest.length === 0) break
      const offered = await this.ask(remote, () => remote.objects.offered(rest))
      rest = rest.filter((id) => !offered?.has(id))
    }
    return rest
  }

  /** One listing serves all names. */
  private async resolveNames(names: readonly string[]): Promise<Map<string, Oid>> {
    const { checkoutProblem } = this.sources
    // The remote has a HEAD too, but it is not the one that was meant.
    if (checkoutProblem !== undefined && names.includes('HEAD'))
      throw new NotesError(
        'bad-input',
        `Cannot resolve "HEAD". Name the commit. ${checkoutProblem}`,
      )
    const ids = await this.inCheckout(names)
    for (const name of names) if (isOid(name.toLowerCase())) ids.set(name, name.toLowerCase())
    for (const remote of this.remotes) {
      const rest = names.filter((name) => !ids.has(name))
      if (rest.length === 0) break
      await this.ask(remote, async () => {
        const refs = await remote.list(rest.flatMap(refCandidates))
        for (const name of rest) {
          const listed = refCandidates(name).find((ref) => refs.has(ref))
          const id = listed ? refs.get(listed) : await this.expand(name.toLowerCase(), remote)
          if (id !== undefined) ids.set(name, id)
        }
      })
    }
    return ids
  }

  private async expand(digits: string, remote: RemoteStore): Promise<Oid | undefined> {
    if (!/^[0-9a-f]{4,}$/.test(digits)) return undefined
    const known = [...this.vouched].filter((id) => id.startsWith(digits))
    return known.length === 1 && digits.length >= 7 ? known[0] : remote.expandId(digits)
  }

  /** Undefined if this remote may not be read, and another is left to ask. */
  private async ask<T>(remote: RemoteStore, question: () => Promise<T>): Promise<T | undefined> {
    try {
      await remote.objectFormat()
      return await question()
    } catch (error) {
      if (!hasCode(error, 'unreadable') || remote === this.remotes.at(-1)) throw error
      this.remotes = this.remotes.filter((other) => other !== remote)
      this.sources.warn?.(`Revisions are looked up beside the notes instead. ${error.message}`)
      return undefined
    }
  }

  private async follow(start: Oid, step: string): Promise<Oid | undefined> {
    let id = start
    let object = await this.lookUp(id)
    while (object?.type === 'tag') {
      id = /^object (\w+)/.exec(object.content.toString())?.[1] ?? ''
      object = await this.lookUp(id)
    }
    if (step === '^{}' || step === `^{${object?.type ?? ''}}`) return object && id
    if (object?.type !== 'commit') return undefined
    if (step === '^{tree}') return (await this.history.get(id)).tree
    const count = step.length > 1 ? Number(step.slice(1)) : 1
    if (step.startsWith('~')) return (await this.history.firstParents(id, count))[count]?.id
    return count === 0 ? id : (await this.history.get(id)).parents[count - 1]
  }

  private async read(ids: readonly Oid[], expected: Expectation): Promise<(Buffer | undefined)[]> {
    const { checkout } = this.sources
    let found = (await checkout?.objects.read(ids, expected).catch(unlessPartialClone)) ?? []
    for (const remote of this.remotes) {
      const rest = ids.filter((_, index) => !found[index])
      if (rest.length === 0) break
      const fetched = await this.ask(remote, () => remote.objects.read(rest, expected))
      let next = 0
      found = ids.map((_, index) => found[index] ?? fetched?.[next++])
    }
    return ids.map((_, index) => found[index])
  }

  private places(): string {
    const places = [
      this.sources.checkout && 'the checkout',
      this.remotes.length > 0 && 'the remote',
    ]
    return places.filter(Boolean).join(' or ')
  }
}

/** How an event writes the missing end of a push that created or deleted a ref. */
export function isAllZeros(revision: string): boolean {
  return isOid(revision) && isZeroOid(revision)
}

/** `${{ steps.previous.outputs.tag }}..v2.0` comes to this on a first release. */
export function missingStart(end: string): string {
  const tip = end || 'HEAD'
  const glob = isOid(tip) || !/\d/.test(tip) ? 'v*' : globLike(tip.replace(TAGS_PREFIX, ''))
  return (
    `The range ${quoted(`..${end}`)} has no start, as after an empty variable, so it starts at HEAD. ` +
    `For the commits since the last tag, use ${quoted(`${glob}..${tip}`)}.`
  )
}

function nameIn(revision: string): string {
  return revision.replace(/[~^].*/s, '')
}

function splitRevision(revision: string): { revision: string; name: string; steps: string[] } {
  const name = nameIn(revision)
  const steps = revision.slice(name.length)
  if (!STEPS.test(steps) || !isValidRefName(name)) {
    throw unknown(
      revision,
      'outside a checkout, only ids and ref names with ~ and ^ are understood',
    )
  }
  return { revision, name, steps: steps.match(STEP) ?? [] }
}

/** Git's order, and `origin/x` for the remote's own branch. */
export function refCandidates(name: string): string[] {
  if (name === 'HEAD' || name.startsWith('refs/')) return [name]
  const branches = [name, name.replace(/^origin\//, '')].map((branch) => `refs/heads/${branch}`)
  return [`refs/${name}`, `refs/tags/${name}`, ...new Set(branches)]
}

/** Git dies when a partial clone lacks an object that it may not fetch. The remote has it. */
function unlessPartialClone(error: unknown): undefined {
  if (!hasCode(error, 'git')) throw error
  return undefined
}

function unknown(revision: string, cause: string): NotesError {
  return new NotesError(
    'unknown-object',
    `Cannot resolve ${quoted(revision)}: ${cause}. Check the spelling, and that it has been pushed.`,
  )
}
