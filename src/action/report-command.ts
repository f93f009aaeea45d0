import { NotesError } from '../base/errors.js'
import { report } from '../commands/report.js'
import { counted } from '../render/counts.js'
import { formatFor } from '../render/history/formats.js'
import type { Run } from './run.js'
import { refsRead, type StepResult } from './step-result.js'

export async function runReport({
  inputs,
  log,
  targets,
  store,
  revisions,
  projectUrl,
}: Run): Promise<StepResult> {
  const { outputFile, range, walk } = inputs
  if (outputFile === undefined)
    throw new NotesError(
      'bad-input',
      'The input "output-file" is unset. Give the report a name, such as site/index.html.',
    )
  const format = formatFor(outputFile)
  const refs = targets.refPatterns()
  const commits = await (range === undefined
    ? revisions.history.firstParents(await targets.commit(), walk)
    : revisions.ranges.firstParentsIn(range))
  const history = await report(store, { refs, commits })
  const { tips, noteCount } = history
  if (noteCount === 0)
    log.notice(
      `These commits have no notes in ${refs.join(', ')}. Set "ref" to '*' for every notes ref.`,
    )
  return {
    headline: `Reported ${counted(noteCount, 'note')} on ${counted(commits.length, 'commit')} in "${outputFile}".`,
    objects: commits.slice(0, 1).map(({ id }) => id),
    ...refsRead(tips, refs),
    found: noteCount > 0,
    file: format(history, projectUrl),
  }
}
