import { join } from 'node:path'
import { asLines } from '../../git/git.js'
import type { Repository } from '../../git/repository.js'
import type { Refs } from '../../git/transport/transport.js'
import { isOid, type Oid } from '../../notes/objects.js'
import { FETCHED_PREFIX, fetchedRefOf, notesRefOf } from './chosen-remote.js'
import { replaceFile, SEEN_TIPS, textAt } from './own-files.js'

// A client without hooks fetches notes too. So a file lists the fetched tips that we have dealt
// with, in the very form that the hook's script compares it with.

/** By the names of their notes refs. Each line ends in `<id> <fetched ref>`. */
export function fetchedTipsIn(lines: readonly string[]): Refs {
  const tips: Refs = new Map()
  for (const line of lines) {
    const [tip = '', name = ''] = line.split(' ').slice(-2)
    const ref = notesRefOf(name)
    if (ref !== undefined && isOid(tip)) tips.set(ref, tip)
  }
  return tips
}

/** Those of the given tips, or else of all that git has fetched, that we have not dealt with. */
export async function unseenTips(repository: Repository, tips?: Refs): Promise<Refs> {
  const { listed, seen } = await read(repository)
  const candidates = [...(tips ?? fetchedTipsIn(listed))]
  return new Map(candidates.filter(([ref, tip]) => !seen.has(lineOf(ref, tip))))
}

export async function markSeen(repository: Repository, tips: Refs): Promise<void> {
  const { path, listed, seen } = await read(repository)
  for (const [ref, tip] of tips) seen.add(lineOf(ref, tip))
  replaceFile(path, asLines(listed.filter((line) => seen.has(line))))
}

function lineOf(ref: string, tip: Oid): string {
  return `${tip} ${fetchedRefOf(ref)}`
}

async function read(
  repository: Repository,
): Promise<{ path: string; listed: string[]; seen: Set<string> }> {
  const [commonDir, listed] = await Promise.all([
    repository.commonDir(),
    repository.git.lines(['for-each-ref', '--format=%(objectname) %(refname)', FETCHED_PREFIX]),
  ])
  const path = join(commonDir, SEEN_TIPS)
  return { path, listed, seen: new Set(textAt(path).split('\n')) }
}
