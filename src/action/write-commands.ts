import type { BotResult, BotRun } from '../commands/comment.js'
import { copy } from '../commands/copy.js'
import { withContents } from '../commands/read.js'
import { remove } from '../commands/remove.js'
import { write } from '../commands/write.js'
import { fixedIdentity } from '../git/identity.js'
import type { User } from '../github/event.js'
import { NotesError } from '../notes/errors.js'
import { checkNotesPattern, expandNotesRef } from '../notes/ref-names.js'
import { counted } from '../render/counts.js'
import { describeChanges } from '../render/transfers.js'
import type { RefOutcome } from '../store/change-job.js'
import type { Applied, NotesStore } from '../store/store.js'
import { noteContent } from './note-content.js'
import type { Report } from './report.js'
import type { Run } from './run.js'

export type Bot = (run: BotRun) => Promise<BotResult>

export async function runWrite({
  inputs,
  env,
  workspace,
  log,
  targets,
  store,
}: Run): Promise<Report> {
  const verb = inputs.command === 'add' ? 'add' : 'append'
  const strategy = inputs.strategy ?? (verb === 'add' ? 'manual' : 'union')
  const ref = targets.ref()
  const content = await noteContent({ inputs, env, workspace, log })
  const objects = await targets.objects({ mustExist: true })
  return reportChanges(
    { inputs, log, store },
    await write(store, { ...inputs, verb, ref, objects, content, strategy }),
  )
}

export async function runCopy({ inputs, log, targets, store, revisions }: Run): Promise<Report> {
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
  return reportChanges(
    { inputs, log, store },
    await copy(store, { ...inputs, ref, from, objects, strategy }),
  )
}

export async function runRemove({ inputs, log, targets, store }: Run): Promise<Report> {
  const ref = targets.ref()
  // A note may outlive its object.
  const objects = await targets.objects({ mustExist: false })
  return reportChanges(
    { inputs, log, store },
    await remove(store, { ref, objects, ignoreMissing: inputs.ignoreMissing }),
  )
}

export async function runBot(
  { inputs, event, log, api, targets, store, revisions, project, projectUrl, storeUrl }: Run,
  bot: Bot,
): Promise<Report> {
  const storeFor = ({ login, id }: User): NotesStore => {
    const author = {
      name: login,
      email: `${id}+${login}@users.noreply.${new URL(projectUrl).hostname || 'localhost'}`,
    }
    return store.withAuthoring({
      identity: fixedIdentity(author, inputs.author),
      message: inputs.commitMessage,
    })
  }
  const ref = targets.ref()
  const { headline, applied, shown } = await bot({
    ...inputs,
    event,
    api,
    history: revisions.history,
    objects: project.objects,
    git: project.git,
    storeFor,
    repositoryUrl: projectUrl,
    notesRemote: storeUrl === projectUrl ? 'origin' : storeUrl,
    ref,
    allowedRefs: inputs.allowedRefs.map(expandNotesRef).map(checkNotesPattern),
    strategy: inputs.strategy ?? 'union',
    warn: log.warn,
  })
  return applied?.result.length
    ? reportChanges({ inputs, log, store }, applied)
    : { headline, refs: [ref], notes: shown ?? [] }
}

export async function reportChanges(
  { inputs, log, store }: Pick<Run, 'inputs' | 'log' | 'store'>,
  applied: Applied<RefOutcome[]>,
): Promise<Report> {
  const { result: outcomes, changed, attempts } = applied
  const last = [
    ...new Map(outcomes.map((outcome) => [`${outcome.ref} ${outcome.object}`, outcome])).values(),
  ]
  const objects = [...new Set(last.map(({ object }) => object))]
  const refs = [...new Set(last.map(({ ref }) => ref))]
  const kept = last.flatMap(({ object, ref, after }) =>
    after === undefined ? [] : [{ object, ref, blob: after }],
  )
  return {
    headline: describeChanges(outcomes, inputs.dryRun),
    objects,
    refs,
    commit: applied.tips.get(refs[0] ?? ''),
    changed,
    attempts,
    notes: await withContents(store, kept).catch((error: unknown) => {
      // The write has landed, so failing now would invite a second one.
      if (!changed) throw error
      log.warn('The note is written, but it could not be read back for the outputs.')
      return []
    }),
  }
}
