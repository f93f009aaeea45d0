import { backOff, NewTokenGrace, type Clock } from '../../base/clock.js'
import { hasCode, NotesError, withRemark } from '../../base/errors.js'
import { UNWRITABLE } from '../../git/git.js'
import {
  isPermanent,
  TransportError,
  type Failure,
  type FailureKind,
} from '../../git/transport/failures.js'
import type { Oid } from '../../notes/objects.js'

/** The most tries for a request that fails with a message from git that we do not recognize. */
export const MAX_UNKNOWN_FAILURES = 4
/** The milliseconds that we allow a host's read replicas to catch up with a push. */
export const LONGEST_LAG = 30_000

export type Access = 'read' | 'write'

export interface FailurePolicyOptions {
  /** What messages call the remote. It holds no credentials. */
  name: string
  /**
   * The advice to give when reading or writing is denied. The GitHub Action and the `gnotes`
   * command give different advice.
   */
  accessRemedy: Record<Access, string>
  /**
   * The kinds of access (read, write) for which a refusal is retried for a few seconds. GitHub may
   * refuse a token that was created a moment ago.
   */
  mayBeRefusedAtFirst: readonly Access[]
  /**
   * How long to try a server that has never answered, in milliseconds. If this is unset, the server
   * is tried until the overall timeout.
   */
  firstAnswerWithin?: number | undefined
  clock: Clock
  log: (line: string) => void
}

const REMEDIES: Partial<Record<FailureKind, string>> = {
  'not-found': 'it was not found. Check its name, and that these credentials may see it.',
  redirected: 'the server redirects elsewhere, and the token does not follow. Use the new address.',
  'name-clash': 'one ref cannot be a folder of another, as "ci" and "ci/x". Choose another name.',
  'not-atomic': 'the server cannot move several refs at once. Run once for each ref.',
  'too-many-refs': 'the server takes fewer refs in one push. Run once for each ref.',
  rule: 'a rule or hook on the server refuses it. Change the rule, the ref or the note.',
  untrusted: 'git does not trust it. Give git its certificate or host key, or mark it safe.',
  proxy: "the proxy refuses it. Check git's http.proxy, and the variable https_proxy.",
  unsupported: 'git cannot use this kind of URL here. Check its spelling.',
  unwritable: UNWRITABLE,
}

/**
 * Decides which failed requests to a remote are retried, and writes the error messages for those
 * that are not.
 */
export class FailurePolicy {
  readonly clock: Clock
  private readonly newToken: NewTokenGrace
  private hasAnswered = false
  private readonly logged = new Set<string>()

  constructor(private readonly options: FailurePolicyOptions) {
    this.clock = options.clock
    this.newToken = new NewTokenGrace(options.clock)
  }

  /** Logs each message only once, however many retries there are. */
  log(line: string): void {
    const gist = line.replace(/\d+ ms|port \d+/g, '')
    if (!this.logged.has(gist)) this.options.log(line)
    this.logged.add(gist)
  }

  /**
   * Retries a read from the remote until the timeout. If the server refuses a `--filter` or a fetch
   * by object id, that error is thrown at once, as the caller has another way to fetch.
   */
  async read<T>(attempt: () => Promise<T>): Promise<T> {
    const { name, firstAnswerWithin = Infinity } = this.options
    const giveUpAt = this.clock.now() + firstAnswerWithin
    let last: Failure | undefined
    try {
      for (let failures = 1, unknown = 0; ; failures++) {
        try {
          const result = await attempt()
          this.hasAnswered = true
          return result
        } catch (error) {
          if (!(error instanceof TransportError) || error.failure.kind.endsWith('-refused'))
            throw error
          last = error.failure
        }
        this.hasAnswered ||= last.status !== undefined
        if (await this.waitForToken(last, 'read')) continue
        if (!this.hasAnswered && !isPermanent(last) && this.clock.now() >= giveUpAt) {
          const remedy = 'Check its address and your network, or give --timeout to wait for it.'
          throw new NotesError('remote', `Cannot reach ${name}. ${remedy}\n${last.detail}`)
        }
        if (isPermanent(last) || (last.kind === 'unknown' && ++unknown >= MAX_UNKNOWN_FAILURES))
          throw this.explain(last, 'read', `read from ${name}`)
        this.log(`Reading from ${name} failed and will be retried: ${last.detail}`)
        await backOff(this.clock, failures)
      }
    } catch (error) {
      if (!hasCode(error, 'timeout')) throw error
      throw withRemark(
        error,
        last ? `${name} last said: ${last.detail}` : `${name} did not answer.`,
      )
    }
  }

  /**
   * Repeats `fetch` while a lagging server leaves out objects that must exist, for up to
   * `LONGEST_LAG`. `fetch` returns the id of one such object, or undefined once all have arrived.
   */
  async untilServed(fetch: () => Promise<Oid | undefined>): Promise<void> {
    const { name } = this.options
    let end: number | undefined
    for (let failures = 1; ; failures++) {
      const missing = await fetch()
      if (missing === undefined) return
      end ??= this.clock.now() + LONGEST_LAG
      if (this.clock.now() >= end) {
        throw new NotesError(
          'remote',
          `Cannot read from ${name}: its refs lead to ${missing}, which it does not serve. ` +
            'Try again later, or check the server with "git fsck".',
        )
      }
      this.log(`${name} does not serve all that it has yet, and will be asked again.`)
      await backOff(this.clock, Math.min(failures, 4))
    }
  }

  /**
   * Waits a little and returns true if the request is worth repeating because the token may be too
   * new. GitHub can refuse a token for some seconds after creating it.
   */
  async waitForToken({ kind, status }: Failure, access: Access): Promise<boolean> {
    const { name, mayBeRefusedAtFirst } = this.options
    const isRefused = kind !== 'transient' && NewTokenGrace.covers(status)
    if (!isRefused || !mayBeRefusedAtFirst.includes(access)) return false
    this.log(`${name} refuses to let us ${access}. A new token may need a few seconds.`)
    return this.newToken.wait()
  }

  cannotPush(refs: readonly string[], failure: Failure): NotesError {
    return this.explain(failure, 'write', `push ${refs.join(', ')} to ${this.options.name}`)
  }

  private explain({ kind, detail }: Failure, access: Access, action: string): NotesError {
    const cause = kind === 'denied' ? this.options.accessRemedy[access] : REMEDIES[kind]
    const isUnreadable = access === 'read' && (kind === 'denied' || kind === 'not-found')
    return new NotesError(
      isUnreadable ? 'unreadable' : kind === 'denied' ? 'denied' : 'remote',
      `Cannot ${action}: ${cause ?? 'git keeps failing.'}\n${detail}`,
    )
  }
}
