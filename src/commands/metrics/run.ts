// Runs `track` and `compare` from start to end, for both the Action and `gnotes`.

import { hasCode, type NotesError } from '../../base/errors.js'
import { parseChecks } from '../../metrics/checks.js'
import type { Comparison } from '../../metrics/comparison.js'
import { storedMetrics } from '../../metrics/metric.js'
import type { Oid } from '../../notes/objects.js'
import type { RefOutcome } from '../../store/change-job.js'
import type { Revisions } from '../../store/revisions/revisions.js'
import type { Applied, NotesStore } from '../../store/store.js'
import { show } from '../show.js'
import { startingAt } from './baseline.js'
import type { Build, Builds } from './builds.js'
import { compare, type CompareRequest } from './compare.js'
import { measure, type Measured, type MeasureRequest } from './measure.js'
import { holdersOfBuild } from './placement.js'
import { track } from './track.js'

export interface MetricsRequest {
  verb: 'track' | 'compare'
  ref: string
  sources: Omit<MeasureRequest, 'key' | 'checks' | 'warn'>
  key: string | undefined
  checks: readonly string[]
  walk: number
  /** The revision at which the search for a baseline starts, if the user has given one. */
  baseline: string | undefined
  revisions: Revisions
  /**
   * Lets the caller reject the collected metrics by throwing. The argument is undefined if the user
   * gave nothing to measure.
   */
  accept: (measured: Measured | undefined) => void
  findBuilds: () => Promise<Builds>
  /**
   * Is called with the comparison before the numbers are stored. If it throws, nothing is stored.
   */
  onCompared: (comparison: Comparison) => Promise<void> | void
  warn: (message: string) => void
  notice: (message: string) => void
}

export interface MetricsResult {
  compared: CompareRequest
  comparison: Comparison & { tip: Oid | undefined }
  stored?: Applied<RefOutcome[]>
  /**
   * The server's refusal to store the numbers. It is not thrown, so that the comparison is still
   * reported.
   */
  denial?: NotesError
}

export async function runMetrics(
  store: NotesStore,
  request: MetricsRequest,
): Promise<MetricsResult> {
  const { verb, ref, key, walk, baseline, revisions, warn } = request
  const checks = parseChecks(request.checks)
  const measured = await measure({ ...request.sources, key, checks, warn })
  request.accept(measured)

  const withBaseline = (build: Build): Build =>
    baseline === undefined ? build : startingAt(baseline, build, revisions, warn)
  const [build, ...others] = await request.findBuilds()
  const builds: Builds = [withBaseline(build), ...others.map(withBaseline)]
  const { history } = revisions
  const compared = { ref, builds, metrics: measured?.metrics, key, checks, walk, history }
  const comparison = await compare(store, compared)
  if (measured) reportRemark(build, request)
  await request.onCompared(comparison)

  if (verb === 'compare' || !measured) return { compared, comparison }
  const holders = await holdersOfBuild(build, history)
  const keepsStored = build.files === 'assumed' && (await hasAnyOf(measured, store, ref, holders))
  if (holders.length === 0 || keepsStored) return { compared, comparison }
  try {
    const stored = await track(store, { ref, holders, content: measured.content })
    return { compared, comparison, stored }
  } catch (error) {
    if (!hasCode(error, 'denied')) throw error
    return { compared, comparison, denial: error }
  }
}

function reportRemark({ remark, files }: Build, { verb, warn, notice }: MetricsRequest): void {
  if (remark === undefined) return
  // `remark` says on which commit the numbers are stored, so it is normally shown only for `track`.
  // But if the measured commit is only assumed, warn for `compare` too, because the comparison may
  // be wrong as well.
  if (files === 'assumed') warn(remark)
  else if (verb === 'track') (files === 'unknown' ? warn : notice)(remark)
}

async function hasAnyOf(
  { metrics }: Measured,
  store: NotesStore,
  ref: string,
  objects: readonly Oid[],
): Promise<boolean> {
  const { notes } = await show(store, { ref, objects })
  const names = notes.flatMap(({ content }) => [...storedMetrics(content).keys()])
  return names.some((name) => metrics.has(name))
}
