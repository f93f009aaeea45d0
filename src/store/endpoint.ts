import {
  isPermanent,
  TransportError,
  type Failure,
  type FailureKind,
} from '../git/transport/failures.js'
import { hasCode, NotesError, withRemark } from '../notes/errors.js'
import { backOff, type Clock } from './clock.js'

/** How often a failure is retried that git words in a way we do not know. */
export const MAX_UNKNOWN_FAILURES = 4

export interface EndpointOptions {
  /** The remote as users know it, without credentials. */
  name: string
  /** What to do when reading or writing is denied, which depends on the front door. */
  accessRemedy: Record<'read' | 'write', string>
  clock: Clock
  log: (line: string) => void
}

const REMEDIES: Partial<Record<FailureKind, string>> = {
  'not-found': 'it was not found. Check its name, and that these credentials may see it.',
  redirected: 'the server redirects elsewhere, and the token does not follow. Use the new address.',
  'name-clash': 'one ref cannot be a folder of another, as "ci" and "ci/x". Choose another name.',
  'not-atomic': 'the server cannot move several refs at once. Run once for each ref.',
  rule: 'a rule or hook on the server refuses it. Change the rule, the ref or the note.',
  untrusted: 'git does not trust it. Give git its certificate or host key, or mark it safe.',
}

/** One remote's failures: which are retried, and how the others are told. */
export class Endpoint {
  readonly clock: Clock
  readonly log: (line: string) => void

  constructor(private readonly options: EndpointOptions) {
    this.clock = options.clock
    this.log = options.log
  }

  /** Retries until the time is up. Refusals that have a fallback are left to the caller. */
  async read<T>(attempt: () => Promise<T>): Promise<T> {
    let last: Failure | undefined
    try {
      for (let failures = 1, unknown = 0; ; failures++) {
        try {
          return await attempt()
        } catch (error) {
          if (!(error instanceof TransportError) || error.failure.kind.endsWith('-refused'))
            throw error
          last = error.failure
        }
        if (isPermanent(last) || (last.kind === 'unknown' && ++unknown >= MAX_UNKNOWN_FAILURES)) {
          throw this.explain(last, 'read', `read from ${this.options.name}`)
        }
        this.log(`Reading from ${this.options.name} failed and will be retried: ${last.detail}`)
        await backOff(this.clock, failures)
      }
    } catch (error) {
      if (!hasCode(error, 'timeout')) throw error
      const { name } = this.options
      throw withRemark(
        error,
        last ? `${name} last said: ${last.detail}` : `${name} did not answer.`,
      )
    }
  }

  cannotPush(refs: readonly string[], failure: Failure): NotesError {
    return this.explain(failure, 'write', `push ${refs.join(', ')} to ${this.options.name}`)
  }

  private explain({ kind, detail }: Failure, access: 'read' | 'write', action: string): NotesError {
    const cause = kind === 'denied' ? this.options.accessRemedy[access] : REMEDIES[kind]
    return new NotesError(
      kind === 'denied' && access === 'write' ? 'denied' : 'remote',
      `Cannot ${action}: ${cause ?? 'git keeps failing.'}\n${detail}`,
    )
  }
}
