import { messageOf } from '../../base/errors.js'
import { judgeGate, type GateRequest, type Judgement } from '../../commands/gate.js'
import type { CommitStatus } from '../../github/api.js'
import { setCurrentStatus } from '../../github/newest-status.js'
import type { Oid } from '../../notes/objects.js'
import { shortNotesRef } from '../../notes/ref-names.js'
import { gateLine, gateState } from '../../render/gate.js'
import { lookAgain } from '../look-again.js'
import type { Run } from '../run.js'
import { statusOfRun } from './status.js'

/** A step sets a status on at most this many commits, as GitHub allows 80 statuses a minute. */
const MOST_STATUSES = 20

/**
 * Sets commit statuses that say whether the notes pass the input `checks`, and returns the final
 * results. A parallel workflow run may change the notes meanwhile, and this step could overwrite
 * that run's status with an outdated one. So after setting the statuses, it checks the notes again,
 * and corrects the statuses until nothing changes.
 */
export async function setGateStatuses(
  request: GateRequest,
  first: Judgement[],
  run: Run,
): Promise<Judgement[]> {
  const { inputs, store, api, log } = run
  const { ref, checks } = request
  const name = inputs.key ?? [...new Set(checks.map((check) => check.name))].join(', ')
  const context = `notes-gate/${shortNotesRef(ref)} (${name})`
  const commits = [...new Set(first.map(({ object }) => object))]
  let judged = { tip: request.tip, judgements: first }

  const judgeAgain = async (): Promise<void> => {
    judged = await lookAgain(run, async () => {
      const tip = (await store.list([ref])).get(ref)
      // A lagging server may report an older commit for the notes ref than the one already checked,
      // or no ref at all. Keep the current results then.
      const isKnown =
        tip === undefined || tip === judged.tip || (await store.history.contains(judged.tip, tip))
      return isKnown ? judged : { tip, judgements: await judgeGate(store, { ...request, tip }) }
    })
  }
  const statusOf = (sha: Oid): CommitStatus => {
    const ofCommit = judged.judgements.filter(({ object }) => object === sha)
    return statusOfRun(
      { sha, context, state: gateState(ofCommit), description: gateLine(ofCommit) },
      run,
    )
  }
  const sent = new Map<Oid, CommitStatus>()
  const isOutdated = (sha: Oid): boolean =>
    JSON.stringify(sent.get(sha)) !== JSON.stringify(statusOf(sha))

  const shown = commits.slice(0, MOST_STATUSES)
  try {
    for (let due = shown; due.length > 0; due = shown.filter(isOutdated)) {
      for (const sha of due) {
        const status = await setCurrentStatus(api, async ({ isRetry }) => {
          if (isRetry) await judgeAgain()
          return statusOf(sha)
        })
        sent.set(sha, status)
      }
      await judgeAgain()
    }
  } catch (error) {
    const outcome =
      sent.size > 0 ? "The gate's status may not be the newest." : 'No status was set.'
    log.warn(`${outcome} ${messageOf(error)}`)
  }
  if (commits.length > shown.length)
    log.warn(
      `Only the first ${MOST_STATUSES} of ${commits.length} commits have got the gate's status.`,
    )
  return judged.judgements
}
