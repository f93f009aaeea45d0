import { Turns } from '../../base/turns.js'
import { compare, type CompareRequest } from '../../commands/metrics/compare.js'
import type { Comparison } from '../../metrics/comparison.js'
import { storedMetrics, type Measure } from '../../metrics/metric.js'
import { EMPTY } from '../../notes/text.js'
import { asOf, comparisonMarkup } from '../../render/comparison/markup.js'
import { shortNames } from '../../render/comparison/short-names.js'
import { PLAIN, verdict } from '../../render/comparison/verdict.js'
import { MAX_COMMENT_BYTES } from '../../render/markup.js'
import type { Run } from '../run.js'
import type { StepResult } from '../step-result.js'
import { commentOnCommits, commentOnPull, nameOfNote, namesOfStep } from './comments.js'
import { latestNotes } from './latest.js'
import { setStatuses } from './status.js'

interface Compared {
  request: CompareRequest
  comparison: Comparison
  /** The result of writing the metrics to the note, or undefined if this step has not tried to. */
  stored: StepResult | undefined
}

/**
 * Sets the commit status and posts the comment for `track` and `compare`, if the inputs ask for
 * them.
 */
export async function showCompared(compared: Compared, run: Run): Promise<void> {
  const { inputs, deadline } = run
  if (!inputs.status && !inputs.comment) return
  if (compared.stored?.changed) deadline.windDown()
  const turns = new Turns(deadline)
  await Promise.all([
    inputs.status && turns.take(() => setVerdict(compared, run)),
    inputs.comment && turns.take(() => commentWithTable(compared, run)),
  ])
}

function setVerdict({ request, comparison }: Compared, run: Run): Promise<void> {
  const { ref, key, builds } = request
  const hasFailed = !comparison.passed && run.inputs.onFailedCheck === 'fail'
  const names = shortNames(
    comparison.rows.map(({ name }) => name),
    key,
  )
  const describe = (): string => verdict(comparison, { ...PLAIN, names, mostNamed: 1 })
  return setStatuses(
    [builds[0].shownCommit],
    { ref, state: hasFailed ? 'failure' : 'success', describe },
    run,
  )
}

async function commentWithTable(compared: Compared, run: Run): Promise<void> {
  const { inputs, projectUrl } = run
  const { request, comparison } = compared
  const { ref, key, builds } = request
  const [{ shownCommit }] = builds
  const table = (shown: Comparison): string =>
    comparisonMarkup(shown, {
      repositoryUrl: projectUrl,
      maxBytes: MAX_COMMENT_BYTES,
      title: shown === comparison ? key : undefined,
    })
  if (inputs.comment === 'commit') {
    const body = wholeNoteBody(compared, table, run)
    // `asOf` keeps this step from overwriting the comment of a workflow run that started later. It
    // is only needed if this step has stored no metrics. Otherwise the comment is rendered from the
    // current note, which includes the metrics of later runs.
    const comment = {
      name: nameOfNote(ref),
      body,
      asOf: compared.stored?.objects ? undefined : run.deadline.startedAt,
    }
    await commentOnCommits([shownCommit], () => comment, run)
  } else {
    const isOptional = inputs.comment === 'on-failure' && comparison.passed
    // Name the measured commit in the comment. If the workflow fails early on the next push, this
    // comment stays, and must not seem to describe the new head.
    const body = (): string => `${table(comparison)}\n${asOf(projectUrl, shownCommit)}\n`
    const names = namesOfStep(['metrics', ref], run, traitsOfStep(compared, run))
    await commentOnPull({ ...names, isOptional, body }, run)
  }
}

/**
 * Returns the values that tell this step's pull request comment from those of other steps: the
 * inputs that name files and checks and, if no files are named, the metrics' names. Measured values
 * are left out, as they change from run to run.
 */
function traitsOfStep({ request }: Compared, { inputs }: Run): string[] {
  const hasReports = inputs.files.length + inputs.sizes.length > 0
  const names = hasReports ? [] : (request.metrics?.keys() ?? [])
  return [...inputs.files, ...inputs.sizes, ...inputs.checks, ...names]
}

/**
 * Returns a function that renders a table of all metrics in the commit's note. If the note also has
 * metrics from other steps, the table shows no check results, as this step does not know which
 * checks those steps ran.
 */
function wholeNoteBody(
  { request, comparison, stored }: Compared,
  table: (shown: Comparison) => string,
  run: Run,
): () => Promise<string> {
  const { store } = run
  let shown = { metrics: request.metrics, comparison }
  return async () => {
    if (!stored?.objects) return table(comparison)
    const [note] = await latestNotes(run, { ref: request.ref, objects: stored.objects }, stored)
    const metrics = storedMetrics(note?.content ?? EMPTY)
    const isShown = ([name, { digits }]: [string, Measure]): boolean =>
      Number(shown.metrics?.get(name)?.digits) === Number(digits)
    if (![...metrics].every(isShown)) {
      const whole = { ...request, metrics, key: undefined, checks: [] }
      shown = { metrics, comparison: await compare(store, whole) }
    }
    return table(shown.comparison)
  }
}
