import type { components } from '@octokit/openapi-types'
import type { Exchange, Reply } from './git-server.js'
import type { Repo } from './repo.js'

type Schemas = components['schemas']
/** Any part of a published schema: a name or type that GitHub does not have fails to compile. */
type PartOf<T> = T extends object ? { [Key in keyof T]?: PartOf<T[Key]> } : T
type User = PartOf<Schemas['simple-user']>
type Comment = PartOf<Schemas['issue-comment']> & { id: number; body: string }
type ReviewComment = PartOf<Schemas['pull-request-review-comment']> & { id: number; body: string }

type CommitComment = PartOf<Schemas['commit-comment']> & { id: number; body: string }
type Status = PartOf<Schemas['status']> & { sha: string }

export interface Pull {
  number: number
  head: string
  base: string
  baseRef?: string
  /** `owner:branch`. */
  label?: string
  /** `owner/name` of the fork that has its branch. */
  fork?: string
  /** The commits that landed, oldest first. */
  landed?: string[]
}

/** A move of a pull request's branch. Without `before` it was created, and without `after` deleted. */
export interface Push {
  pull: number
  before?: string
  after?: string
  /** In seconds. */
  time: number
}

const LEVELS = ['read', 'triage', 'write', 'maintain', 'admin']
const FOLDED = ['read', 'read', 'write', 'write', 'admin']

/** The REST endpoints that the product calls, answered from a real repository. */
export class FakeGitHub {
  pulls: Pull[] = []
  /** A role, or a custom role and the one it is built on. */
  roles: Record<string, string | { name: string; base: string }> = {}
  comments: Comment[] = []
  reviewComments: ReviewComment[] = []
  commitComments: CommitComment[] = []
  /** Oldest first. */
  statuses: Status[] = []
  reactions: string[] = []
  /** What the activity endpoint lists, oldest first. A number is the HTTP status that it fails with. */
  pushes: Push[] | number = []
  /** Whose token it is. */
  self: User = { login: 'github-actions[bot]', id: 41898282, type: 'Bot' }
  mayWrite = true
  private nextId = 9000
  private readonly statusTimes = new WeakMap<Status, string>()

  constructor(private readonly origin: Repo) {}

  readonly handle = ({ method, url, body, headers }: Exchange): Reply => {
    const address = new URL(url, `http://${headers.host}`)
    const route = `${method} ${decodeURIComponent(address.pathname).replace(/^\/api(\/repos\/octo\/app)?/, '')}`
    const [, key = ''] =
      /\/(?:pulls|issues|commits|collaborators|comments|statuses)\/(?!comments)([^/]+)/.exec(
        route,
      ) ?? []
    const sent = body.length > 0 ? JSON.parse(body.toString()) : {}
    const is = (pattern: string) => new RegExp(`^${pattern.replaceAll('*', '[^/]+')}$`).test(route)
    const pull = this.pulls.find(({ number }) => number === Number(key))
    // GraphQL leaves out the ending of an app's name.
    if (is('POST /graphql'))
      return json({ data: { viewer: { login: this.self.login?.replace('[bot]', '') } } })
    if (method !== 'GET' && !this.mayWrite)
      return problem(403, 'Resource not accessible by integration')
    if (sent.body?.length > 65_536)
      return problem(422, 'Body is too long (maximum is 65536 characters)')

    if (is('GET /user'))
      return this.self.type === 'User'
        ? json(this.self)
        : problem(403, 'Resource not accessible by integration')
    if (is('GET /pulls')) {
      const from = this.pulls.filter(({ label }) => label === address.searchParams.get('head'))
      return page(
        from.map((one) => this.describe(one)),
        address,
      )
    }
    if (is('GET /pulls/*') && pull) return json(this.describe(pull))
    if (is('GET /pulls/*/commits') && pull) return page(this.commitsOf(pull).slice(0, 250), address)
    if (is('GET /commits/*/pulls')) {
      return page(
        this.pulls.filter(({ landed }) => landed?.includes(key)).map((one) => this.describe(one)),
        address,
      )
    }
    if (is('GET (/repos/*/*)?/activity')) return this.activity(address)
    if (is('GET /collaborators/*/permission')) return json(this.permissionOf(key))
    if (is('POST /(issues|pulls)/comments/*/reactions')) {
      this.reactions.push(sent.content)
      return json(
        { id: this.nextId++, content: sent.content, user: this.self } satisfies PartOf<
          Schemas['reaction']
        >,
        201,
      )
    }
    if (is('GET /issues/*/comments')) return page(this.comments, address)
    if (is('GET /pulls/*/comments')) return page(this.reviewComments, address)
    const created = { id: this.nextId++, body: sent.body, user: this.self }
    if (is('POST /issues/*/comments'))
      return json(this.comments[this.comments.push(created) - 1], 201)
    if (is('POST /pulls/*/comments/*/replies')) {
      this.reviewComments.push({ ...created, in_reply_to_id: Number(route.split('/').at(-2)) })
      return json(created, 201)
    }
    if (is('GET /commits/*/comments'))
      return page(
        this.commitComments.filter(({ commit_id }) => commit_id === key),
        address,
      )
    if (is('POST /(commits/*/comments|statuses/*)') && !this.origin.tip(`${key}^{commit}`))
      return problem(422, `No commit found for SHA: ${key}`)
    if (is('POST /commits/*/comments')) {
      this.commitComments.push({ ...created, commit_id: key })
      return json(created, 201)
    }
    if (is('GET /commits/*/statuses')) return page(this.statusesOf(key), address)
    if (is('POST /statuses/*')) return this.addStatus({ ...sent, sha: key })
    const all = [this.comments, this.reviewComments, this.commitComments]
    const edited = all.flat().find(({ id }) => id === Number(key))
    if (is('PATCH (/issues|/pulls)?/comments/*') && edited)
      return json(Object.assign(edited, { body: sent.body }))
    if (is('DELETE (/issues|/pulls)?/comments/*') && edited) {
      const list = all.find((one) => one.some(({ id }) => id === edited.id)) ?? []
      list.splice(
        list.findIndex(({ id }) => id === edited.id),
        1,
      )
      return { status: 204, headers: {}, body: '' }
    }
    return problem(404, 'Not Found')
  }

  private activity(address: URL): Reply {
    if (typeof this.pushes === 'number') return problem(this.pushes, 'No activity here')
    const ref = address.searchParams.get('ref')?.replace(/^(?:refs\/heads\/)?/, 'refs/heads/')
    const asked = this.pulls.filter((pull) => {
      const { head } = this.describe(pull)
      const path = `/api/repos/${head.repo.full_name}/activity`
      return address.pathname === path && ref === `refs/heads/${head.ref}`
    })
    const zeros = '0'.repeat(asked[0]?.head.length ?? 0)
    const listed = this.pushes
      .filter(({ pull }) => asked.some(({ number }) => number === pull))
      .map(({ before = zeros, after = zeros, time }): PartOf<Schemas['activity']> => {
        return { ref, before, after, timestamp: new Date(time * 1000).toISOString() }
      })
    return page(listed.reverse(), address)
  }

  /** Newest first. */
  private statusesOf(commit: string): Status[] {
    return this.statuses
      .map((status, id) => ({ ...status, id, created_at: this.statusTimes.get(status) }))
      .filter(({ sha }) => sha === commit)
      .reverse()
  }

  private addStatus(status: Status): Reply {
    const description = status.description ?? ''
    if ([...description].length > 140)
      return problem(422, 'description is too long (maximum is 140 characters)')
    if (/[\u{10000}-\u{10ffff}]/u.test(description))
      return problem(422, "description doesn't accept 4-byte Unicode")
    this.statuses.push(status)
    this.statusTimes.set(status, new Date().toISOString().replace(/\.\d+/, ''))
    return json(status, 201)
  }

  describe({ number, head, base, baseRef = 'main', label, fork, landed }: Pull) {
    const repo = { full_name: 'octo/app' }
    return {
      number,
      state: landed ? 'closed' : 'open',
      merged: landed !== undefined,
      merged_at: landed ? '2026-01-01T00:00:00Z' : null,
      merge_commit_sha: landed?.at(-1) ?? null,
      head: {
        sha: head,
        ref: label?.split(':')[1] ?? `pr${number}`,
        repo: fork ? { full_name: fork } : repo,
      },
      base: { sha: base, ref: baseRef, repo },
    } satisfies PartOf<Schemas['pull-request']>
  }

  private commitsOf({ base, head }: Pull): PartOf<Schemas['commit']>[] {
    const lines = this.origin.lines('log', '--reverse', '--format=%H %s', `${base}..${head}`)
    return lines.map((line) => ({
      sha: line.split(' ')[0],
      commit: { message: line.replace(/^\S+ /, '') },
    }))
  }

  private permissionOf(login: string): PartOf<Schemas['repository-collaborator-permission']> {
    // On a public repository, strangers may read.
    const role = this.roles[login] ?? 'read'
    const { name, base } = typeof role === 'string' ? { name: role, base: role } : role
    const level = LEVELS.indexOf(base)
    const permissions = {
      pull: level >= 0,
      triage: level >= 1,
      push: level >= 2,
      maintain: level >= 3,
      admin: level >= 4,
    }
    return { permission: FOLDED[level] ?? 'none', role_name: name, user: { login, permissions } }
  }
}

function json(value: unknown, status = 200, headers = {}): Reply {
  return {
    status,
    headers: { 'content-type': 'application/json', ...headers },
    body: JSON.stringify(value),
  }
}

export function problem(status: number, message: string, headers = {}): Reply {
  return json({ message } satisfies Schemas['basic-error'], status, headers)
}

function page(items: unknown[], address: URL): Reply {
  const size = Math.min(Number(address.searchParams.get('per_page') ?? 30), 100)
  const number = Number(address.searchParams.get('page') ?? 1)
  address.searchParams.set('page', String(number + 1))
  const link = number * size < items.length ? { link: `<${address}>; rel="next"` } : {}
  return json(items.slice((number - 1) * size, number * size), 200, link)
}
