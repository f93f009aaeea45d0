import { join } from 'node:path'
import { asLines } from '../../git/git.js'
import type { Repository } from '../../git/repository.js'
import type { Refs } from '../../git/transport/transport.js'
import { isOid, type Oid } from '../../notes/objects.js'
import { FETCHED_PREFIX, fetchedRefOf, notesRefOf } from './chosen-remote.js'
import { replaceFile, SEEN_TIPS, textAt } from './own-files.js'

// Git fetches the remote's notes to refs/gnotes/fetched/, and the hook merges them into
// refs/notes/. If a git client runs no hooks, they stay unmerged. To notice this later,
// .git/gnotes/seen lists each fetched ref with the commit (its "tip") that gnotes last handled. The
// file has the format of `git for-each-ref`, so that the hook's script can compare it with that
// command's output.

/**
 * Maps each notes ref to its fetched commit. For example, a line that ends in `<id>
 * refs/gnotes/fetched/ci.tip` maps `refs/notes/ci` to `<id>`.
 */
export function fetchedTipsIn(lines: readonly string[]): Refs {
  const tips: Refs = new Map()
  for (const line of lines) {
    const [tip = '', name = ''] = line.split(' ').slice(-2)
    const ref = notesRefOf(name)
    if (ref !== undefined && isOid(tip)) tips.set(ref, tip)
  }
  return tips
}

/**
 * Returns the fetched notes refs whose current commit gnotes has not yet tried to merge. It looks
 * among `tips` or, without that argument, among all refs under refs/gnotes/fetched/.
 */
export async function unseenTips(repository: Repository, tips?: Refs): Promise<Refs> {
  const { listed, seen } = await readFetchedAndSeen(repository)
  const candidates = [...(tips ?? fetchedTipsIn(listed))]
  return new Map(candidates.filter(([ref, tip]) => !seen.has(lineOf(ref, tip))))
}

export async function markSeen(repository: Repository, tips: Refs): Promise<void> {
  const { path, listed, seen } = await readFetchedAndSeen(repository)
  for (const [ref, tip] of tips) seen.add(lineOf(ref, tip))
  replaceFile(path, asLines(listed.filter((line) => seen.has(line))))
}

function lineOf(ref: string, tip: Oid): string {
  return `${tip} ${fetchedRefOf(ref)}`
}

async function readFetchedAndSeen(
  repository: Repository,
): Promise<{ path: string; listed: string[]; seen: Set<string> }> {
  const [commonDir, listed] = await Promise.all([
    repository.commonDir(),
    repository.git.lines(['for-each-ref', '--format=%(objectname) %(refname)', FETCHED_PREFIX]),
  ])
  const path = join(commonDir, SEEN_TIPS)
  return { path, listed, seen: new Set(textAt(path).split('\n')) }
}
