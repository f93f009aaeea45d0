import { judgeGate, type GateRequest } from '../commands/gate.js'
import { groupBy } from '../notes/group-by.js'
import { shortNotesRef } from '../notes/ref-names.js'
import { describeJudgement, gateHeadline, gateLine, gateState } from '../render/gate.js'
import type { Run } from './run.js'
import { setStatuses } from './showing/status.js'
import type { StepResult } from './step-result.js'

/** GitHub shows ten annotations of each kind for a step, and allows 80 new statuses a minute. */
const MOST_ANNOTATIONS = 10
const MOST_STATUSES = 20

/** `checks` on `show`: judges them, sets the status, and adds the verdict to what was read. */
export async function withGate(
  read: StepResult,
  request: GateRequest,
  run: Run,
): Promise<StepResult> {
  const { inputs, store, log } = run
  const { ref, checks } = request
  const judgements = await judgeGate(store, request)
  // With `latest`, there may be no commit to judge.
  const passed = judgements.length > 0 && gateState(judgements) === 'success'
  const lines = judgements.map((one) => describeJudgement(one, ref))
  const open =
    judgements.length > 0
      ? lines.filter((_, index) => judgements[index]?.finding !== 'holds')
      : [read.headline]
  const told = open.slice(0, MOST_ANNOTATIONS)
  if (inputs.onFailedCheck === 'warn') told.forEach(log.warn)

  if (inputs.status && !inputs.dryRun) {
    const name = inputs.key ?? [...new Set(checks.map((check) => check.name))].join(', ')
    const context = `notes-gate/${shortNotesRef(ref)} (${name})`
    const byCommit = [...groupBy(judgements, ({ object }) => object)]
    for (const [commit, own] of byCommit.slice(0, MOST_STATUSES))
      await setStatuses(
        [commit],
        { ref, context, state: gateState(own), describe: () => gateLine(own) },
        run,
      )
    if (byCommit.length > MOST_STATUSES)
      log.warn(
        `Only the first ${MOST_STATUSES} of ${byCommit.length} commits have got the gate's status.`,
      )
  }
  return {
    ...read,
    headline:
      judgements.length > 0
        ? gateHeadline(judgements)
        : 'The gate is closed: there is no commit to judge.',
    details: [...lines, read.headline, ...(read.details ?? [])],
    passed,
    failures: [...(read.failures ?? []), ...(inputs.onFailedCheck === 'fail' ? told : [])],
  }
}
