import type { Oid } from '../../notes/objects.js'
import { BARE, EVER_MORE_REFS } from './remote-objects.js'
import type { RemoteStore } from './remote-store.js'
import { plantWitnesses } from './witness.js'

/** Where nothing is at stake, only this many are worth a request each. */
const MOST_TO_CONFIRM = 20

export interface Absence {
  /** The servers lack these. */
  missing: Oid[]
  /** No ref leads to these, and a server cannot say, or had no time to say, whether it has them. */
  undecided: Oid[]
}

export interface AbsenceOptions {
  /**
   * Set where notes are deleted on the answer. Silence then counts only from a server that has
   * shown its worth on objects that we pushed, and this is the one that we may push to.
   */
  proveOn?: RemoteStore | undefined
}

/** Which of these objects all of the remotes lack. */
export async function absentFrom(
  remotes: readonly RemoteStore[],
  ids: readonly Oid[],
  { proveOn }: AbsenceOptions = {},
): Promise<Absence> {
  let open = [...ids]
  const answering = new Set<RemoteStore>()
  for (const remote of remotes) {
    await remote.objectFormat()
    open = await remote.objects.lacking(open)
    const heard = open.length > 0 ? await remote.objects.acknowledge(open) : undefined
    if (heard) answering.add(remote)
    open = open.filter((id) => !heard?.ids.has(id))
  }
  const doubtful = new Set<Oid>()
  for (const remote of remotes) {
    const answers = answering.has(remote)
    if (open.length === 0 || (answers && !proveOn && open.length > MOST_TO_CONFIRM)) continue
    const { missing, undecided } = await confirm(remote, open, {
      answers,
      proves: remote === proveOn,
    })
    open = [...missing, ...undecided].sort()
    for (const id of undecided) doubtful.add(id)
  }
  return {
    missing: open.filter((id) => !doubtful.has(id)),
    undecided: open.filter((id) => doubtful.has(id)),
  }
}

async function confirm(
  remote: RemoteStore,
  ids: readonly Oid[],
  { answers, proves }: { answers: boolean; proves: boolean },
): Promise<Absence> {
  const { objects } = remote
  let open = ids
  const cannotSay = async (): Promise<Absence> => {
    await objects.fetchRefs(EVER_MORE_REFS[1], {})
    return { missing: [], undecided: await objects.lacking(open) }
  }
  if (!answers) {
    await objects.fetchRefs(EVER_MORE_REFS[1], { filter: 'tree:0' })
    open = await objects.lacking(ids)
    if (open.length === 0) return { missing: [], undecided: [] }
    if (!(await objects.servesById())) return cannotSay()
  }
  const witnesses = proves ? await plantWitnesses(remote) : undefined
  if (witnesses) {
    const heard = await objects.acknowledge(open, witnesses)
    if (heard?.isWitnessed)
      return { missing: open.filter((id) => !heard.ids.has(id)), undecided: [] }
    const refused = await objects.refusedOf({ wants: witnesses })
    if (refused.length > 0) return { missing: [], undecided: [...open] }
  } else if (!(await objects.servesById())) return cannotSay()
  return wantEach(remote, open)
}

/** A server names one missing object in each answer. Half of the time is left for what follows. */
async function wantEach({ objects, clock }: RemoteStore, ids: readonly Oid[]): Promise<Absence> {
  const missing: Oid[] = []
  const reserve = clock.remaining() / 2
  let wants = [...ids]
  while (wants.length > 0 && clock.remaining() > reserve) {
    const refused = await objects.refusedOf({ wants, ...BARE })
    if (refused.length === 0) return { missing, undecided: [] }
    // A refusal that names none of several says nothing about any of them.
    if (refused.length > 1) break
    missing.push(...refused)
    wants = wants.filter((id) => id !== refused[0])
  }
  return { missing, undecided: wants }
}
