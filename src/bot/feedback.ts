import { messageOf } from '../base/errors.js'
import { Turns } from '../base/turns.js'
import type { BotRun } from '../commands/comment.js'
import { ApiError, failedAs } from '../github/api-error.js'
import type { Reaction } from '../github/api.js'
import { keepOwnComment, type OwnComment } from '../github/own-comment.js'
import type { PullComment } from './comment-event.js'

/**
 * Posts the bot's reactions and replies. The note matters more than they do, so they are sent while
 * the work goes on, and their failures only warn.
 */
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

  /**
   * Reacts with "eyes". The run does not wait for this request, because the final reaction says
   * more.
   */
  acknowledge(): void {
    void this.react('eyes')
  }

  reply(body: string): void {
    const { key, place } = this.comment
    const wanted = { name: `reply-to-${key}`, body: () => body }
    this.replies.push(this.attempt(() => this.post(wanted, place.thread)))
  }

  /**
   * Posts the list of notes, as one comment for each pull request that is updated in place. A
   * failure throws here, because that comment is all that `--show` does.
   */
  async show(body: () => Promise<string>): Promise<void> {
    const wanted = { name: 'show', body, asOf: this.run.api.clock.now() }
    await (this.run.dryRun ? body() : this.turns.take(() => this.post(wanted, undefined)))
  }

  /** Adds the final reaction, and waits until that reaction and all replies are posted. */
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

  private async post(
    wanted: Omit<OwnComment, 'author'>,
    thread: number | undefined,
  ): Promise<void> {
    const { api } = this.run
    const author = this.identity ?? (await api.tokenUser())
    await keepOwnComment(api, { ...this.comment.place, thread }, { ...wanted, author })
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
