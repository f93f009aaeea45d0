import type { BotRun } from '../commands/comment.js'
import type { Reaction } from '../github/api.js'
import { keepOwnComment } from '../github/own-comment.js'
import { messageOf } from '../notes/errors.js'
import type { PullComment } from './comment-event.js'

/** Reactions and replies. A note that has landed matters more, so their failures only warn. */
export class Feedback {
  private identity: string | undefined

  constructor(
    private readonly run: BotRun,
    private readonly comment: PullComment,
  ) {}

  react(reaction: Reaction): Promise<void> {
    const { reactable } = this.comment
    return this.attempt(async () => {
      const user = reactable && (await this.run.api.react(reactable, reaction))
      this.identity ??= user?.login
    })
  }

  reply(body: string): Promise<void> {
    return this.attempt(() =>
      this.post(`reply-to-${this.comment.key}`, body, this.comment.place.thread),
    )
  }

  /** One comment for each pull request, updated in place. It is the command's whole work, so it throws. */
  async show(body: string): Promise<void> {
    if (!this.run.dryRun) await this.post('show', body, undefined)
  }

  private async post(name: string, body: string, thread: number | undefined): Promise<void> {
    const { api } = this.run
    this.identity ??= await api.tokenUser()
    const own = { name, body, author: this.identity }
    await keepOwnComment(api, { ...this.comment.place, thread }, own)
  }

  private async attempt(give: () => Promise<void>): Promise<void> {
    if (this.run.dryRun) return
    try {
      await give()
    } catch (error) {
      this.run.warn(
        `No feedback was given, which needs "pull-requests: write". ${messageOf(error)}`,
      )
    }
  }
}
