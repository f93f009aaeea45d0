import type { GitConfig } from '../git/config.js'
import type { Environment } from '../git/git.js'
import { defaultNotesRef } from '../git/notes-settings.js'
import type { GitHubApi } from '../github/api.js'
import type { WorkflowEvent } from '../github/event.js'
import { pullOfEvent, pullOfPush } from '../github/pull-of-event.js'
import type { PullRequest } from '../github/pull-request.js'
import { hasCode, NotesError, quoted } from '../notes/errors.js'
import { checkObjectCount } from '../notes/limits.js'
import type { Oid } from '../notes/objects.js'
import {
  checkNotesPattern,
  checkNotesRef,
  expandNotesRef,
  METRICS_REF,
} from '../notes/ref-names.js'
import type { Revisions } from '../store/revisions.js'
import { isAboutMetrics, type Inputs } from './inputs.js'

interface Sources {
  inputs: Pick<Inputs, 'command' | 'refs' | 'objects' | 'comment'>
  env: Environment
  config: GitConfig
  event: WorkflowEvent
  revisions: Revisions
  api: GitHubApi
  warn: (message: string) => void
}

/** The event has no commit to work on, which is nobody's fault. */
export class NothingToDo extends Error {}

/** The refs and objects that a run works on. */
export class Targets {
  private pull: Promise<PullRequest | undefined> | undefined

  constructor(private readonly sources: Sources) {}

  /** The `ref` input as full names and globs. */
  refPatterns(): string[] {
    const { inputs, config, env } = this.sources
    const named = inputs.refs.map(expandNotesRef)
    const fallback = isAboutMetrics(inputs.command)
      ? METRICS_REF
      : defaultNotesRef(config, { GIT_NOTES_REF: env.GIT_NOTES_REF || undefined })
    return (named.length > 0 ? named : [fallback]).map(checkNotesPattern)
  }

  /** The `ref` input, for commands that take one. */
  ref(): string {
    const [ref = '', ...others] = this.refPatterns()
    if (others.length === 0) return checkNotesRef(ref)
    throw new NotesError(
      'bad-input',
      `The input "ref" has ${others.length + 1} lines, and "${this.sources.inputs.command}" takes one ref.`,
    )
  }

  /** The `object` input, or else the commit that the event is about. */
  async objects(options: { mustExist: boolean }): Promise<Oid[]> {
    const { inputs, event, revisions } = this.sources
    if (inputs.objects.length > 0) return this.namedObjects(options)
    if (event.kind === 'deletion')
      throw new NothingToDo(`${event.ref ?? 'The ref'} was deleted, so this event has no commit`)
    if (event.commit !== undefined) return revisions.resolve([event.commit], options)
    const pull = await this.pullRequest()
    return pull ? [pull.head.sha] : []
  }

  /** The same, for commands that take one commit. */
  async commit(): Promise<Oid> {
    const { inputs, revisions } = this.sources
    const [object = '', ...others] = await this.objects({ mustExist: true })
    if (others.length === 0)
      return inputs.objects.length > 0 ? revisions.resolveCommit(object) : object
    throw new NotesError(
      'bad-input',
      `The input "object" names ${others.length + 1} objects, and "${inputs.command}" takes one commit.`,
    )
  }

  /** The event's pull request, as it stood when it was first asked for. */
  pullRequest(): Promise<PullRequest | undefined> {
    return (this.pull ??= this.findPull())
  }

  /** A push names none. Looking for one needs a permission, which only a step that comments is known to have. */
  private findPull(): Promise<PullRequest | undefined> {
    const { inputs, event, api, warn } = this.sources
    if (event.name !== 'push' || !inputs.comment || inputs.comment === 'commit')
      return pullOfEvent(event, api)
    return pullOfPush(event, api).catch((error: unknown) => {
      if (!hasCode(error, 'remote')) throw error
      warn(`This push is taken for one without a pull request. ${error.message}`)
      return undefined
    })
  }

  /** Ranges matter because an input can hold only about 3,000 ids. */
  private async namedObjects(options: { mustExist: boolean }): Promise<Oid[]> {
    const isRange = (line: string): boolean => /^[^:]*\.\./.test(line)
    const { inputs, revisions } = this.sources
    const { objects } = inputs
    const single = objects.filter((line) => !isRange(line))
    const ids = new Set(await revisions.resolve(single, options))
    for (const range of objects.filter(isRange)) {
      for (const { id } of await revisions.commitsIn(range)) ids.add(id)
    }
    checkObjectCount(ids.size)
    if (ids.size > 0) return [...ids]
    throw new NotesError(
      'bad-input',
      `The input "object" is ${quoted(objects.join(' '))}, which holds no commit. Check the order of its ends.`,
    )
  }
}
