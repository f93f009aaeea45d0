import { carry, type CarryRequest } from '../commands/carry.js'
import { strandedEntries } from '../commands/stranded-entries.js'
import type { LandingSources } from '../github/landing-finder.js'
import { findLandings, findLandingsIn, type Landings } from '../github/landings.js'
import { History } from '../notes/history.js'
import { counted } from '../render/counts.js'
import { notesJsonPieces } from '../render/note-json.js'
import type { Run } from './run.js'
import type { StepResult } from './step-result.js'
import { resultOfUpdate } from './update-result.js'

const NOTHING_TO_CARRY = 'Nothing to carry.'

export async function runCarry(run: Run): Promise<StepResult> {
  const { inputs, log, targets, store, project } = run
  const refs = targets.refPatterns()
  await project.objectFormat()
  const history = new History(project.objects)
  const { rewrites, pulls, doubtfulPulls = [], remarks } = await landingsOf(run, history)
  if (rewrites.length === 0 && pulls.length === 0)
    return { headline: NOTHING_TO_CARRY, details: remarks, refs, file: notesJsonPieces([]) }

  const request: CarryRequest = {
    refs,
    rewrites,
    pulls,
    pushedPull: run.event.kind === 'pull-pushed' ? run.event.pull : undefined,
    projectName: run.storeUrl === run.projectUrl ? undefined : run.event.repository,
    history,
    strategy: inputs.strategy,
    separator: inputs.separator,
  }
  const stranded = await strandedEntries(store, doubtfulPulls, request)
  const applied = await carry(store, request)
  const { carried, leftBehind, measuredOtherFiles, warnings } = applied.result
  for (const warning of new Set([...stranded.warnings, ...warnings])) log.warn(warning)
  const left = [...stranded.leftBehind, ...leftBehind].map(
    ({ object, ref, reason }) => `Left the note on ${object} in ${ref} alone: ${reason}.`,
  )
  if (left.length > 0) log.warn(left.join('\n'))
  const isIdle = rewrites.length === 0 && carried.length + left.length === 0 && !applied.changed
  const headline = isIdle
    ? NOTHING_TO_CARRY
    : `${counted(carried.length, 'note')} carried, ${left.length} left alone.`
  return {
    ...resultOfUpdate(
      inputs,
      applied,
      applied.tips.size > 0 ? [...applied.tips.keys()] : refs,
      headline,
    ),
    details: [
      ...remarks,
      ...left,
      ...measuredOtherFiles.map(
        ({ object, ref }) =>
          `The numbers on ${object} in ${ref} stay there, as its successor has other files.`,
      ),
    ],
    objects: [...new Set(carried.map(({ object }) => object))],
    notes: carried,
    file: notesJsonPieces(carried),
  }
}

async function landingsOf(run: Run, history: History): Promise<Landings> {
  const { inputs, event, log, deadline, api, revisions, project } = run
  const sources: LandingSources = {
    api,
    clock: deadline,
    objects: project.objects,
    history,
    git: project.git,
    listRefs: (names) => project.list(names),
    warn: log.warn,
  }
  return inputs.range === undefined
    ? findLandings(event, sources)
    : findLandingsIn(await revisions.ranges.commitsIn(inputs.range), sources)
}
