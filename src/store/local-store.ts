import { hasCode, NotesError } from '../base/errors.js'
import type { Repository } from '../git/repository.js'
import type { Refs } from '../git/transport/transport.js'
import { History } from '../notes/history.js'
import type { ObjectStore } from '../notes/objects.js'
import { isGlob, isValidRefName, NOTES_PREFIX, withoutCaches } from '../notes/ref-names.js'
import { commitMaker, type Authoring } from './authoring.js'
import { outcomeOfPlan, type Applied, type Job, type NotesStore } from './store.js'

/** Notes refs in a repository on this machine, updated by compare-and-swap. */
export class LocalStore implements NotesStore {
  readonly objects: ObjectStore
  readonly history: History

  constructor(
    readonly repository: Repository,
    readonly authoring: Authoring,
  ) {
    this.objects = repository.objects
    this.history = new History(this.objects)
  }

  /**
   * Resolves ref names and globs to object ids, for reading notes. A name may also be any tree-ish,
   * such as `refs/notes/commits~1`.
   */
  async list(patterns: readonly string[]): Promise<Refs> {
    if (patterns.some(isGlob)) return this.refs(patterns)
    const ids = await this.repository.resolve(
      patterns.map((name) => (name.includes(':') ? name : `${name}^{}`)),
    )
    for (const name of patterns.filter((_, index) => !ids[index])) await this.refuseBroken(name)
    return new Map(patterns.flatMap((name, index) => (ids[index] ? [[name, ids[index]]] : [])))
  }

  async update<Result>(job: Job<Result>): Promise<Applied<Result>> {
    const { objects, history } = this
    const commit = commitMaker(objects, this.authoring)
    // This loop does not spin: it repeats only if another process has moved one of the refs since
    // we read them.
    for (;;) {
      const tips = await this.refs(job.refs)
      const plan = await job
        .plan({ objects, history, tips, commit })
        .catch(async (error: unknown) => {
          // The cause may be a notes ref that points at a missing commit. In that case `list`
          // throws a clearer error, which names the ref.
          if (hasCode(error, 'unknown-object')) await this.list([...tips.keys()])
          throw error
        })
      const updates = [...plan.updates].map(([ref, to]) => ({ ref, from: tips.get(ref), to }))
      if (
        updates.length === 0 ||
        (await this.repository.compareAndSwap(updates, `notes: ${plan.subject}`))
      ) {
        return { ...outcomeOfPlan(tips, plan), attempts: 0 }
      }
    }
  }

  /**
   * Throws if the ref points at a missing commit, so that it is not taken for a ref without notes.
   */
  private async refuseBroken(unresolved: string): Promise<void> {
    if (!unresolved.startsWith(NOTES_PREFIX) || !isValidRefName(unresolved)) return
    const id = await this.repository.storedIdOf(unresolved)
    if (id === undefined) return
    throw new NotesError(
      'corrupt',
      `${unresolved} points at ${id}, which is missing from this repository. Restore that commit, ` +
        `or run "git update-ref -d ${unresolved}" and fetch the notes again.`,
    )
  }

  private async refs(patterns: readonly string[]): Promise<Refs> {
    return withoutCaches(await this.repository.refs(patterns), patterns)
  }
}
