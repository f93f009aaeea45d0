import { compare } from '../commands/compare.js'
import { measure, type Measured } from '../commands/measure.js'
import { track } from '../commands/track.js'
import { refuseTokens } from '../git/transport/auth.js'
import { baselineStart } from '../github/baseline-start.js'
import { buildInfo } from '../github/build-info.js'
import { parseChecks } from '../metrics/checks.js'
import { comparisonJson, type Comparison } from '../metrics/comparison.js'
import { NOISE_WINDOW } from '../metrics/noise.js'
import { hasCode, NotesError } from '../notes/errors.js'
import { parseFields } from '../notes/fields.js'
import type { Oid } from '../notes/objects.js'
import { comparisonMarkup } from '../render/comparison-markup.js'
import { comparisonText, PLAIN } from '../render/comparison-text.js'
import { describe } from '../render/comparison.js'
import { MAX_COMMENT_BYTES, MAX_SUMMARY_BYTES } from '../render/markup.js'
import { resultOfChanges } from './changes-result.js'
import { foreignOrigin } from './checkout.js'
import { failuresOfDenial, NOT_WRITTEN } from './denial.js'
import { keepComment } from './pull-comment.js'
import type { Invocation, Run } from './run.js'
import type { StepResult } from './step-result.js'
import { secretsOf } from './tokens.js'

/** GitHub shows ten of each kind for a step. */
const MAX_ANNOTATIONS = 9

/** `track` and `compare`: measure, compare, store if it is `track`, and tell. */
export async function runMetrics(run: Run): Promise<StepResult> {
  const { inputs, log, targets, store, revisions, projectUrl } = run
  const { key, walk } = inputs
  const ref = targets.ref()
  const checks = parseChecks(inputs.checks)
  const measured = await measureInputs(run)
  const object = await targets.commit()

  const start = await startFor(object, run)
  const request = { ref, object, metrics: measured?.metrics, key, checks, start, walk }
  const comparison = await compare(store, { ...request, history: revisions.history })
  const stored =
    inputs.command === 'track' && measured
      ? await storeMetrics({ ref, object, content: measured.content }, run)
      : undefined

  const markup = (maxBytes: number): string =>
    comparisonMarkup(comparison, { repositoryUrl: projectUrl, maxBytes, title: key })
  if (inputs.comment && !inputs.dryRun) {
    const comment = { identity: ['metrics', ref, key], body: markup(MAX_COMMENT_BYTES) }
    await keepComment(comment, () => targets.pullRequest(), run.event, run.api, log)
  }
  const broken = failedChecks(comparison)
  if (inputs.onFailedCheck === 'warn') broken.forEach(log.warn)
  const [headline = '', ...table] = comparisonText(comparison)
  const metrics = comparisonJson(comparison)
  return {
    objects: [object],
    refs: [ref],
    commit: comparison.tip,
    ...stored,
    headline,
    details: [...table, ...(stored ? ['', stored.headline] : [])],
    markup: markup(MAX_SUMMARY_BYTES),
    file: [metrics],
    comparison: { passed: comparison.passed, baseline: comparison.baseline?.object, metrics },
    failures: [...(stored?.failures ?? []), ...(inputs.onFailedCheck === 'fail' ? broken : [])],
  }
}

async function measureInputs({
  inputs,
  env,
  workspace,
}: Invocation): Promise<Measured | undefined> {
  const { message } = inputs
  const measured = await measure({
    ...inputs,
    folder: workspace,
    messages:
      message.trim() === '' ? [] : [{ name: 'The input "message"', content: Buffer.from(message) }],
    data: parseFields(inputs.data, 'The input "data"'),
    buildInfo: inputs.buildInfo ? buildInfo(env, { asJson: true }) : [],
  })
  if (measured) refuseTokens(measured.content, secretsOf(env), "A metric's name")
  else if (inputs.command === 'track') {
    throw new NotesError(
      'bad-input',
      'There is nothing to track: "file", "size", "data" and "message" are all unset. Set one of them.',
    )
  }
  return measured
}

async function startFor(
  object: Oid,
  { inputs, event, targets, checkout, project, revisions }: Run,
): Promise<Oid | undefined> {
  if (inputs.baseline !== undefined) return revisions.resolveCommit(inputs.baseline)
  const { history } = revisions
  const pull = await targets.pullRequest()
  const isHead = object === (event.payload.workflow_run?.head_sha ?? pull?.head.sha)
  // One request brings the commit and the ancestors that are searched first.
  if (!pull) await history.load([object], NOISE_WINDOW + 1)
  return baselineStart(object, {
    event,
    history,
    pull: isHead ? pull : undefined,
    async checkedOut() {
      if (!checkout) return undefined
      const [at] = await checkout.resolve(['HEAD'])
      // A checkout of another repository says nothing of what was built, unless it is the fork's.
      const isOther = await foreignOrigin(checkout, [event.repository ?? ''], event.sha)
      return isOther && at !== object ? undefined : at
    },
    branchTip: (name) => project.branchTip(name),
  })
}

/** With a read-only token, the comparison is still worth telling. */
async function storeMetrics(
  request: Parameters<typeof track>[1],
  { inputs, event, log, store }: Run,
): Promise<StepResult> {
  try {
    return await resultOfChanges(await track(store, request), store, inputs.dryRun, log)
  } catch (error) {
    if (!hasCode(error, 'denied')) throw error
    return { headline: NOT_WRITTEN, failures: failuresOfDenial(error, inputs.onDenied, event, log) }
  }
}

function failedChecks({ rows }: Comparison): string[] {
  const lines = rows
    .filter(({ status }) => status === 'failed')
    .map((row) => `${describe(row, PLAIN)}.`)
  const more = lines.length - (MAX_ANNOTATIONS - 1)
  return more > 1 ? [...lines.slice(0, -more), `${more} more metrics fail their checks.`] : lines
}
