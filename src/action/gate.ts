import { judgeGate, type GateRequest } from '../commands/gate.js'
import { describeJudgement, gateHeadline, gateState } from '../render/gate.js'
import type { Run } from './run.js'
import { setGateStatuses } from './showing/gate-status.js'
import type { StepResult } from './step-result.js'

/** GitHub shows ten annotations of each kind for a step. */
const MOST_ANNOTATIONS = 10

/** `checks` on `show`: judges them, sets the status, and adds the verdict to what was read. */
export async function withGate(
  read: StepResult,
  request: GateRequest,
  run: Run,
): Promise<StepResult> {
  const { inputs, store, log } = run
  const first = await judgeGate(store, request)
  const judgements =
    inputs.status && !inputs.dryRun ? await setGateStatuses(request, first, run) : first
  // With `latest`, there may be no commit to judge.
  const passed = judgements.length > 0 && gateState(judgements) === 'success'
  const lines = judgements.map((one) => describeJudgement(one, request.ref))
  const open =
    judgements.length > 0
      ? lines.filter((_, index) => judgements[index]?.finding !== 'holds')
      : [read.headline]
  const told = open.slice(0, MOST_ANNOTATIONS)
  if (inputs.onFailedCheck === 'warn') told.forEach(log.warn)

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
