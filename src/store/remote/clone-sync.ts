import { nowhere } from '../../git/programs.js'
import { failedWith, type Failure } from '../../git/transport/failures.js'
import { RemoteCommands } from '../../git/transport/remote-commands.js'
import type { PushRequest, Refs } from '../../git/transport/transport.js'
import type { History } from '../../notes/history.js'
import type { ObjectStore, Oid } from '../../notes/objects.js'
import { ALL_CACHE_REFS, ALL_NOTES_REFS } from '../../notes/ref-names.js'
import type { LocalStore } from '../local-store.js'
import type { PublishTarget } from '../publish/target.js'
import type { FailurePolicy } from './failure-policy.js'
import type { RemoteStore } from './remote-store.js'

/**
 * A `--depth` that exceeds any history. Git's own maximum, 2147483647, is avoided because with it
 * git would also deepen the clone's branches, not just the notes.
 */
const WHOLE_HISTORY = 1_000_000_000

/**
 * Fetches notes into the user's clone from one URL of a remote, and pushes notes to that URL. It
 * fetches their whole history, since a depth or a filter would make the clone shallow or partial.
 */
export class CloneSync implements PublishTarget {
  readonly objects: ObjectStore
  readonly history: History
  private listed: readonly string[] = []

  constructor(
    readonly local: LocalStore,
    private readonly store: RemoteStore,
  ) {
    this.objects = local.objects
    this.history = local.history
  }

  get policy(): FailurePolicy {
    return this.store.options.policy
  }

  list(patterns: readonly string[], beforePush = false): Promise<Refs> {
    this.listed = patterns
    // Git keeps textconv caches under `refs/notes/textconv/`. They are not synced, and are asked
    // for here only so that the user can be warned if the remote has any.
    return this.store.list([...patterns, ALL_CACHE_REFS], beforePush)
  }

  async fetchCommits(commits: readonly Oid[]): Promise<Set<Oid>> {
    // Fetch even the commits that the clone already has, since their history may be incomplete. Git
    // itself skips those whose history is all here.
    if (await this.fetchWhole(commits)) return new Set(commits)
    // The server refused a commit. Old servers serve only the current tips of refs, and a ref may
    // have moved since we listed it. So fetch the new tips, whose history has the wanted commits.
    const isFetched = await this.fetchWhole([...(await this.list(this.listed)).values()])
    return isFetched ? this.local.repository.objects.existing(commits) : new Set()
  }

  async push(request: PushRequest): Promise<Failure | undefined> {
    const { repository } = this.local
    await repository.objects.flush()
    await repository.complete(request.updates)
    return this.store.pushFrom(repository, request)
  }

  isOkFinal(): Promise<boolean> {
    return this.store.isOkFinal()
  }

  /**
   * Fetches commits with their whole history, even if an earlier `git fetch --depth` cut it off.
   * Without that history, a merge of notes would find no merge base.
   */
  private async fetchWhole(wants: readonly Oid[]): Promise<boolean> {
    if (!(await this.fetch(wants))) return false
    const isCut = wants.length > 0 && (await this.local.repository.hasCutNotes(wants))
    return !isCut || this.fetch(wants, WHOLE_HISTORY)
  }

  /** Fetches these commits, and returns false if the server refuses one of them. */
  private async fetch(wants: readonly Oid[], depth?: number): Promise<boolean> {
    const { git, url } = this.store.options.route
    let tries = 0
    const attempt = (): Promise<void> => {
      // Some servers fail when told that the clone is shallow, so every second try hides the
      // clone's `shallow` file from git. That is usually harmless, as it is the branches that are
      // shallow, not the notes refs that we fetch.
      const hidesEdge = tries++ % 2 === 1 && depth === undefined
      const env = hidesEdge ? { GIT_SHALLOW_FILE: nowhere() } : {}
      // In the fetch negotiation, offer only our notes refs as commits that we have. Offering our
      // branches too would cost a request for every few hundred commits that the remote lacks.
      return new RemoteCommands({ git: git.with({ env }), url }).fetch(
        { wants, depth },
        ALL_NOTES_REFS,
      )
    }
    try {
      if (wants.length > 0) await this.policy.read(attempt)
      return true
    } catch (error) {
      if (failedWith(error, 'want-refused')) return false
      throw error
    }
  }
}
