import * as core from '@actions/core'
import { randomUUID } from 'node:crypto'

/** GitHub shows at most this many warnings for a step, and as many errors. */
export const MOST_ANNOTATIONS = 10

/**
 * Writes to the job's log. It masks tokens, and keeps the runner from taking quoted text for a
 * workflow command.
 */
export class Log {
  constructor(private readonly secrets: readonly string[]) {}

  readonly info = (message: string): void => {
    const text = this.masked(message)
    if (!/::|##\[/.test(text)) {
      core.info(text)
      return
    }
    const resume = randomUUID()
    core.info(`::stop-commands::${resume}\n${text}\n::${resume}::`)
  }

  readonly notice = (message: string): void => {
    core.notice(this.annotation(message))
  }

  readonly warn = (message: string): void => {
    core.warning(this.annotation(message))
  }

  readonly fail = (message: string): void => {
    core.setFailed(this.annotation(message))
  }

  /**
   * Keeps the text of a warning or error from being run as a workflow command. An annotation is
   * written as one line, so `::` cannot start a new command in it. The runner's older syntax,
   * `##[`, works in the middle of a line, and so has to be broken up.
   */
  private annotation(message: string): string {
    return this.masked(message).replaceAll('##[', '## [')
  }

  private masked(message: string): string {
    return this.secrets.reduce((text, secret) => text.replaceAll(secret, '***'), message)
  }
}
