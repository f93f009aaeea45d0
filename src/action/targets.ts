import { hasCode, NotesError, quoted } from '../base/errors.js'
import { doubtsAboutTags, type NamedObject } from '../commands/annotated-tags.js'
import type { GitConfig } from '../git/config.js'
import type { Environment } from '../git/git.js'
import { defaultNotesRef } from '../git/notes-settings.js'
import type { PatchSource } from '../git/patch-id.js'
import type { GitHubApi } from '../github/api.js'
import type { Commented } from '../github/commented-commit.js'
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

/** Is thrown if the event has no commit to work on. The step is then skipped, and does not fail. */
export class NothingToDo extends Error {}

/** Works out which refs and objects a run works on. */
export class Targets {
  private pull: Promise<PullRequest | undefined> | undefined

  constructor(private readonly sources: Sources) {}

  /** Returns the input `ref` as full names and globs, or the default ref if it is unset. */
  refPatterns(): string[] {
    const { inputs, config, env } = this.sources
    const named = inputs.refs.map(expandNotesRef)
    const fallback = isAboutMetrics(inputs.command)
      ? METRICS_REF
      : defaultNotesRef(config, { GIT_NOTES_REF: env.GIT_NOTES_REF || undefined })
    return (named.length > 0 ? named : [fallback]).map(checkNotesPattern)
  }

  /** Returns the input `ref` for a command that takes a single ref. */
  ref(): string {
    const [ref = '', ...others] = this.refPatterns()
    if (others.length === 0) return checkNotesRef(ref)
    throw new NotesError(
      'bad-input',
      `The input "ref" has ${others.length + 1} lines, and "${this.sources.inputs.command}" takes one ref.`,
    )
  }

  /**
   * Returns the objects that a write changes: those in the input `object`, or else the event's
   * commit.
   */
  async objects(options: { mustExist: boolean }): Promise<Oid[]> {
    if (this.sources.inputs.objects.length > 0)
      return this.namedObjects({ ...options, warnsOfTags: options.mustExist })
    const { commit } = await this.ofEvent({ isWrite: true })
    this.warnOfDoubt(commit)
    return [commit]
  }

  /**
   * Returns the objects whose notes a reading command looks up. If a merge has replaced the pull
   * request's commit, `beforeMerge` is the replaced commit, which may still have the notes.
   */
  async objectsToRead(): Promise<{ objects: Oid[]; beforeMerge?: Oid }> {
    if (this.sources.inputs.objects.length > 0)
      return { objects: await this.namedObjects({ mustExist: false }) }
    const { commit, seen } = await this.ofEvent({ isWrite: false })
    this.warnOfDoubt(commit)
    return seen === commit ? { objects: [commit] } : { objects: [commit], beforeMerge: seen }
  }

  /** Returns the commit for a command that takes a single commit. */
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

  /** Returns the commit that the event is about, and ignores the input `object`. */
  async ofEvent(purpose: { isWrite: boolean }): Promise<Commented> {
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

  /**
   * Warns if `commit` is the event's commit, and this kind of event often carries a different
   * commit than the one that the user means. `event.doubt` is the explanation that the warning
   * gives.
   */
  warnOfDoubt(commit: Oid): void {
    const { event, warn } = this.sources
    if (event.doubt === undefined || commit !== event.commit) return
    warn(
      `This step works on ${commit}, which may not be the commit that is meant: ${event.doubt}. ` +
        'Set "object" to name the commit.',
    )
  }

  /** Returns the event's pull request. It is looked up once, so all callers see the same state. */
  pullRequest(): Promise<PullRequest | undefined> {
    return (this.pull ??= this.findPull())
  }

  /**
   * Finds the event's pull request. A push event names none, and asking the API needs the
   * permission `pull-requests: read`. So for a push, the API is asked only if the input `comment`
   * requests a pull request comment, as such a job should have that permission anyway.
   */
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

  /**
   * Warns if the input `object` names an annotated tag, because the note would go on the tag and
   * not on its commit. To save a request, ids from the event's payload are taken to be commits,
   * except in the event for a pushed tag.
   */
  private async warnOfTags(named: readonly NamedObject[]): Promise<void> {
    const { event, revisions, warn } = this.sources
    const commits = event.kind === 'tag-push' ? [event.commit] : event.knownIds
    const others = named.filter(({ id }) => !commits.includes(id))
    for (const doubt of await doubtsAboutTags(others, revisions)) warn(doubt)
  }

  /**
   * Resolves the lines of the input `object` to object ids. A line may be a range such as `a..b`,
   * because an input is too small to list more than about 3,000 ids.
   */
  private async namedObjects(options: {
    mustExist: boolean
    warnsOfTags?: boolean
  }): Promise<Oid[]> {
    const isRange = (line: string): boolean => /^[^:]*\.\./.test(line)
    const { inputs, event, revisions } = this.sources
    const { objects } = inputs
    // Skip the step if a branch was deleted and the input `object` is a range such as
    // `<before>..<sha>`. In that event, `github.sha` is the tip of the default branch, so the range
    // would wrongly select commits of the default branch.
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
