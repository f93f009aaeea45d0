import { NotesError } from '../../notes/errors.js'

/** What git's wording suggests. Whether a push landed or lost is decided by looking at the remote. */
export type FailureKind =
  | 'race'
  | 'transient'
  | 'unknown'
  | 'want-refused'
  | 'filter-refused'
  | 'denied'
  | 'not-found'
  | 'redirected'
  | 'name-clash'
  | 'not-atomic'
  | 'rule'
  | 'untrusted'

export interface Failure {
  kind: FailureKind
  /** What git and the server said. */
  detail: string
}

/** The first match wins, so look-alikes stand before what they resemble. */
const WORDINGS: [FailureKind, RegExp][] = [
  ['transient', /Unable to determine if workflow can be|(?:secondary|exceeded a) rate limit/i],
  ['name-clash', /exists; cannot create|refname conflict|cannot process '.*' and '.*' at the same/],
  ['not-atomic', /does not support --atomic/],
  ['rule', /hook declined|GH0\d\d|rule violations|push declined|hidden ref|funny ref/],
  [
    'rule',
    /shallow update not allowed|refusing to allow|deletion prohibited|exceeds maximum allowed/,
  ],
  ['rule', /(?:returned error:|HTTP) 4(?:00|13|22)\b/],
  [
    'denied',
    /(?:returned error:|HTTP) 40[13]\b|Permission to .* denied|Write access to repository/,
  ],
  ['denied', /could not read (?:Username|Password)|Authentication failed|Permission denied \(/],
  ['denied', /insufficient permission|unable to create temporary object directory/],
  [
    'not-found',
    /(?:returned error:|HTTP) 404\b|repository .*not found|not appear to be a git repo/i,
  ],
  ['redirected', /(?:returned error:|HTTP) 30\d\b/],
  ['untrusted', /certificate (?:problem|verif)|Host key verification failed|dubious ownership/],
  ['want-refused', /not our ref|unadvertised object/],
  ['filter-refused', /filter '.*' not supported|tree filter allows/],
  ['race', /fetch first|non-fast.forward|stale info|cannot lock ref|failed to update refs?/],
  ['race', /incorrect old value|reference (?:already exists|does not exist|is missing)/],
  ['race', /unable to resolve reference|atomic transaction failed|failed to (?:lock|delete)/],
  ['transient', /(?:returned error:|HTTP) (?:408|429|5\d\d)\b|Internal Server Error|commit_refs/],
  ['transient', /failed to report status|expecting report|hung up|unexpected disconnect|early EOF/],
  ['transient', /RPC failed|Empty reply|[Cc]onnection|connect to|resolve host|timed out|too slow/],
  ['transient', /transfer closed|Recv failure|Send failure|TLS|SSL_|Unable to create .*\.lock/],
  ['transient', /bytes of (?:body|length header)|expected response end|expected flush/],
]

const PASSING = new Set<FailureKind>(['race', 'transient', 'unknown'])

export function classify(output: string): Failure {
  const detail = tidy(output)
  const kind = WORDINGS.find(([, wording]) => wording.test(detail))?.[0] ?? 'unknown'
  return { kind, detail: detail || 'git gave no reason' }
}

export function isPermanent({ kind }: Failure): boolean {
  return !PASSING.has(kind)
}

/** Drops progress, advice and any credentials in a URL. */
function tidy(output: string): string {
  const lines = output
    .split(/[\r\n]+/)
    .map((line) => line.trim().replace(/(\w+:\/\/)[^/@\s]+@/g, '$1'))
    .filter(
      (line) => !/^(?:$|remote:$|hint:|To |Done$|error: failed to push some)|\d+% \(\d/.test(line),
    )
  return [...new Set(lines)].slice(-30).join('\n')
}

export class TransportError extends NotesError {
  constructor(readonly failure: Failure) {
    super('remote', failure.detail)
  }
}
