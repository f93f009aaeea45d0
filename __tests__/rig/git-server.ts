import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import { buffer } from 'node:stream/consumers'
import { setTimeout as delay } from 'node:timers/promises'
import { gunzipSync } from 'node:zlib'
import type { Env } from './repo.js'

const HTTP_BACKEND = join(
  execFileSync('git', ['--exec-path']).toString().trim(),
  'git-http-backend',
)

export const WRITE_TOKEN = 'ghs_write_0123456789abcdef'
export const READ_TOKEN = 'ghs_read_0123456789abcdef'

/** `discover` and `advertise` open a fetch and a push; `probe` precedes a large request. */
export type Step = 'discover' | 'ls-refs' | 'fetch' | 'advertise' | 'push' | 'probe' | 'api'

export interface Exchange {
  step: Step
  method: string
  url: string
  body: Buffer
  headers: IncomingMessage['headers']
  authorizations: string[]
  bytesDown: number
  /** How long git took to answer. */
  serverMilliseconds: number
}

export interface Reply {
  status: number
  headers?: Record<string, string>
  body?: string | Buffer
}

export type Fault =
  | Reply
  | 'hang'
  | 'disconnect'
  /** Serve the request, then send only the first half of the reply. */
  | 'truncate'
  /** Refuse every ref of a push, in these words. */
  | { reject: string; remoteSays?: string }
  /** Serve the request, run this, and never answer. */
  | { loseReply: () => unknown }

type Interceptor = (exchange: Exchange) => Fault | void | Promise<Fault | void>

/** `git http-backend` on loopback, behind token authentication, with latency, counters and faults. */
export class GitServer {
  url = ''
  exchanges: Exchange[] = []
  /** Milliseconds for each request. */
  latency = 0
  /** Milliseconds more for the first request of a connection, as TCP and TLS take them. */
  handshake = 0
  bitsPerSecond = Infinity
  /** False makes it a server from before protocol version 2, which serves only tips. */
  speaksVersion2 = true
  settings: Record<string, string> = {
    'uploadpack.allowFilter': 'true',
    // The filters that GitHub is known to take.
    'uploadpackfilter.allow': 'false',
    'uploadpackfilter.blob:none.allow': 'true',
    'uploadpackfilter.blob:limit.allow': 'true',
    'uploadpackfilter.tree.allow': 'true',
    'uploadpackfilter.tree.maxDepth': '0',
    'http.receivepack': 'true',
    // As on GitHub, pull refs can be fetched and not pushed.
    'receive.hideRefs': 'refs/pull',
    'receive.autogc': 'false',
    'receive.fsckObjects': 'true',
  }
  /** Further tokens, each of which reaches only the repository that it names. */
  tokens: Record<string, string> = {}
  api: (exchange: Exchange) => Reply | Promise<Reply> = () => ({ status: 404 })
  editReply = (body: Buffer): Buffer => body
  private interceptors: { step: Step | 'any'; times: number; intercept: Interceptor }[] = []
  private readonly greeted = new WeakSet<object>()
  private readonly backends = new Set<Promise<unknown>>()
  private readonly server: Server = createServer((request, response) => {
    this.handle(request, response).catch(() => response.destroy())
  })

  /** Resolves with the first request. */
  readonly asked = once(this.server, 'request')

  constructor(
    private readonly root: string,
    private readonly env: Env,
  ) {}

  async start(): Promise<this> {
    this.server.keepAliveTimeout = 120_000
    await new Promise<void>((resolve) => this.server.listen(0, '127.0.0.1', resolve))
    this.url = `http://127.0.0.1:${(this.server.address() as AddressInfo).port}`
    return this
  }

  async stop(): Promise<void> {
    this.server.closeAllConnections()
    await new Promise((resolve) => this.server.close(resolve))
    await Promise.allSettled(this.backends)
  }

  /** Runs `intercept` before the next `times` requests of a step. It may return a fault. */
  on(step: Step | 'any', intercept: Interceptor, times = 1): void {
    this.interceptors.push({ step, times, intercept })
  }

  reset(): void {
    this.interceptors = []
    this.exchanges = []
  }

  count(step?: Step): number {
    return this.exchanges.filter((exchange) => step === undefined || exchange.step === step).length
  }

  get bytesDown(): number {
    return this.exchanges.reduce((sum, { bytesDown }) => sum + bytesDown, 0)
  }

  /** Without the list of all branches and tags that opens any push. */
  get bytesRead(): number {
    const reads = this.exchanges.filter(({ step }) => step !== 'advertise')
    return reads.reduce((sum, { bytesDown }) => sum + bytesDown, 0)
  }

  openConnections(): Promise<number> {
    return new Promise((resolve) => this.server.getConnections((_, count) => resolve(count)))
  }

  private async handle(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const exchange = await readExchange(request)
    this.exchanges.push(exchange)
    const wait = this.latency + (this.greeted.has(request.socket) ? 0 : this.handshake)
    this.greeted.add(request.socket)
    if (wait > 0) await delay(wait)
    const fault = this.refusal(exchange) ?? (await this.fault(exchange))
    if (fault === 'hang') return
    if (fault === 'disconnect') return void response.destroy()

    const start = performance.now()
    let reply: Reply
    if (typeof fault === 'object' && 'status' in fault) reply = fault
    else if (typeof fault === 'object' && 'reject' in fault) reply = rejection(exchange, fault)
    else reply = await (exchange.step === 'api' ? this.api(exchange) : this.backend(exchange))
    exchange.serverMilliseconds = performance.now() - start
    if (typeof fault === 'object' && 'loseReply' in fault) {
      await fault.loseReply()
      return void response.destroy()
    }
    const whole = this.editReply(Buffer.from(reply.body ?? ''))
    const body = fault === 'truncate' ? whole.subarray(0, whole.length >> 1) : whole
    exchange.bytesDown = body.length
    const transfer = ((body.length + exchange.body.length) * 8000) / this.bitsPerSecond
    if (transfer >= 1) await delay(transfer)
    response.writeHead(reply.status, { ...reply.headers, 'content-length': body.length }).end(body)
  }

  private refusal({ step, url, authorizations }: Exchange): Reply | undefined {
    if (authorizations.length > 1) return plain(400, 'Duplicate header: "Authorization"')
    const [scheme = '', credential = ''] = authorizations[0]?.split(' ') ?? []
    const isBasic = scheme.toLowerCase() === 'basic'
    const token = isBasic ? Buffer.from(credential, 'base64').toString().split(':')[1] : credential
    const only = this.tokens[token ?? '']
    if (only) return url.includes(`/${only}/`) ? undefined : plain(404, 'Repository not found.')
    if (token !== WRITE_TOKEN && token !== READ_TOKEN) {
      return { status: 401, headers: { 'www-authenticate': 'Basic realm="GitHub"' } }
    }
    const isDenied = token === READ_TOKEN && (step === 'advertise' || step === 'push')
    return isDenied
      ? plain(403, 'Permission to octo/app.git denied to github-actions[bot].')
      : undefined
  }

  private async fault(exchange: Exchange): Promise<Fault | undefined> {
    for (const interceptor of this.interceptors) {
      if (interceptor.times <= 0 || ![exchange.step, 'any'].includes(interceptor.step)) continue
      interceptor.times--
      const fault = await interceptor.intercept(exchange)
      if (fault) return fault
    }
    return undefined
  }

  private async backend({ method, url, headers, body }: Exchange): Promise<Reply> {
    const [path, query = ''] = url.split('?')
    const settings = Object.entries(this.settings).flatMap(([key, value], index) => [
      [`GIT_CONFIG_KEY_${index}`, key],
      [`GIT_CONFIG_VALUE_${index}`, value],
    ])
    const child = spawn(HTTP_BACKEND, {
      env: {
        ...this.env,
        ...Object.fromEntries(settings),
        GIT_CONFIG_COUNT: String(settings.length / 2),
        GIT_PROJECT_ROOT: this.root,
        GIT_HTTP_EXPORT_ALL: '1',
        GIT_PROTOCOL: this.speaksVersion2 ? String(headers['git-protocol'] ?? '') : '',
        REQUEST_METHOD: method,
        PATH_INFO: path,
        QUERY_STRING: query,
        CONTENT_TYPE: headers['content-type'],
        CONTENT_LENGTH: String(body.length),
      },
      stdio: ['pipe', 'pipe', 'ignore'],
    })
    child.stdin.on('error', () => undefined).end(body)
    const running = buffer(child.stdout)
    this.backends.add(running)
    const output = await running.finally(() => this.backends.delete(running))
    const end = output.indexOf('\r\n\r\n')
    const lines = output.toString('latin1', 0, end).split('\r\n')
    const { Status = '200', ...fields } = Object.fromEntries(lines.map((line) => line.split(': ')))
    return { status: parseInt(Status), headers: fields, body: output.subarray(end + 4) }
  }
}

async function readExchange(request: IncomingMessage): Promise<Exchange> {
  const { method = 'GET', url = '', headers, headersDistinct } = request
  const raw = await buffer(request)
  const body = headers['content-encoding'] === 'gzip' ? gunzipSync(raw) : raw
  const isPush = url.endsWith('git-receive-pack')
  let step: Step = isPush ? 'push' : 'fetch'
  if (url.startsWith('/api/')) step = 'api'
  else if (method === 'GET') step = isPush ? 'advertise' : 'discover'
  else if (body.length === 4) step = 'probe'
  else if (body.subarray(0, 100).includes('command=ls-refs')) step = 'ls-refs'
  return {
    step,
    method,
    url,
    body,
    headers,
    authorizations: headersDistinct.authorization ?? [],
    bytesDown: 0,
    serverMilliseconds: 0,
  }
}

export function plain(status: number, text: string): Reply {
  return { status, headers: { 'content-type': 'text/plain' }, body: `${text}\n` }
}

export function packet(text: string): string {
  return (Buffer.byteLength(text) + 4).toString(16).padStart(4, '0') + text
}

export function pushedRefs({ body }: Exchange): string[] {
  const commands = body
    .toString('latin1')
    .matchAll(/[0-9a-f]{40} [0-9a-f]{40,64} (refs\/\S+?)(?=\0|00[0-9a-f]{42}|0000PACK|0000$)/g)
  return [...commands].map(([, ref]) => ref ?? '')
}

function rejection(
  exchange: Exchange,
  { reject, remoteSays }: { reject: string; remoteSays?: string },
): Reply {
  const statuses = pushedRefs(exchange).map((ref) => packet(`ng ${ref} ${reject}\n`))
  const report = `${packet('unpack ok\n')}${statuses.join('')}0000`
  return {
    status: 200,
    headers: { 'content-type': 'application/x-git-receive-pack-result' },
    body: `${remoteSays ? packet(`\x02${remoteSays}\n`) : ''}${packet(`\x01${report}`)}0000`,
  }
}
