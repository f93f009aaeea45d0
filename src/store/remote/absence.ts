import type { Oid } from '../../notes/objects.js'
import { OBJECT_ALONE, EVER_MORE_REFS } from './remote-objects.js'
import type { RemoteStore } from './remote-store.js'
import { plantWitnesses } from './witness.js'

/**
 * When a server reports objects as missing, we double-check by fetching them, at one request for
 * each. If there are more than this many, we skip the double check, unless the `prune` command is
 * about to delete their notes.
 */
const MOST_TO_CONFIRM = 20

export interface Absence {
  /** The objects that every server lacks. */
  missing: Oid[]
  /**
   * The objects that may or may not exist: they were not found, but a server could not confirm that
   * it lacks them, or time ran out.
   */
  undecided: Oid[]
}

export interface AbsenceOptions {
  /**
   * A remote to test before we believe that it lacks an object, since a server may hide unreachable
   * objects. We push some objects, delete their ref, and check that the server still reports them.
   * The `prune` command sets this, as it deletes the notes of missing objects.
   */
  proveOn?: RemoteStore | undefined
}

/** Finds out which of these objects all of the remotes lack. */
export async function absentFrom(
  remotes: readonly RemoteStore[],
  ids: readonly Oid[],
  { proveOn }: AbsenceOptions = {},
): Promise<Absence> {
  let notFound = [...ids]
  const answering = new Set<RemoteStore>()
  for (const remote of remotes) {
    await remote.objectFormat()
    notFound = await remote.objects.lacking(notFound)
    const acknowledged =
      notFound.length > 0 ? await remote.objects.acknowledge(notFound) : undefined
    if (acknowledged) answering.add(remote)
    notFound = notFound.filter((id) => !acknowledged?.ids.has(id))
  }
  const doubtful = new Set<Oid>()
  for (const remote of remotes) {
    const answers = answering.has(remote)
    if (notFound.length === 0 || (answers && !proveOn && notFound.length > MOST_TO_CONFIRM))
      continue
    const { missing, undecided } = await confirm(remote, notFound, {
      answers,
      proves: remote === proveOn,
    })
    notFound = [...missing, ...undecided].sort()
    for (const id of undecided) doubtful.add(id)
  }
  return {
    missing: notFound.filter((id) => !doubtful.has(id)),
    undecided: notFound.filter((id) => doubtful.has(id)),
  }
}

async function confirm(
  remote: RemoteStore,
  ids: readonly Oid[],
  { answers, proves }: { answers: boolean; proves: boolean },
): Promise<Absence> {
  const { objects } = remote
  let notFound = ids
  const cannotSay = async (): Promise<Absence> => {
    await objects.fetchRefs(EVER_MORE_REFS[1], {})
    return { missing: [], undecided: await objects.lacking(notFound) }
  }
  if (!answers) {
    await objects.fetchRefs(EVER_MORE_REFS[1], { filter: 'tree:0' })
    notFound = await objects.lacking(ids)
    if (notFound.length === 0) return { missing: [], undecided: [] }
    if (!(await objects.servesById())) return cannotSay()
  }
  const witnesses = proves ? await plantWitnesses(remote) : undefined
  if (witnesses) {
    const acknowledged = await objects.acknowledge(notFound, witnesses)
    if (acknowledged?.isWitnessed)
      return { missing: notFound.filter((id) => !acknowledged.ids.has(id)), undecided: [] }
    const refused = await objects.refusedOf({ wants: witnesses })
    if (refused.length > 0) return { missing: [], undecided: [...notFound] }
  } else if (!(await objects.servesById())) return cannotSay()
  return wantEach(remote, notFound)
}

/**
 * Finds out which of `ids` the server lacks. A refused fetch names only one missing object, so we
 * drop that id and fetch the rest again, until a fetch succeeds. The search stops after half of the
 * remaining timeout, to leave time for the rest of the command.
 */
async function wantEach({ objects, clock }: RemoteStore, ids: readonly Oid[]): Promise<Absence> {
  const missing: Oid[] = []
  const reserve = clock.remaining() / 2
  let wants = [...ids]
  while (wants.length > 0 && clock.remaining() > reserve) {
    const refused = await objects.refusedOf({ wants, ...OBJECT_ALONE })
    if (refused.length === 0) return { missing, undecided: [] }
    // The server refused the fetch without naming an object, so we cannot tell which is missing.
    if (refused.length > 1) break
    missing.push(...refused)
    wants = wants.filter((id) => id !== refused[0])
  }
  return { missing, undecided: wants }
}
