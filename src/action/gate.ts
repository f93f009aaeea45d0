import { judgeGate, type GateRequest } from '../commands/gate.js'
import { describeJudgement, gateHeadline, gateState } from '../render/gate.js'
import { MOST_ANNOTATIONS } from './log.js'
import type { Run } from './run.js'
import { setGateStatuses } from './showing/gate-status.js'
import type { StepResult } from './step-result.js'

/**
 * Evaluates the input `checks` of a `show` step, such as `QA == passed`. Adds the verdict to the
 * step's result, and sets a commit status if the input `status` asks for one.
 */
export async function withGate(
  read: StepResult,
  request: GateRequest,
  run: Run,
): Promise<StepResult> {
  const { inputs, store, log } = run
  const first = await judgeGate(store, request)
  const judgements =
    inputs.status && !inputs.dryRun ? await setGateStatuses(request, first, run) : first
  // The checks do not pass if there was no commit to check. That happens if the input `latest`
  // finds no matching note.
  const passed = judgements.length > 0 && gateState(judgements) === 'success'
  const lines = judgements.map((judgement) => describeJudgement(judgement, request.ref))
  const problems =
    judgements.length > 0
      ? lines.filter((_, index) => judgements[index]?.finding !== 'holds')
      : [read.headline]
  const annotations = problems.slice(0, MOST_ANNOTATIONS)
  if (inputs.onFailedCheck === 'warn') annotations.forEach(log.warn)

  return {
    ...read,
    headline:
      judgements.length > 0
        ? gateHeadline(judgements)
        : 'The gate is closed: there is no commit to judge.',
    details: [...lines, read.headline, ...(read.details ?? [])],
    passed,
    failures: [...(read.failures ?? []), ...(inputs.onFailedCheck === 'fail' ? annotations : [])],
  }
}
