import { spawn } from 'node:child_process'
import { createHash } from 'node:crypto'
import { once } from 'node:events'
import { existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { Readable } from 'node:stream'
import { isolatedEnv, Repo } from '../__tests__/rig/repo.js'
import type { World } from '../__tests__/rig/world.js'

export const NOTES = 'refs/notes/commits'
const CACHE = resolve('.bench/fixtures')

export function annotatedId(index: number): string {
  return createHash('sha1').update(`commit ${index}`).digest('hex')
}

/** A history of `count` notes, one commit each, in git's fanout. It is built once and kept. */
export async function notesHistory(count: number): Promise<Repo> {
  const path = join(CACHE, `${count}.git`)
  const env = isolatedEnv(CACHE)
  if (existsSync(path)) return new Repo(path, env)
  console.error(`Building a history of ${count} notes; later runs reuse it.`)
  rmSync(`${path}.new`, { recursive: true, force: true })
  const repo = Repo.init(`${path}.new`, env, '--bare')
  const importer = spawn('git', ['fast-import', '--quiet'], {
    cwd: repo.path,
    env,
    stdio: ['pipe', 'inherit', 'inherit'],
  })
  Readable.from(commits(count)).pipe(importer.stdin)
  const [code] = await once(importer, 'close')
  if (code !== 0) throw new Error('git fast-import failed')
  // As a server keeps it, with the newest objects the cheapest to read.
  repo.git('repack', '-adfq', '--no-write-bitmap-index')
  renameSync(repo.path, path)
  return new Repo(path, env)
}

function* commits(count: number): Generator<string> {
  const fanout = count > 20_000 ? /^(..)(..)/ : /^(..)/
  for (let index = 0; index < count; index++) {
    const path = annotatedId(index).replace(fanout, (lead) => lead.replace(/../g, '$&/'))
    const note = `Build ${index} passed\nhttps://ci.example.com/runs/${index}\n`
    yield (
      `commit ${NOTES}\ncommitter CI <ci@example.com> ${1_600_000_000 + index} +0000\n` +
      `data 31\nNotes added by 'git notes add'\nM 100644 inline ${path}\ndata ${note.length}\n${note}\n`
    )
  }
}

/** Gives the server that history, and a note on the head commit to append to. Returns the tip. */
export async function serveNotes({ origin, head }: World, count: number): Promise<string> {
  const history = await notesHistory(count)
  mkdirSync(join(origin.path, 'objects/info'), { recursive: true })
  writeFileSync(join(origin.path, 'objects/info/alternates'), `${join(history.path, 'objects')}\n`)
  origin.git('update-ref', NOTES, history.git('rev-parse', NOTES))
  origin.appendNote(head, 'Built')
  // Otherwise the fixture's own refs would be listed, and checked, as part of each push.
  origin.git('config', 'core.alternateRefsPrefixes', 'refs/none')
  return origin.git('rev-parse', NOTES)
}
