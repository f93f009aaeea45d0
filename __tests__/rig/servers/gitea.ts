// A real Gitea on loopback, with its people and repositories. `gitea-jobs.ts` has their jobs.

import { afterAll, beforeAll } from '@jest/globals'
import { randomUUID } from 'node:crypto'
import { join } from 'node:path'
import { find } from '../locate.js'
import { World } from '../world.js'
import { folderFor, startDaemon, writeLines, type Daemon } from './server.js'

export const GITEA_PROGRAMS = ['gitea']
const PASSWORD = 'only-for-tests-1'

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- Tests check its shape by using it.
export type Json = any

export interface GiteaUser {
  login: string
  token: string
}

export interface GiteaRepository {
  /** `owner/name`. */
  name: string
  /** The address of its page. */
  url: string
  /** Its path in the API, as `/repos/owner/name`. */
  path: string
  /** With the credentials of this user, or of the admin. */
  cloneUrl(user?: GiteaUser): string
}

/** The server of a test file that calls `useGitea`. */
export let gitea: Gitea

export function useGitea(): void {
  if (find('gitea') === undefined) return
  beforeAll(async () => {
    gitea = await Gitea.start()
  })
  afterAll(() => gitea?.stop())
}

export class Gitea {
  /** Owns every repository. None of the three administers the site. */
  admin!: GiteaUser
  writer!: GiteaUser
  reader!: GiteaUser
  readonly url: string
  private repositories = 0

  static async start(): Promise<Gitea> {
    const home = await World.create({ isLivedIn: false })
    const folder = folderFor(home, 'gitea')
    const config = join(folder, 'app.ini')
    const command = ['gitea', '--work-path', folder, '--config', config]
    const daemon = await startDaemon(home, {
      command: (port) => (writeLines(config, settings(port)), [...command, 'web']),
      ready: /Starting new Web server/,
    })
    const server = new Gitea(home, daemon)
    try {
      // Whoever signs up first administers the site.
      await server.signUp('operator')
      server.admin = await server.signUp('ada')
      server.writer = await server.signUp('will')
      server.reader = await server.signUp('rita')
    } catch (error) {
      await server.stop()
      throw error
    }
    return server
  }

  private constructor(
    private readonly home: World,
    private readonly daemon: Daemon,
  ) {
    this.url = `http://127.0.0.1:${daemon.port}`
  }

  /** `path` is below /api/v1. Returns the answer's JSON, and throws unless the request succeeds. */
  api(user: { token: string }, method: string, path: string, body?: object): Promise<Json> {
    const headers = { authorization: `token ${user.token}` }
    return requestJson(`${this.url}/api/v1${path}`, { method, headers, body })
  }

  /** A new one without a commit, whose default branch is main. The writer and reader have their roles. */
  async repository({ isPrivate = false } = {}): Promise<GiteaRepository> {
    const { full_name: name } = await this.api(this.admin, 'POST', '/user/repos', {
      name: `app${++this.repositories}`,
      default_branch: 'main',
      private: isPrivate,
    })
    const path = `/repos/${name}`
    const invite = ({ login }: GiteaUser, permission: string) =>
      this.api(this.admin, 'PUT', `${path}/collaborators/${login}`, { permission })
    await invite(this.writer, 'write')
    await invite(this.reader, 'read')
    const url = `${this.url}/${name}`
    const cloneUrl = ({ login, token } = this.admin) =>
      `${url.replace('://', `://${login}:${token}@`)}.git`
    return { name, url, path, cloneUrl }
  }

  /** How many requests so far match, as in `/GET \S+\/pulls/`. */
  requests(line: RegExp): number {
    return this.daemon.count(new RegExp(`completed .*${line.source}`))
  }

  async stop(): Promise<void> {
    await this.daemon.stop()
    await this.home.dispose()
  }

  private async signUp(login: string): Promise<GiteaUser> {
    const email = `${login}@example.com`
    await fetch(`${this.url}/user/sign_up`, {
      method: 'POST',
      body: new URLSearchParams({ user_name: login, email, password: PASSWORD, retype: PASSWORD }),
      redirect: 'manual',
    })
    return this.withScopes({ login }, ['all'])
  }

  /** The same user, with a new token that has only these scopes. */
  async withScopes({ login }: { login: string }, scopes: string[]): Promise<GiteaUser> {
    const { sha1: token } = await requestJson(`${this.url}/api/v1/users/${login}/tokens`, {
      method: 'POST',
      headers: { authorization: `Basic ${btoa(`${login}:${PASSWORD}`)}` },
      body: { name: randomUUID(), scopes },
    })
    return { login, token }
  }
}

export async function requestJson(
  url: string,
  { method, headers, body }: { method: string; headers: object; body?: object | undefined },
): Promise<Json> {
  const response = await fetch(url, {
    method,
    headers: { 'content-type': 'application/json', connection: 'close', ...headers },
    body: body ? JSON.stringify(body) : null,
  })
  const text = await response.text()
  if (!response.ok) throw new Error(`${method} ${url}: HTTP ${response.status}, ${text}`)
  return text === '' ? undefined : JSON.parse(text)
}

function settings(port: number): string[] {
  return [
    'I_AM_BEING_UNSAFE_RUNNING_AS_ROOT = true',
    '[server]',
    'HTTP_ADDR = 127.0.0.1',
    `HTTP_PORT = ${port}`,
    `ROOT_URL = http://127.0.0.1:${port}/`,
    'OFFLINE_MODE = true',
    'DISABLE_SSH = true',
    '[cron.update_checker]',
    'ENABLED = false',
    '[database]',
    'DB_TYPE = sqlite3',
    'SQLITE_JOURNAL_MODE = WAL',
    'SQLITE_TIMEOUT = 20000',
    '[security]',
    'INSTALL_LOCK = true',
    'PASSWORD_HASH_ALGO = pbkdf2_v1',
    '[actions]',
    'ENABLED = true',
    '[queue]',
    'TYPE = channel',
    '[indexer]',
    'ISSUE_INDEXER_TYPE = db',
  ]
}
