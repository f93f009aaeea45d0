import { randomUUID } from 'node:crypto'
import { formatCommit, formatSignature } from '../../notes/commit-format.js'
import type { Oid } from '../../notes/objects.js'
import { QUEUE_PREFIX } from '../../notes/ref-names.js'
import { FILE_MODE, formatTree } from '../../notes/tree-format.js'
import type { PublishTarget } from '../publish/target.js'

/**
 * The ref that we push and at once delete, to leave unreachable objects on the server. It is under
 * `refs/notes-queue/`, which we push to anyway, so the server's access rules need no new prefix.
 */
const REF = `${QUEUE_PREFIX}prune-witness`

/**
 * Leaves four unreachable objects on the server: it pushes a new blob, tree, commit and tag, and
 * then deletes their ref. Returns their ids, or undefined if the push or the deletion fails. The
 * caller then asks the server for these ids. If the server reports them as missing, it hides
 * unreachable objects, so its "missing" cannot be trusted for other objects either.
 */
export async function plantWitnesses(remote: PublishTarget): Promise<Oid[] | undefined> {
  const { objects } = remote
  const who = { name: 'git-notes-action', email: 'prune', time: 1, zone: '+0000' }
  const blob = objects.write('blob', Buffer.from(randomUUID()))
  const tree = objects.write('tree', formatTree([{ mode: FILE_MODE, name: 'witness', id: blob }]))
  const fields = { tree, parents: [], author: who, committer: who, message: 'Witness\n' }
  const commit = objects.write('commit', formatCommit(fields))
  const header = `object ${commit}\ntype commit\ntag witness\ntagger ${formatSignature(who)}`
  const tag = objects.write('tag', Buffer.from(`${header}\n\nWitness\n`))

  const push = async (from: Oid | undefined, to: Oid | undefined): Promise<boolean> =>
    !(await remote.push({ updates: [{ ref: REF, from, to }], atomic: false }))
  if ((await push(undefined, tag)) && (await push(tag, undefined))) return [blob, tree, commit, tag]
  // If a killed process has left `REF` behind, creating it would fail every time. Delete it.
  const leftOver = (await remote.list([REF])).get(REF)
  if (leftOver !== undefined) await push(leftOver, undefined)
  return undefined
}
