import type { BotResult, BotRun } from '../commands/comment.js'
import { fixedIdentity } from '../git/identity.js'
import type { User } from '../github/event.js'
import { checkNotesPattern, expandNotesRef } from '../notes/ref-names.js'
import type { NotesStore } from '../store/store.js'
import { resultOfChanges } from './changes-result.js'
import type { Run } from './run.js'
import type { StepResult } from './step-result.js'

export type Bot = (run: BotRun) => Promise<BotResult>

export async function runBot(run: Run, bot: Bot): Promise<StepResult> {
  const { inputs, event, log, api, targets, store, revisions, project, projectUrl, storeUrl } = run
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
    projectName: storeUrl === projectUrl ? undefined : event.repository,
    ref,
    allowedRefs: inputs.allowedRefs.map(expandNotesRef).map(checkNotesPattern),
    strategy: inputs.strategy ?? 'union',
    warn: log.warn,
  })
  return applied?.result.length
    ? resultOfChanges(applied, run)
    : { headline, refs: [ref], notes: shown ?? [] }
}
