// This file translates requests for GitHub's API into Gitea's, and gives the answers GitHub's form.

import { NotesError } from '../../base/errors.js'
import type { RawPull } from '../pull-request.js'

/** Gitea lists at most this many items on a page, unless its operator has changed the limit. */
const PAGE_SIZE = '50'

type Get = (url: URL) => Promise<Response>
type Translation = (url: URL, get: Get) => Promise<unknown>

/** A GET request is translated if the end of its path matches one of these patterns. */
const TRANSLATIONS: [RegExp, Translation][] = [
  [/\/commits\/\w+\/pulls$/, pullsOfCommit],
  [/\/commits\/\w+\/statuses$/, statuses],
  [/\/pulls\/\d+\/commits$/, commitsOfPull],
  [/\/pulls\/\d+$/, async (url, get) => withLastHead(await read(url, get), url, get)],
  [/\/repos\/[^/]+\/[^/]+\/pulls$/, pulls],
  [/\/collaborators\/[^/]+\/permission$/, permission],
]

/**
 * Thrown when Gitea answers with an HTTP error. `translated` catches it, and hands the response to
 * Octokit unchanged.
 */
class Refusal extends Error {
  constructor(readonly response: Response) {
    super(`HTTP ${response.status}`)
  }
}

export function translated(send: typeof fetch): typeof fetch {
  return async (address, init) => {
    const url = new URL(address instanceof Request ? address.url : address)
    const [, translation] = TRANSLATIONS.find(([path]) => path.test(url.pathname)) ?? []
    if (init?.method !== 'GET' || !translation) return send(address, init)
    try {
      return Response.json(await translation(url, (other) => send(other.href, init)))
    } catch (error) {
      if (error instanceof Refusal) return error.response
      throw error
    }
  }
}

/**
 * Fails at once for an endpoint that Gitea lacks. Gitea would answer 404, and the client would
 * retry that for a while, in case the token is too new for the server to know.
 */
export function refuseWhatGiteaLacks(route: string): void {
  if (/\/commits\/[^/]+\/comments(?:\?|$)/.test(route)) {
    throw new NotesError(
      'remote',
      "This server has no comments on commits. It shows the notes of refs/notes/commits on the commit's page.",
    )
  }
}

/**
 * Returns the pull request that was merged as this commit. Unlike GitHub, Gitea finds a pull
 * request only by its merge commit, its squash or its last rebased commit.
 */
async function pullsOfCommit(url: URL, get: Get): Promise<RawPull[]> {
  const response = await get(new URL('pull', url))
  if (response.status === 404) return []
  return [await withLastHead(await bodyOf(response), url, get)]
}

async function statuses(url: URL, get: Get): Promise<object[]> {
  url.searchParams.set('sort', 'highestindex')
  const listed = await readPages<{ status: string }>(url, get, perPage(url))
  return listed.map((one) => ({ ...one, state: one.status }))
}

async function commitsOfPull(url: URL, get: Get): Promise<object[]> {
  for (const costly of ['files', 'stat', 'verification']) url.searchParams.set(costly, 'false')
  return (await readPages<object>(url, get)).reverse()
}

/**
 * Lists pull requests. Gitea ignores the `head` and `base` parameters, so we filter the list here.
 */
async function pulls(url: URL, get: Get): Promise<RawPull[]> {
  const query = url.searchParams
  const [head, base] = [query.get('head'), query.get('base')]
  if (query.get('sort') === 'updated') query.set('sort', 'recentupdate')
  // The list of closed pull requests can be very long, so only the latest are searched.
  const most = query.get('state') === 'open' ? Infinity : perPage(url)
  const found: RawPull[] = []
  for (const pull of await readPages<RawPull>(url, get, most)) {
    const [owner = ''] = pull.head.repo?.full_name?.split('/') ?? []
    const isFromHead = head === null || head === `${owner}:${pull.head.ref ?? ''}`
    if (isFromHead && (base === null || base === pull.base?.ref))
      found.push(await withLastHead(pull, url, get))
  }
  return found
}

async function permission(url: URL, get: Get): Promise<object> {
  const { permission } = await read<{ permission: string }>(url, get)
  return { permission: permission === 'owner' ? 'admin' : permission }
}

/**
 * Corrects `head.sha` of a closed pull request to the commit that it had when it was closed. Gitea
 * reports the branch's present tip there, even after later pushes.
 */
async function withLastHead(pull: RawPull, url: URL, get: Get): Promise<RawPull> {
  if (!pull.closed_at) return pull
  const [repository = ''] = /^.*?\/api\/v1\/repos\/[^/]+\/[^/]+/.exec(url.href) ?? []
  const response = await get(new URL(`${repository}/git/refs/pull/${pull.number}/head`))
  if (response.status === 403 || response.status === 404) return pull
  const [ref] = await bodyOf<{ object: { sha: string } }[]>(response)
  return { ...pull, head: { ...pull.head, sha: ref?.object.sha ?? pull.head.sha } }
}

function perPage(url: URL): number {
  return Number(url.searchParams.get('per_page') ?? PAGE_SIZE)
}

async function readPages<T>(url: URL, get: Get, most = Infinity): Promise<T[]> {
  const items: T[] = []
  url.searchParams.set('limit', PAGE_SIZE)
  for (let page = 1; items.length < most; page++) {
    url.searchParams.set('page', String(page))
    const response = await get(url)
    items.push(...(await bodyOf<T[]>(response)))
    if (!response.headers.get('link')?.includes('rel="next"')) break
  }
  return items
}

async function read<T>(url: URL, get: Get): Promise<T> {
  return bodyOf(await get(url))
}

async function bodyOf<T>(response: Response): Promise<T> {
  if (!response.ok) throw new Refusal(response)
  return (await response.json()) as T
}
