// Only this file interprets the REST client's errors and the server's messages in them.

import { messageOf } from '../base/errors.js'
import type { ApiFailure, ApiFailureKind } from './api-error.js'

/** When a rate limit does not say how long it lasts, GitHub asks clients to wait a minute. */
const DEFAULT_RATE_LIMIT_WAIT = 60_000
const LONGEST_REASON = 300
const MISSING_PERMISSION =
  /not accessible by|permission|scope|(?:push|write) access|^forbidden$|^$/i

type Headers = Record<string, string | undefined>

interface ClientError {
  status?: number
  /** The response is missing if the server did not answer. */
  response?: { headers?: Headers }
  /**
   * Set for a failed GraphQL request. The server answers that with HTTP 200, so Octokit's error has
   * `errors` and `headers` instead of `status`.
   */
  errors?: unknown[]
  headers?: Headers
}

export interface TimedFailure extends ApiFailure {
  /** For a rate limit, the milliseconds until the limit ends. It is 0 for any other failure. */
  wait: number
}

export function failureOf(error: unknown, now: number): TimedFailure {
  const { status = 200, response, errors, headers = response?.headers ?? {} } = error as ClientError
  const reason = messageOf(error).replace(/\s+/g, ' ').trim().slice(0, LONGEST_REASON)
  if (!response)
    return {
      kind: isUntrusted(error) ? 'untrusted' : 'no-answer',
      status: undefined,
      reason,
      wait: 0,
    }
  const mayBeLimit = status === 403 || status === 429 || errors !== undefined
  const wait = mayBeLimit ? rateLimitWait({ status, reason, headers }, now) : undefined
  return {
    kind: wait === undefined ? kindOf(status, reason) : 'rate-limit',
    status,
    reason,
    wait: wait ?? 0,
  }
}

/** Returns the HTTP status in an Octokit error, so that a caller can accept a 404, for example. */
export function statusOf(error: unknown): number | undefined {
  const { status, response } = error as ClientError
  return response && status
}

function kindOf(status: number, reason: string): ApiFailureKind {
  if (status >= 500 || status === 408) return 'server-error'
  if (status === 401) return 'bad-token'
  if (status === 404) return 'not-found'
  if (/\b(?:is|been) locked|locked (?:issue|conversation)|lock prevents/i.test(reason))
    return 'locked'
  if (status !== 403) return 'invalid'
  return MISSING_PERMISSION.test(reason) ? 'no-permission' : 'forbidden'
}

function rateLimitWait(
  { status, reason, headers }: { status: number; reason: string; headers: Headers },
  now: number,
): number | undefined {
  const {
    'retry-after': after,
    'x-ratelimit-remaining': left,
    'x-ratelimit-reset': reset,
  } = headers
  if (after !== undefined) return Math.max(retryAfter(after, now), 1000)
  if (left === '0' && Number(reset) > 0) return Math.max(Number(reset) * 1000 - now, 1000)
  return status === 429 || /rate limit|abuse detection/i.test(reason)
    ? DEFAULT_RATE_LIMIT_WAIT
    : undefined
}

/**
 * Returns the wait in milliseconds. `Retry-After` holds seconds or a date: GitHub sends seconds,
 * but a proxy in front of it may send a date.
 */
function retryAfter(header: string, now: number): number {
  const wait = /^[\d.\s]*$/.test(header) ? Number(header) * 1000 : Date.parse(header) - now
  return Number.isNaN(wait) ? DEFAULT_RATE_LIMIT_WAIT : wait
}

function isUntrusted(error: unknown): boolean {
  const { code, cause } = error as { code?: unknown; cause?: unknown }
  if (typeof code === 'string' && /CERT|UNABLE_TO_VERIFY/.test(code)) return true
  return typeof cause === 'object' && cause !== null && isUntrusted(cause)
}

/** Returns the part of an error message that tells what the server said and what to do about it. */
export function explainFailure(
  { kind, status, reason, wait }: TimedFailure,
  { url, permission }: { url: string; permission: string },
): string {
  const said = `HTTP ${status ?? 0}, ${reason.replace(/\.$/, '')}.`
  switch (kind) {
    case 'no-answer':
      return `${url} did not answer: ${reason}. Check GITHUB_API_URL and https_proxy, or run the job again later.`
    case 'untrusted':
      return (
        `Node does not trust the certificate of ${url}: ${reason}. It does not read ` +
        "git's settings; name the file of your certificate authority in NODE_EXTRA_CA_CERTS."
      )
    case 'server-error':
      return `${said} Run the job again later.`
    case 'rate-limit':
      return `${said} The rate limit ends in ${Math.ceil(wait / 1000)} s. Run the job again then.`
    case 'bad-token':
      return `${said} Check that the token is right, and has not expired.`
    case 'no-permission':
      return `${said} Check that the job's permissions include "${permission}".`
    case 'not-found':
      return `${said} Check that it exists, and that the token may see it.`
    case 'locked':
    case 'forbidden':
    case 'invalid':
      return said
  }
}
