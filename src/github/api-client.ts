// This file decides how long every API request may take, and when it is tried again.

import { getOctokit } from '@actions/github'
import { backOff, NewTokenGrace, type TimerClock } from '../base/clock.js'
import { NotesError } from '../base/errors.js'
import { ApiError } from './api-error.js'
import { explainFailure, failureOf, type TimedFailure } from './api-failures.js'
import { isGiteaApi } from './gitea/detect.js'
import { refuseWhatGiteaLacks, translated } from './gitea/translation.js'

/** Later versions of the API drop `merge_commit_sha`, which we need. */
const API_VERSION = '2022-11-28'

/**
 * The limits on an API call's time, in milliseconds, and on its retries. For comparison with
 * `requestLimit`, GitHub itself ends a request after ten seconds.
 */
const PATIENCE = {
  full: { requestLimit: 15_000, mostFailures: 5, mostStalls: 3, longestWait: Infinity },
  brief: { requestLimit: 5000, mostFailures: 3, mostStalls: 1, longestWait: 60_000 },
}

export type Octokit = ReturnType<typeof getOctokit>

export interface ApiOptions {
  url: string
  token: string
  /** The repository is given as `owner/name`. */
  repository: string
  clock: TimerClock
  signal: AbortSignal
  /** True if GitHub gives this run a read-only token, so that a 403 is expected and not retried. */
  isReadOnly: boolean
}

export interface Call {
  /** Says what the call does, for the error message. "set a status" gives "Cannot set a status". */
  action: string
  /**
   * The token permission that the call needs, such as "statuses: write". The error message names it
   * if the server says that a permission is missing.
   */
  permission: string
  /**
   * True if the caller expects that the server may answer 401, 403 or 404. Otherwise such an answer
   * is retried for a while, because the server may not know a newly issued token yet.
   */
  mayBeRefused?: boolean
  /** Choose "brief", with fewer and shorter tries, if the run can do without the answer. */
  patience?: keyof typeof PATIENCE
}

/**
 * A function that makes one or more API requests. If a request fails and is worth retrying, the
 * whole function runs again after a wait. So it never acts on data that it read before the wait.
 */
export type Requests<T> = (client: Octokit, attempt: { isRetry: boolean }) => Promise<T>

export class ApiClient {
  private readonly newToken: NewTokenGrace

  constructor(private readonly options: ApiOptions) {
    if (options.token === '')
      throw new NotesError('bad-input', 'This needs GitHub\'s API. Set the "token" input.')
    this.newToken = new NewTokenGrace(options.clock)
  }

  /** Runs the requests, with retries. Throws an `ApiError` once another try cannot help. */
  async call<T>(call: Call, requests: Requests<T>): Promise<T> {
    const { clock, signal, repository, url } = this.options
    const { requestLimit, mostFailures, mostStalls, longestWait } =
      PATIENCE[call.patience ?? 'full']
    let failures = 0
    let stalls = 0
    const client = this.connect(requestLimit, () => stalls++)

    const waitOut = async (failure: TimedFailure): Promise<boolean> => {
      if (failure.kind === 'rate-limit') {
        if (failure.wait >= clock.remaining() || failure.wait > longestWait) return false
        await clock.sleep(failure.wait)
        return true
      }
      if (failure.kind !== 'no-answer' && failure.kind !== 'server-error')
        return this.mayBeNewToken(failure, call) && this.newToken.wait()
      if (++failures >= mostFailures || stalls >= mostStalls) return false
      await backOff(clock, failures)
      return true
    }

    for (let isRetry = false; ; isRetry = true) {
      try {
        return await requests(client, { isRetry })
      } catch (error) {
        signal.throwIfAborted()
        if (error instanceof NotesError) throw error
        const failure = failureOf(error, clock.now())
        if (await waitOut(failure)) continue
        const cause = explainFailure(failure, { url, permission: call.permission })
        throw new ApiError(`Cannot ${call.action} in ${repository}: ${cause}`, failure)
      }
    }
  }

  private mayBeNewToken({ kind }: TimedFailure, { mayBeRefused }: Call): boolean {
    if (mayBeRefused) return false
    if (kind === 'no-permission' || kind === 'forbidden') return !this.options.isReadOnly
    return kind === 'bad-token' || kind === 'not-found'
  }

  private connect(requestLimit: number, onStall: () => void): Octokit {
    const { url, token } = this.options
    const client = getOctokit(token, { baseUrl: url })
    const isGitea = isGiteaApi(url)
    client.hook.before('request', (request) => {
      // The server supplies the URL of a list's next page, and the token must not go to another
      // host.
      if (new URL(request.url, url).origin !== new URL(url).origin) {
        throw new NotesError(
          'remote',
          `The API points to ${request.url}, where the token may not go. Check GITHUB_API_URL.`,
        )
      }
      request.headers['x-github-api-version'] = API_VERSION
      // Prefer Octokit's `fetch` to the global one, because Octokit's uses the runner's HTTP proxy.
      const send = (request.request.fetch ?? fetch) as typeof fetch
      const limited = this.withTimeLimit(send, requestLimit, onStall)
      if (isGitea) refuseWhatGiteaLacks(request.url)
      request.request = { ...request.request, fetch: isGitea ? translated(limited) : limited }
    })
    return client
  }

  private withTimeLimit(send: typeof fetch, limit: number, onStall: () => void): typeof fetch {
    const { clock, signal } = this.options
    return async (address, init) => {
      const stall = new AbortController()
      const cancel = clock.after(limit, () => {
        onStall()
        stall.abort(new Error(`it took more than ${limit / 1000} s`))
      })
      try {
        const response = await send(address, {
          ...init,
          signal: AbortSignal.any([signal, stall.signal]),
        })
        // Read the body here, because Octokit would treat a stalled or broken body as an empty one.
        const body = await response.arrayBuffer()
        const { status, statusText, headers } = response
        if (response.ok && headers.get('content-type')?.startsWith('text/html'))
          throw new Error('a web page came in place of JSON')
        return new Response(body.byteLength > 0 ? body : null, {
          status,
          statusText,
          headers: [...headers],
        })
      } finally {
        cancel()
      }
    }
  }
}
