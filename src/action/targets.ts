import { hasCode, NotesError, quoted } from '../base/errors.js'
import { doubtsAboutTags, type NamedObject } from '../commands/annotated-tags.js'
import type { GitConfig } from '../git/config.js'
import type { Environment } from '../git/git.js'
import { defaultNotesRef } from '../git/notes-settings.js'
import type { PatchSource } from '../git/patch-id.js'
import type { GitHubApi } from '../github/api.js'
import type { WorkflowEvent } from '../github/event.js'
import { pullOfEvent, pullOfPush } from '../github/pull-of-event.js'
import type { PullRequest } from '../github/pull-request.js'
import { checkObjectCount } from '../notes/limits.js'
import type { Oid } from '../notes/objects.js'
import {
  checkNotesPattern,
  checkNotesRef,
  expandNotesRef,
  METRICS_REF,
} from '../notes/ref-names.js'
import type { Revisions } from '../store/revisions/revisions.js'
import { isAllZeros } from '../store/revisions/syntax.js'
import { isAboutMetrics } from './input-table.js'
import type { Inputs } from './inputs.js'

interface Sources {
  inputs: Pick<Inputs, 'command' | 'refs' | 'objects' | 'comment'>
  env: Environment
  config: GitConfig
  event: WorkflowEvent
  revisions: Revisions
  api: GitHubApi
  project: Pick<PatchSource, 'objects' | 'git'>
  warn: (message: string) => void
}

export interface EventTarget {
  commit: Oid
  /** The pull request's commit that `commit` stands for since the merge; otherwise the same. */
  seen: Oid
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

  /** What a write changes: the `object` input, or else the commit that the event is about. */
  async objects(options: { mustExist: boolean }): Promise<Oid[]> {
    if (this.sources.inputs.objects.length > 0)
      return this.namedObjects({ ...options, warnsOfTags: options.mustExist })
    const { commit } = await this.ofEvent({ isWrite: true })
    this.warnOfDoubt(commit)
    return [commit]
  }

  /** The same for a read. Notes from before a pull request was merged may be on `beforeMerge`. */
  async objectsToRead(): Promise<{ objects: Oid[]; beforeMerge?: Oid }> {
    if (this.sources.inputs.objects.length > 0)
      return { objects: await this.namedObjects({ mustExist: false }) }
    const { commit, seen } = await this.ofEvent({ isWrite: false })
    this.warnOfDoubt(commit)
    return seen === commit ? { objects: [commit] } : { objects: [commit], beforeMerge: seen }
  }

  /** For commands that read from one commit. */
  async commit(): Promise<Oid> {
    const { inputs, revisions } = this.sources
    if (inputs.objects.length === 0) return (await this.ofEvent({ isWrite: false })).commit
    const [object = '', ...others] = await this.namedObjects({ mustExist: true })
    if (others.length === 0) return revisions.resolveCommit(object)
    throw new NotesError(
      'bad-input',
      `The input "object" names ${others.length + 1} objects, and "${inputs.command}" takes one commit.`,
    )
  }

  /** The commit that the event is about, whatever `object` says. */
  async ofEvent(purpose: { isWrite: boolean }): Promise<EventTarget> {
    const { event, revisions, project, api, warn } = this.sources
    if (event.kind === 'deletion') throw deleted(event.ref)
    const pull = event.kind === 'comment' ? await this.pullRequest() : undefined
    if (event.kind === 'comment' && pull) {
      const { commitOfComment } = await import('./commit-of-comment.js')
      const { objects, git } = project
      const sources = { objects, git, history: revisions.history, api, warn }
      return commitOfComment({ pull, comment: event.comment }, purpose, sources)
    }
    const [commit = ''] = await revisions.resolve([event.commit ?? 'HEAD'], {
      mustExist: purpose.isWrite,
    })
    return { commit, seen: event.kind === 'pull-changed' ? event.pull.head.sha : commit }
  }

  /** Warns if this is the event's commit, and the event shows that another may be meant. */
  warnOfDoubt(commit: Oid): void {
    const { event, warn } = this.sources
    if (event.doubt === undefined || commit !== event.commit) return
    warn(
      `This step works on ${commit}, which may not be the commit that is meant: ${event.doubt}. ` +
        'Set "object" to name the commit.',
    )
  }

  /** The event's pull request, as it stood when it was first asked for. */
  pullRequest(): Promise<PullRequest | undefined> {
    return (this.pull ??= this.findPull())
  }

  /** Looking for a pull request needs a permission, which only a step that comments is known to have. */
  private findPull(): Promise<PullRequest | undefined> {
    const { inputs, event, api, warn } = this.sources
    const goOnWithout = (error: unknown): undefined => {
      if (!hasCode(error, 'remote')) throw error
      warn(`This run is taken for one without a pull request. ${error.message}`)
    }
    if (event.kind === 'workflow-run') return pullOfEvent(event, api).catch(goOnWithout)
    const commentsOnPull = inputs.comment && inputs.comment !== 'commit'
    return event.name === 'push' && commentsOnPull
      ? pullOfPush(event, api).catch(goOnWithout)
      : pullOfEvent(event, api)
  }

  /** The event's ids are commits, and cost no request. Only the push of a tag names a tag's own id too. */
  private async warnOfTags(named: readonly NamedObject[]): Promise<void> {
    const { event, revisions, warn } = this.sources
    const commits = event.kind === 'tag-push' ? [event.commit] : event.knownIds
    const others = named.filter(({ id }) => !commits.includes(id))
    for (const doubt of await doubtsAboutTags(others, revisions)) warn(doubt)
  }

  /** Ranges matter because an input can hold only about 3,000 ids. */
  private async namedObjects(options: {
    mustExist: boolean
    warnsOfTags?: boolean
  }): Promise<Oid[]> {
    const isRange = (line: string): boolean => /^[^:]*\.\./.test(line)
    const { inputs, event, revisions } = this.sources
    const { objects } = inputs
    // After a deletion, `<before>..<sha>` would be the default branch's commits.
    const isOfDeletedRef = (line: string, lastTip: Oid | undefined): boolean =>
      line.split('..').some(isAllZeros) ||
      (lastTip !== undefined && line.startsWith(`${lastTip}..`))
    if (event.kind === 'deletion' && objects.every((line) => isOfDeletedRef(line, event.lastTip)))
      throw deleted(event.ref)
    const single = objects.filter((line) => !isRange(line))
    const resolved = await revisions.resolve(single, options)
    if (options.warnsOfTags)
      await this.warnOfTags(resolved.map((id, index) => ({ id, name: single[index] ?? id })))
    const ids = new Set(resolved)
    for (const range of objects.filter(isRange)) {
      for (const { id } of await revisions.ranges.commitsIn(range)) ids.add(id)
    }
    checkObjectCount(ids.size)
    if (ids.size > 0) return [...ids]
    if (objects.every((line) => isAllZeros(line.split('..')[0] ?? '')))
      throw new NothingToDo('This push has created a branch or tag, and brought no new commit')
    throw new NotesError(
      'bad-input',
      `The input "object" is ${quoted(objects.join(' '))}, which holds no commit. Check the order of its ends.`,
    )
  }
}

function deleted(ref = 'The ref'): NothingToDo {
  return new NothingToDo(`${ref} was deleted, so this event has no commit`)
}
