// `track` and `compare` from start to end, for both front doors.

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
  /** Where the search starts, if the person says so. */
  baseline: string | undefined
  revisions: Revisions
  /** Throws to refuse what was measured. Undefined means that no source was given. */
  accept: (measured: Measured | undefined) => void
  findBuilds: () => Promise<Builds>
  /** The last step that may fail, as nothing should once the numbers have landed. */
  onCompared: (comparison: Comparison) => Promise<void> | void
  warn: (message: string) => void
  notice: (message: string) => void
}

export interface MetricsResult {
  compared: CompareRequest
  comparison: Comparison & { tip: Oid | undefined }
  stored?: Applied<RefOutcome[]>
  /** The server's refusal to store. The comparison is still worth telling. */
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

  const started = (build: Build): Build =>
    baseline === undefined ? build : startingAt(baseline, build, revisions, warn)
  const [build, ...others] = await request.findBuilds()
  const builds: Builds = [started(build), ...others.map(started)]
  const { history } = revisions
  const compared = { ref, builds, metrics: measured?.metrics, key, checks, walk, history }
  const comparison = await compare(store, compared)
  if (measured) remarkOn(build, request)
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

function remarkOn({ remark, files }: Build, { verb, warn, notice }: MetricsRequest): void {
  if (remark === undefined) return
  // Only assumed files cast doubt on the verdict too. The other remarks are about storing.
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
