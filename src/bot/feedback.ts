import { messageOf } from '../base/errors.js'
import { Turns } from '../base/turns.js'
import type { BotRun } from '../commands/comment.js'
import { ApiError, failedAs } from '../github/api-error.js'
import type { Reaction } from '../github/api.js'
import { keepOwnComment, type OwnComment } from '../github/own-comment.js'
import type { PullComment } from './comment-event.js'

/** Reactions and replies. The note matters more, so they run beside the work, and their failures only warn. */
export class Feedback {
  private readonly turns: Turns
  private readonly replies: Promise<void>[] = []
  private readonly warnedCauses = new Set<string>()
  private identity: string | undefined
  private isLocked = false
  private isFinished = false

  constructor(
    private readonly run: BotRun,
    private readonly comment: PullComment,
  ) {
    this.turns = new Turns(run.api.clock)
  }

  /** The last reaction says more than this one, so the run's end does not wait for it. */
  acknowledge(): void {
    void this.react('eyes')
  }

  reply(body: string): void {
    const { key, place } = this.comment
    const own = { name: `reply-to-${key}`, body: () => body }
    this.replies.push(this.attempt(() => this.post(own, place.thread)))
  }

  /** One comment for each pull request, updated in place. It is the command's whole work, so it throws. */
  async show(body: () => Promise<string>): Promise<void> {
    const own = { name: 'show', body, asOf: this.run.api.clock.now() }
    await (this.run.dryRun ? body() : this.turns.take(() => this.post(own, undefined)))
  }

  /** Gives the last reaction, and waits for it and for the replies. */
  async finish(reaction: Reaction): Promise<void> {
    await Promise.all([...this.replies, this.react(reaction)])
    this.isFinished = true
  }

  private react(reaction: Reaction): Promise<void> {
    const { reactable } = this.comment
    return this.attempt(async () => {
      const user = reactable && (await this.run.api.react(reactable, reaction))
      this.identity ??= user?.login
    })
  }

  private async post(own: Omit<OwnComment, 'author'>, thread: number | undefined): Promise<void> {
    const { api } = this.run
    const author = this.identity ?? (await api.tokenUser())
    await keepOwnComment(api, { ...this.comment.place, thread }, { ...own, author })
  }

  private async attempt(give: () => Promise<void>): Promise<void> {
    if (this.run.dryRun) return
    await this.turns.take(async () => {
      try {
        if (!this.isLocked) await give()
      } catch (error) {
        this.isLocked ||= failedAs(error, 'locked')
        this.warnOnce(error)
      }
    })
  }

  private warnOnce(error: unknown): void {
    const cause = error instanceof ApiError ? error.failure.kind : messageOf(error)
    if (this.isFinished || this.warnedCauses.has(cause)) return
    this.warnedCauses.add(cause)
    this.run.warn(`Some feedback was not given. ${messageOf(error)}`)
  }
}
