import { compare } from '../commands/metrics/compare.js'
import { measure, type Measured } from '../commands/metrics/measure.js'
import { track } from '../commands/metrics/track.js'
import { refuseTokens } from '../git/transport/auth.js'
import { buildInfo } from '../github/build-info.js'
import { parseChecks, type Check } from '../metrics/checks.js'
import { comparisonJson, goneChecked, type Comparison } from '../metrics/comparison.js'
import { hasCode, NotesError } from '../notes/errors.js'
import { parseFields } from '../notes/fields.js'
import { comparisonMarkup } from '../render/comparison/markup.js'
import { comparisonText } from '../render/comparison/text.js'
import { describe, describeGone, PLAIN } from '../render/comparison/verdict.js'
import { MAX_SUMMARY_BYTES } from '../render/markup.js'
import { buildsToMeasure } from './builds.js'
import { resultOfChanges } from './changes-result.js'
import { failuresOfDenial, NOT_WRITTEN } from './denial.js'
import type { Invocation, Run } from './run.js'
import { showCompared } from './showing/compared.js'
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
  const measured = await measureInputs(run, checks)
  const builds = await buildsToMeasure(run)
  const [{ subject, holder, notice }] = builds
  const { history } = revisions
  const request = {
    ref,
    builds,
    metrics: measured?.metrics,
    key,
    checks,
    walk,
    history,
  }
  const comparison = await compare(store, request)
  const content = inputs.command === 'track' ? measured?.content : undefined
  if (content && notice !== undefined) (holder === undefined ? log.warn : log.notice)(notice)
  const stored =
    content && holder !== undefined
      ? await storeMetrics({ ref, object: holder, content }, run)
      : undefined
  const gone = goneChecked(comparison)
  if (gone.length > 0) log.warn(describeGone(gone))

  if (!inputs.dryRun) await showCompared({ request, comparison, stored }, run)
  const broken = failedChecks(comparison)
  if (inputs.onFailedCheck === 'warn') broken.forEach(log.warn)
  const [headline = '', ...table] = comparisonText(comparison)
  const metrics = comparisonJson(comparison)
  return {
    objects: [subject],
    refs: [ref],
    commit: comparison.tip,
    ...stored,
    headline,
    details: [...table, ...(stored ? ['', stored.headline] : [])],
    markup: comparisonMarkup(comparison, {
      repositoryUrl: projectUrl,
      maxBytes: MAX_SUMMARY_BYTES,
      title: key,
    }),
    file: [metrics],
    passed: comparison.passed,
    comparison: { baseline: comparison.baseline?.object, metrics },
    failures: [...(stored?.failures ?? []), ...(inputs.onFailedCheck === 'fail' ? broken : [])],
  }
}

async function measureInputs(
  { inputs, env, workspace, log }: Invocation,
  checks: readonly Check[],
): Promise<Measured | undefined> {
  const { message } = inputs
  const measured = await measure({
    ...inputs,
    folder: workspace,
    checks,
    warn: log.warn,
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

/** With a read-only token, the comparison is still worth telling. */
async function storeMetrics(request: Parameters<typeof track>[1], run: Run): Promise<StepResult> {
  const { inputs, event, log, store } = run
  try {
    return await resultOfChanges(await track(store, request), run)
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
