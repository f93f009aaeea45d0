import { randomUUID } from 'node:crypto'
import { formatCommit, formatSignature } from '../../notes/commit-format.js'
import type { Oid } from '../../notes/objects.js'
import { FILE_MODE, formatTree } from '../../notes/tree-format.js'
import type { PublishTarget } from '../publish/target.js'

/** Beside the queues, so that a server's rules need only one namespace of ours. */
const REF = 'refs/notes-queue/prune-witness'

/**
 * Puts a new object of each type on the remote, and takes away the ref that leads to them. A server
 * that admits to these would admit to any object that it has. Undefined if it does not take them.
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
  // One that a killed run has left would stand in the way of every later run.
  const left = (await remote.list([REF])).get(REF)
  if (left !== undefined) await push(left, undefined)
  return undefined
}
