import { NotesError, quoted } from '../../base/errors.js'
import type { History } from '../../notes/history.js'
import { checkObjectCount } from '../../notes/limits.js'
import { idLength, isOid, type Oid } from '../../notes/objects.js'
import { isValidRefName } from '../../notes/ref-names.js'
import { absentFrom } from '../remote/absence.js'
import type { RemoteStore } from '../remote/remote-store.js'
import { ProjectObjects, type ObjectSources } from './project-objects.js'
import { Ranges, type RangeSources } from './ranges.js'
import { isAllZeros, nameIn, refCandidates, splitRevision, unknownRevision } from './syntax.js'

const COUNTS_BACK = /^~\d+$/

export interface RevisionSources extends ObjectSources, RangeSources {
  /** The reason why a checkout that exists cannot be used. */
  checkoutProblem?: string | undefined
  /**
   * Object ids that are trusted to exist without a lookup, such as those in the GitHub event that
   * started the workflow.
   */
  vouched?: readonly Oid[]
  /**
   * Given ref names such as `main`, returns the right commit for each one that is out of date in
   * the checkout. That happens when a self-hosted runner keeps the checkout of an earlier CI job.
   */
  correctNames?: ((names: readonly string[]) => Promise<ReadonlyMap<string, Oid>>) | undefined
}

/** Turns what users type into object ids: in the checkout if there is one, else on the remote. */
export class Revisions {
  readonly objects: ProjectObjects
  /** The history of the code that the notes are about, as opposed to the history of a notes ref. */
  readonly history: History
  readonly ranges: Ranges
  private readonly vouched: ReadonlySet<Oid>

  constructor(private readonly sources: RevisionSources) {
    this.objects = new ProjectObjects(sources)
    this.history = this.objects.history
    this.ranges = new Ranges(sources, this.objects, (revision) => this.resolveCommit(revision))
    this.vouched = new Set(sources.vouched)
  }

  /**
   * Returns the id of each revision. With `mustExist`, a full id that is nowhere to be found is an
   * error, which catches a typo.
   */
  async resolve(given: readonly string[], { mustExist }: { mustExist: boolean }): Promise<Oid[]> {
    checkObjectCount(given.length)
    const optionLike = given.find((revision) => revision.startsWith('-'))
    if (optionLike !== undefined)
      throw unknownRevision(optionLike, 'a revision cannot start with "-"')
    const revisions = await this.corrected(given)

    const unique = [...new Set(revisions)].filter((revision) => !this.vouched.has(revision))
    const ids = await this.inCheckout(unique)
    const unresolved = unique.filter((revision) => !ids.has(revision))
    const fullIds = unresolved.map((revision) => revision.toLowerCase()).filter(isOid)
    await this.checkFullIds(fullIds, mustExist)

    const named = unresolved.filter((revision) => !isOid(revision.toLowerCase())).map(splitRevision)
    const starts = await this.resolveNames([...new Set(named.map(({ name }) => name))])
    for (const { revision, name, steps } of named) {
      let id = starts.get(name)
      for (const step of steps) id &&= await this.objects.follow(id, step)
      // A full id is not looked up here, so the id itself may be what is wrong.
      const isNameKnown = starts.has(name) && !isOid(name.toLowerCase())
      if (id === undefined && isNameKnown && COUNTS_BACK.test(revision.slice(name.length))) {
        throw new NotesError(
          'unknown-object',
          `Cannot resolve ${quoted(revision)}: ${quoted(name)} has no such ancestor in ${this.objects.places()}. Count fewer commits back. As a range, ${quoted(name)} alone means all of its commits.`,
        )
      }
      if (id === undefined)
        throw unknownRevision(revision, `it names nothing in ${this.objects.places()}`)
      ids.set(revision, id)
    }
    return revisions.map((revision) => ids.get(revision) ?? revision.toLowerCase())
  }

  async resolveCommit(revision: string): Promise<Oid> {
    const [id = ''] = await this.resolve([revision], { mustExist: false })
    const commit = await this.objects.follow(id, '^{commit}')
    if (commit === undefined)
      throw unknownRevision(revision, `it is no commit in ${this.objects.places()}`)
    return commit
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
    const [remote] = this.objects.remotes
    const names = revisions.filter((revision) => !isOid(revision)).flatMap(candidates)
    if (!remote || names.length === 0) return revisions
    const refs = await this.objects.ask(remote, () => remote.list(names))
    return revisions.filter((revision) => !candidates(revision).some((ref) => refs?.has(ref)))
  }

  private async checkFullIds(ids: readonly Oid[], mustExist: boolean): Promise<void> {
    const unvouched = ids.filter((id) => !this.vouched.has(id))
    if (unvouched.length === 0) return
    const format =
      (await this.objects.remotes.at(-1)?.objectFormat()) ?? this.sources.checkout?.objects.format
    const length = idLength(format ?? 'sha1')
    const misfit = unvouched.find((id) => id.length !== length)
    if (misfit) throw unknownRevision(misfit, `the ids of this repository have ${length} digits`)
    if (!mustExist) return
    const doubtful = await this.objects.notOffered(unvouched)
    const { missing, undecided } = await absentFrom(this.objects.remotes, doubtful)
    const [absent] = [...missing, ...undecided]
    if (absent && isAllZeros(absent)) {
      throw new NotesError(
        'unknown-object',
        `Cannot resolve ${absent}: an event has zeros for a branch that is new or deleted. Name a commit, or skip the step for this push.`,
      )
    }
    if (absent) throw unknownRevision(absent, `there is no such object in ${this.objects.places()}`)
  }

  /** Resolves ref names and short ids. Each remote's refs are listed once for all of the names. */
  private async resolveNames(names: readonly string[]): Promise<Map<string, Oid>> {
    const { checkoutProblem } = this.sources
    // By `HEAD` the user means the checked-out commit, but the checkout is unusable. Do not fall
    // back on the remote's `HEAD`, which is its default branch.
    if (checkoutProblem !== undefined && names.includes('HEAD'))
      throw new NotesError(
        'bad-input',
        `Cannot resolve "HEAD". Name the commit. ${checkoutProblem}`,
      )
    const ids = await this.inCheckout(names)
    for (const name of names) if (isOid(name.toLowerCase())) ids.set(name, name.toLowerCase())
    for (const remote of this.objects.remotes) {
      const unresolved = names.filter((name) => !ids.has(name))
      if (unresolved.length === 0) break
      await this.objects.ask(remote, async () => {
        const refs = await remote.list(unresolved.flatMap(refCandidates))
        for (const name of unresolved) {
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
}
