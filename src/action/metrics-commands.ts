import { NotesError } from '../base/errors.js'
import type { Measured } from '../commands/metrics/measure.js'
import { runMetrics, type MetricsRequest, type MetricsResult } from '../commands/metrics/run.js'
import { refuseTokens } from '../git/transport/auth.js'
import { buildInfo } from '../github/build-info.js'
import { comparisonJson, type Comparison } from '../metrics/comparison.js'
import { parseFields } from '../notes/fields.js'
import { comparisonMarkup } from '../render/comparison/markup.js'
import { comparisonText } from '../render/comparison/text.js'
import { describe, PLAIN } from '../render/comparison/verdict.js'
import { warningsOf } from '../render/comparison/warnings.js'
import { MAX_SUMMARY_BYTES } from '../render/markup.js'
import { buildsToMeasure } from './builds.js'
import { resultOfChanges } from './changes-result.js'
import { failuresOfDenial, NOT_WRITTEN } from './denial.js'
import { MOST_ANNOTATIONS } from './log.js'
import type { Invocation, Run } from './run.js'
import { showCompared } from './showing/compared.js'
import type { StepResult } from './step-result.js'
import { secretsOf } from './tokens.js'

/**
 * GitHub shows only `MOST_ANNOTATIONS` errors for a step. Failed checks get one fewer, to leave
 * room for a "push denied" error.
 */
const MOST_FAILURES_SHOWN = MOST_ANNOTATIONS - 1

export async function runTrackOrCompare(run: Run): Promise<StepResult> {
  const { inputs, log, store, projectUrl } = run
  const result = await runMetrics(store, requestOf(run))
  const { compared: request, comparison } = result
  const { ref, key, builds } = request
  const stored = await resultOfStoring(result, run)
  if (!inputs.dryRun) await showCompared({ request, comparison, stored }, run)
  const broken = failedChecks(comparison)
  if (inputs.onFailedCheck === 'warn') broken.forEach(log.warn)
  const [headline = '', ...table] = comparisonText(comparison)
  const metrics = comparisonJson(comparison)
  return {
    objects: [builds[0].shownCommit],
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

function requestOf(run: Run): MetricsRequest {
  const { inputs, env, workspace, log, targets, revisions } = run
  const { key, checks, walk, baseline, message } = inputs
  return {
    verb: inputs.command === 'track' ? 'track' : 'compare',
    ref: targets.ref(),
    sources: {
      ...inputs,
      folder: workspace,
      messages:
        message.trim() === ''
          ? []
          : [{ name: 'The input "message"', content: Buffer.from(message) }],
      data: parseFields(inputs.data, 'The input "data"'),
      buildInfo: inputs.buildInfo ? buildInfo(env, { asJson: true }) : [],
    },
    key,
    checks,
    walk,
    baseline,
    revisions,
    accept: (measured) => {
      acceptMeasured(measured, run)
    },
    findBuilds: () => buildsToMeasure(run),
    onCompared: (comparison) => {
      warningsOf(comparison).forEach(log.warn)
    },
    warn: log.warn,
    notice: log.notice,
  }
}

function acceptMeasured(measured: Measured | undefined, { inputs, env }: Invocation): void {
  if (measured) refuseTokens(measured.content, secretsOf(env), "A metric's name")
  else if (inputs.command === 'track') {
    throw new NotesError(
      'bad-input',
      'There is nothing to track: "file", "size", "data" and "message" are all unset. Set one of them.',
    )
  }
}

async function resultOfStoring(
  { stored, denial }: MetricsResult,
  run: Run,
): Promise<StepResult | undefined> {
  const { inputs, event, log } = run
  if (!denial) return stored && resultOfChanges(stored, run)
  return { headline: NOT_WRITTEN, failures: failuresOfDenial(denial, inputs.onDenied, event, log) }
}

function failedChecks({ rows }: Comparison): string[] {
  const lines = rows
    .filter(({ status }) => status === 'failed')
    .map((row) => `${describe(row, PLAIN)}.`)
  const more = lines.length - (MOST_FAILURES_SHOWN - 1)
  return more > 1 ? [...lines.slice(0, -more), `${more} more metrics fail their checks.`] : lines
}
