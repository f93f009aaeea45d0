import { randomUUID } from 'node:crypto'
import { formatCommit, formatSignature } from '../../notes/commit-format.js'
import type { Oid } from '../../notes/objects.js'
import { QUEUE_PREFIX } from '../../notes/ref-names.js'
import { FILE_MODE, formatTree } from '../../notes/tree-format.js'
import type { PublishTarget } from '../publish/target.js'

/** This ref is in the namespace of the queues, so that a server's rules need to allow only one. */
const REF = `${QUEUE_PREFIX}prune-witness`

/**
 * Pushes a new object of each type, the witnesses, and deletes the ref that leads to them. A server
 * that then admits to having them would admit to any object that it has. Returns their ids, or
 * undefined if the server refuses either push.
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
  // A ref that a killed run has left behind would stand in the way of every later run.
  const leftOver = (await remote.list([REF])).get(REF)
  if (leftOver !== undefined) await push(leftOver, undefined)
  return undefined
}
