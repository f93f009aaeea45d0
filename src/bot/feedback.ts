import { messageOf } from '../base/errors.js'
import { Turns } from '../base/turns.js'
import type { BotRun } from '../commands/comment.js'
import { ApiError, failedAs } from '../github/api-error.js'
import type { Reaction } from '../github/api.js'
import { keepOwnComment, type OwnComment } from '../github/own-comment.js'
import type { PullComment } from './comment-event.js'

/**
 * Posts the bot's reactions and replies. Storing the note matters more than this feedback. So the
 * feedback is sent in the background, and a failure to send it is only a warning.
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
   * Reacts with "eyes", to show that the bot has seen the comment. Nothing waits for this request,
   * because `finish` later adds a reaction that tells the outcome.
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
   * Posts the list of notes that `--show` asks for. A pull request has one such comment, and each
   * `--show` updates it. Unlike a failed reply, a failure here throws, because `--show` has no
   * other effect.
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
