import type { Failure, FailureKind } from './failures.js'

/** What git printed about a transfer that failed. */
export interface Complaint {
  stderr: string
  /** For a push, the server's reason for rejecting each of our refs. */
  rejections?: readonly { ref: string; reason: string }[]
  /**
   * The remote's URL or path. It may hold any words, so it is removed before the message is
   * classified.
   */
  url?: string | undefined
}

type Wordings = readonly (readonly [FailureKind, RegExp])[]

// The tables below map git's messages to kinds of failure. Names of refs, paths and hosts are
// replaced with `<name>` first, and each pattern is a phrase, so no name can match by chance. The
// first match wins, so a specific pattern stands before a general one that it resembles.

/**
 * Server messages that name the real cause of a failed push. They are checked first, since the rest
 * of git's output would suggest a plain refusal, or that someone else pushed first.
 */
const PARTICULARS: Wordings = [
  ['too-many-refs', /(?:pushes that|can ?not) update more than \d/i],
  ['name-clash', /^(?:remote: error: .*|.* )?<name> exists; cannot create/m],
  ['name-clash', /^remote: error: cannot process <name> and <name>/m],
  ['denied', /^remote: error: .*cannot lock ref .*: (?:Permission denied|Read-only file)/m],
]

const REASONS: Wordings = [
  ['transient', /Unable to determine if workflow can be/],
  ['name-clash', /refname conflict/],
  ['denied', /^permission denied|prohibited by Gerrit/im],
  ['rule', /hook declined|rule violations|push declined|hidden ref|funny ref|refusing to allow/],
  ['rule', /shallow update not allowed|deletion prohibited|not support deleting refs/],
  ['race', /fetch first|non-fast.forward|stale info|cannot lock ref|failed to update refs?/],
  ['race', /incorrect old value|reference (?:already exists|does not exist|is missing)/],
  ['race', /unable to resolve reference|atomic transaction failed|failed to (?:lock|delete)/],
  ['race', /lock error|transaction aborted|invalid old id|^already exists/m],
]

/** Matches a failure to write on this machine, which git prints without `remote:`. */
const UNWRITABLE =
  /^(?:error|fatal): (?!remote |unable to access|.*unable to update url).*(?:insufficient permission|: (?:Permission denied|Read-only file system|No space left on device|Disk quota exceeded)$)/m

const LINES: Wordings = [
  ['want-refused', /not our ref|unadvertised object|\bwant \w+ not valid/],
  [
    'filter-refused',
    /filter <name> not supported|tree filter allows|not send all necessary objects/,
  ],
  ['not-atomic', /does not support --atomic/],
  ['transient', /(?:CONNECT tunnel failed, response|Received HTTP code) (?:408|429|5\d\d)/],
  ['proxy', /(?:CONNECT tunnel failed, response|Received HTTP code) 4\d\d/],
  ['denied', / DENIED by |access denied or repository not exported|service not enabled/],
  ['denied', /Permission to .* denied|Write access to repository|Permission denied \(/],
  ['denied', /key you are authenticating with has been marked as read only/],
  ['denied', /remote: .*insufficient permission|unable to create temporary object directory/],
  ['not-found', /repository not found|not appear to be a git repo|is this a git repository/i],
  ['untrusted', /certificate (?:problem|verif|subject name|file)|SSL CA cert/],
  ['untrusted', /Host key verification failed|dubious ownership/],
  ['unsupported', /Unable to find remote helper|is not a git command|transport <name> not allowed/],
  ['unsupported', /protocol <name> is not supported|cannot run ssh/],
  ['rule', /rule violations|exceeds maximum allowed/],
  ['unwritable', UNWRITABLE],
  // Our own git could not build the pack. The server's hanging up is only a consequence of that.
  ['unknown', /^fatal: (?:bad (?:tree )?object|unable to read) [0-9a-f]{40}/m],
  ['unreachable', /(?:Failed|unable|n't) (?:to )?connect to|Connection refused|No route to host/],
  ['unreachable', /Could not resolve (?:host|proxy)|unable to look up|wrong version number/],
  ['unreachable', /Network is unreachable|Host is down/],
  ['transient', /Proxy CONNECT aborted|GnuTLS (?:recv|send) error|HTTP2 framing layer/],
  ['transient', /Internal Server Error|error in commit_refs|secondary rate limit/],
  ['transient', /failed to report status|expecting report|hung up|unexpected disconnect|early EOF/],
  ['transient', /RPC failed|Empty reply|connection (?:reset|closed|was|died)|timed out|too slow/i],
  ['transient', /transfer closed|Recv failure|Send failure|Broken pipe|Unable to create <name>/],
  ['transient', /TLS connect|TLS packet|OpenSSL SSL_|handshake\(\) failed|not closed cleanly/],
  ['transient', /bytes of (?:body|length header)|expected response end|expected flush/],
]

/**
 * Matches the reason given for a ref that failed only because another ref of an atomic push did.
 */
const NO_REASON = /^atomic push fail\w+$/
/** Matches the reason given for a ref that the server said nothing about. */
const NO_REPORT = /failed to report status|expecting report/

const NOISE =
  /^(?:$|remote:$|hint:|To |From |Done$|error: failed to push some|\d\d:\d\d:\d\d\.\d{6} )/
const PROGRESS = /\d+% \(\d|^(?:remote: )?(?:Enumerating objects|Total \d|Delta compression)/
const MOST_LINES = 30

export function classify({ stderr, rejections = [], url }: Complaint): Failure {
  const lines = tidy(stderr)
  const said = withoutNames(lines.join('\n'), url)
  const explained = rejections.filter(({ reason }) => !NO_REASON.test(reason))
  const reasons = withoutNames(explained.map(({ reason }) => reason).join('\n'), url)
  const status = httpStatus(said)
  const kind =
    firstMatch(PARTICULARS, `${reasons}\n${said}`) ??
    firstMatch(REASONS, reasons) ??
    (status === undefined ? firstMatch(LINES, said) : kindOfStatus(status, said)) ??
    'unknown'
  // A dropped connection is blamed on `--filter`, not on the network, if git has also warned
  // "filtering not recognized". Git may send the filter despite that warning, and some servers then
  // hang up.
  const mayBeFilter = kind === 'transient' && said.includes('filtering not recognized')
  const shown = (explained.length > 0 ? explained : rejections).map(
    ({ ref, reason }) => `${ref}: ${reason}`,
  )
  return {
    kind: mayBeFilter ? 'filter-refused' : kind,
    detail: abridged([...lines, ...shown]).join('\n') || 'git gave no reason',
    status,
    isAnswer:
      status === undefined ? rejections.length > 0 && !NO_REPORT.test(reasons) : status < 500,
  }
}

export function isUnwritable(stderr: string): boolean {
  return UNWRITABLE.test(withoutNames(stderr))
}

export function lacksShallowFetches({ detail }: Failure): boolean {
  return /^fatal: .* does not support shallow /m.test(withoutNames(detail))
}

export function withoutCredentials(text: string): string {
  return text.replace(/(\w+:\/\/)[^/\s]+@/g, '$1')
}

function firstMatch(wordings: Wordings, text: string): FailureKind | undefined {
  return wordings.find(([, wording]) => wording.test(text))?.[0]
}

function httpStatus(said: string): number | undefined {
  const [, status] =
    /^(?:error|fatal): .*(?:returned error:|; HTTP) ([3-5]\d\d)\b/m.exec(said) ?? []
  if (status !== undefined) return Number(status)
  if (/^fatal: repository <name> not found/m.test(said)) return 404
  const isUnauthorized =
    /^fatal: (?:could not read (?:Username|Password)|unable to get password|Authentication failed)/m
  return isUnauthorized.test(said) ? 401 : undefined
}

function kindOfStatus(status: number, said: string): FailureKind | undefined {
  if (status >= 500 || status === 408 || status === 429) return 'transient'
  if (status === 403 && /(?:secondary|exceeded a) rate limit/i.test(said)) return 'transient'
  if (status < 400) return 'redirected'
  if (status === 401 || status === 403) return 'denied'
  if (status === 404) return 'not-found'
  if (status === 407) return 'proxy'
  return [400, 413, 422].includes(status) ? 'rule' : undefined
}

function withoutNames(text: string, url = ''): string {
  // Names of refs, hosts and paths are masked, so that no word in them is taken for part of git's
  // message. A path with spaces would escape the patterns below, so it is masked first. It is
  // matched without the URL's host, as a server's message repeats only the path.
  const path = /\/[^/]*\s.*/.exec(url)?.[0]
  return (path === undefined ? text : text.replaceAll(path, '/'))
    .replace(/\S*refs\/\S*?(?=:?(?:\s|$))/g, '<name>')
    .replace(/(?<=^|[\s(=])'.*?'(?=$|[\s:,.;)])/gm, '<name>')
    .replace(/[^\s:]*[/\\][^\s:]*/g, '<name>')
}

/** Drops progress, advice, traces and any credentials in a URL. */
function tidy(output: string): string[] {
  const lines = output.split(/[\r\n]+/).map((line) => withoutCredentials(line.trim()))
  return [...new Set(lines.filter((line) => !NOISE.test(line) && !PROGRESS.test(line)))]
}

/**
 * Shortens a long message to its start and its end, since a server's hook may give its reason in
 * either place.
 */
function abridged(lines: readonly string[]): readonly string[] {
  const half = MOST_LINES / 2
  return lines.length > MOST_LINES + 1
    ? [...lines.slice(0, half), `(${lines.length - MOST_LINES} more lines)`, ...lines.slice(-half)]
    : lines
}
