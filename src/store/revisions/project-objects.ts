import { hasCode } from '../../base/errors.js'
import type { GitObject } from '../../git/pack.js'
import type { Repository } from '../../git/repository.js'
import type { Commit } from '../../notes/commit-format.js'
import { History } from '../../notes/history.js'
import type { Expectation, Oid } from '../../notes/objects.js'
import type { RemoteStore } from '../remote/remote-store.js'

export interface ObjectSources {
  checkout?: Repository | undefined
  /** The remotes, in the order in which they are asked. */
  remotes: readonly RemoteStore[]
  warn?: (message: string) => void
}

/**
 * Reads the commits, trees and tags of the repository that the notes are about. They come from the
 * checkout if it has them, else from a remote.
 */
export class ProjectObjects {
  readonly history = new History({ read: (ids, expected) => this.read(ids, expected) })
  /** The remotes still to be asked. One that denies us read access is dropped from the list. */
  remotes: readonly RemoteStore[]

  constructor(private readonly sources: ObjectSources) {
    this.remotes = sources.remotes
  }

  /**
   * Loads the commits that are cheap to get: those in the checkout, and those that one fetch from
   * each remote brings. The rest are left out, so use this only for extras such as commit subjects.
   */
  async commitsAtHand(ids: readonly Oid[]): Promise<Commit[]> {
    const local =
      (await this.sources.checkout?.objects.existing(ids).catch(unlessPartialClone)) ?? new Set()
    const remaining = ids.filter((id) => !local.has(id))
    const lacking = new Set(await this.notOffered(remaining))
    return this.history.load(ids.filter((id) => !lacking.has(id)))
  }

  /** Returns an object of any type, or undefined if neither the checkout nor a remote has it. */
  async lookUp(id: Oid): Promise<GitObject | undefined> {
    let [object] =
      (await this.sources.checkout?.objects.lookUp([id]).catch(unlessPartialClone)) ?? []
    for (const remote of this.remotes)
      object ??= await this.ask(remote, () => remote.objects.lookUp(id))
    return object
  }

  /** Fetches the objects together, and returns those that no remote has sent. */
  async notOffered(ids: readonly Oid[]): Promise<readonly Oid[]> {
    let remaining = ids
    for (const remote of this.remotes) {
      if (remaining.length === 0) break
      const offered = await this.ask(remote, () => remote.objects.offered(remaining))
      remaining = remaining.filter((id) => !offered?.has(id))
    }
    return remaining
  }

  /**
   * Runs `question`, which reads from `remote`. If that remote denies us access and is not the last
   * in `remotes`, this warns, drops the remote and returns undefined.
   */
  async ask<T>(remote: RemoteStore, question: () => Promise<T>): Promise<T | undefined> {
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

  /**
   * Resolves one suffix of a revision, such as `~2` or `^{commit}`, from the object `start`.
   * Annotated tags are peeled first.
   */
  async follow(start: Oid, step: string): Promise<Oid | undefined> {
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

  places(): string {
    const places = [
      this.sources.checkout && 'the checkout',
      this.remotes.length > 0 && 'the remote',
    ]
    return places.filter(Boolean).join(' or ')
  }

  private async read(ids: readonly Oid[], expected: Expectation): Promise<(Buffer | undefined)[]> {
    const { checkout } = this.sources
    let found = (await checkout?.objects.read(ids, expected).catch(unlessPartialClone)) ?? []
    for (const remote of this.remotes) {
      const remaining = ids.filter((_, index) => !found[index])
      if (remaining.length === 0) break
      const fetched = await this.ask(remote, () => remote.objects.read(remaining, expected))
      let next = 0
      found = ids.map((_, index) => found[index] ?? fetched?.[next++])
    }
    return ids.map((_, index) => found[index])
  }
}

/**
 * Ignores a git error from reading the checkout, so that the object is looked for on the remote. In
 * a partial clone, git fails on a missing object if it is not allowed to fetch it on demand.
 */
function unlessPartialClone(error: unknown): undefined {
  if (!hasCode(error, 'git')) throw error
  return undefined
}
