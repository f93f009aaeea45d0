import { createHash } from 'node:crypto'
import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { packet, plain, pushedRefs, type Exchange, type Reply } from './git-server.js'
import type { World } from './world.js'

// Ways in which real servers differ from stock git, for those that cannot be run here.

const wantsOf = ({ body }: Exchange) =>
  [...body.toString().matchAll(/want (\w+)/g)].map(([, id = '']) => id)

function packReply(body: string): Reply {
  const headers = { 'content-type': 'application/x-git-upload-pack-result' }
  return { status: 200, headers, body: Buffer.from(body, 'latin1') }
}

function typesIn({ origin }: World): Map<string, string> {
  const lines = origin.lines('cat-file', '--batch-all-objects', '--batch-check')
  return new Map(lines.map((line) => line.split(' ') as [string, string]))
}

const SELECTIONS = {
  tips: () => [],
  commits: (world: World) =>
    [...typesIn(world)].flatMap(([id, type]) => (type === 'commit' ? [id] : [])),
  'reachable objects': ({ origin }: World) =>
    origin.lines('rev-list', '--objects', '--all', '--no-object-names'),
}
type Selection = keyof typeof SELECTIONS

/** Every server admits to the tips of its refs. */
function admitted(world: World, selection: Selection): Set<string> {
  const tips = world.origin.lines('for-each-ref', '--format=%(objectname)')
  return new Set([...tips, ...SELECTIONS[selection](world)])
}

export function servesOnly(world: World, selection: Selection): void {
  const intercept = (exchange: Exchange) => {
    const served = admitted(world, selection)
    const stray = wantsOf(exchange).find((id) => !served.has(id))
    return stray ? packReply(packet(`ERR upload-pack: not our ref ${stray}`)) : undefined
  }
  world.server.on('fetch', intercept, Infinity)
}

export function acknowledgesOnly(world: World, selection: Selection): void {
  const intercept = (exchange: Exchange) => {
    const heard = admitted(world, selection)
    // An id that nobody has keeps the request a negotiation.
    const edit = (line: string, id: string) => (heard.has(id) ? line : `have ${'1'.repeat(40)}`)
    exchange.body = Buffer.from(exchange.body.toString().replace(/have (\w+)/g, edit))
  }
  world.server.on('fetch', intercept, Infinity)
}

/** JGit 6.10, which Gerrit runs, with filters on. */
export function answersAsJGit6(world: World): void {
  const intercept = (exchange: Exchange) => {
    const { body } = exchange
    const all = typesIn(world)
    const types = new Map(wantsOf(exchange).map((id) => [id, all.get(id) ?? '']))
    const [unknown] = [...types].find(([, type]) => type === '') ?? []
    if (unknown && body.includes('deepen')) return plain(500, 'Server Error')
    if (unknown) return packReply(packet(`ERR want ${unknown} not valid`))
    if (!body.includes('filter tree:0') || [...types.values()].some((type) => type !== 'tree'))
      return undefined
    const header = Buffer.from('PACK\0\0\0\x02\0\0\0\0')
    const pack = Buffer.concat([header, createHash('sha1').update(header).digest()])
    return packReply(`${packet('packfile\n')}0025\x01${pack.toString('latin1')}0000`)
  }
  world.server.on('fetch', intercept, Infinity)
}

/** The old protocol without shallow fetches, as small servers written from scratch have it. */
export function lacksShallowFetches({ server }: World): void {
  server.speaksVersion2 = false
  server.editReply = (body) =>
    Buffer.from(body.toString('latin1').replace(' shallow ', ' shallox '), 'latin1')
}

/** Reads of these steps go to a replica that stays as the repository is now, `times` times. */
export function lagsBehind(
  { server, origin, folder }: World,
  steps: readonly Exchange['step'][],
  { times, after = 0 }: { times: number; after?: number },
): void {
  cpSync(origin.path, join(folder, 'server/octo/replica.git'), { recursive: true })
  let seen = 0
  const intercept = (exchange: Exchange) => {
    if (!steps.includes(exchange.step) || ++seen <= after || seen > after + times) return
    exchange.url = exchange.url.replace('/octo/app', '/octo/replica')
  }
  server.on('any', intercept, Infinity)
}

export function capsRefsAPush({ server }: World, most: number, refusal: Refusal): void {
  const intercept = (exchange: Exchange) =>
    pushedRefs(exchange).length > most ? refusal : undefined
  server.on('push', intercept, Infinity)
}

type Refusal = Reply | { reject: string; remoteSays?: string }

/** The server says this, and then reports on no ref. */
export function withoutStatus(remoteSays: string): Reply {
  const headers = { 'content-type': 'application/x-git-receive-pack-result' }
  return { status: 200, headers, body: `${packet(`\x02${remoteSays}\n`)}0000` }
}
