import { randomUUID } from 'node:crypto'
import { formatCommit, formatSignature } from '../../notes/commit-format.js'
import type { Oid } from '../../notes/objects.js'
import { QUEUE_PREFIX } from '../../notes/ref-names.js'
import { FILE_MODE, formatTree } from '../../notes/tree-format.js'
import type { PublishTarget } from '../publish/target.js'

/**
 * The temporary ref for the test objects. It is under `refs/notes-queue/`, like the refs of queued
 * changes, so that a server's access rules need not allow a further prefix.
 */
const REF = `${QUEUE_PREFIX}prune-witness`

/**
 * Prepares a test of whether a server admits to having objects that no ref leads to. It pushes a
 * new blob, tree, commit and tag (the "witnesses"), and then deletes their ref. A server that still
 * admits to having them would admit to any object that it has. Returns their ids, or undefined if
 * the server refuses the push or the deletion.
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
