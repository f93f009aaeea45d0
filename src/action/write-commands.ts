import { NotesError } from '../base/errors.js'
import { blameTags } from '../commands/annotated-tags.js'
import { copy } from '../commands/copy.js'
import { remove } from '../commands/remove.js'
import { outdatedValue, spoiledDocument } from '../commands/write-doubts.js'
import { write } from '../commands/write.js'
import { counted } from '../render/counts.js'
import { resultOfChanges } from './changes-result.js'
import { noteContent } from './note-content.js'
import type { Run } from './run.js'
import type { StepResult } from './step-result.js'

export async function runWrite(run: Run): Promise<StepResult> {
  const { inputs, env, workspace, log, targets, store } = run
  const verb = inputs.command === 'add' ? 'add' : 'append'
  const strategy = inputs.strategy ?? (verb === 'add' ? 'manual' : 'union')
  const ref = targets.ref()
  const content = await noteContent(inputs, env, workspace, log)
  const objects = await targets.objects({ mustExist: true })
  const { separator, allowEmpty } = inputs
  const applied = await write(store, {
    verb,
    ref,
    objects,
    content,
    strategy,
    separator,
    allowEmpty,
  })
  const result = await resultOfChanges(applied, run)
  const finished = {
    content,
    strategy,
    isPlainFile: inputs.files.length > 0 && inputs.strategy === undefined,
    outcomes: applied.result,
    notes: result.notes ?? [],
  }
  const spoiled = spoiledDocument(finished, '"force: true"')
  if (spoiled !== undefined) log.warn(spoiled)
  const outdated = await outdatedValue(finished)
  if (outdated !== undefined) log.notice(outdated)
  if ((inputs.status || inputs.comment) && !inputs.dryRun) {
    const { showWritten } = await import('./showing/written.js')
    await showWritten({ ref, content, result }, run)
  }
  return result
}

export async function runCopy(run: Run): Promise<StepResult> {
  const { inputs, targets, store, revisions } = run
  const ref = targets.ref()
  if (inputs.from.length !== 1) {
    throw new NotesError(
      'bad-input',
      `The input "from" has ${counted(inputs.from.length, 'line')}. Give the one revision whose note is to be copied.`,
    )
  }
  const [from = ''] = await revisions.resolve(inputs.from, { mustExist: false })
  const objects = await targets.objects({ mustExist: true })
  const strategy = inputs.strategy ?? 'manual'
  const { separator, ignoreMissing } = inputs
  const request = { ref, from, objects, strategy, separator, ignoreMissing }
  const applied = await copy(store, request).catch((error: unknown) =>
    blameTags(error, inputs.from, revisions),
  )
  return resultOfChanges(applied, run)
}

export async function runRemove(run: Run): Promise<StepResult> {
  const { inputs, targets, store, revisions } = run
  const ref = targets.ref()
  // A note can be removed even if the commit that it annotates no longer exists.
  const objects = await targets.objects({ mustExist: false })
  const request = { ref, objects, ignoreMissing: inputs.ignoreMissing }
  const applied = await remove(store, request).catch((error: unknown) =>
    blameTags(error, inputs.objects, revisions),
  )
  return resultOfChanges(applied, run)
}
