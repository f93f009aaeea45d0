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
   * Makes a message safe for an annotation. That is a single line, so only the runner's older
   * syntax, `##[`, could start a command in it.
   */
  private annotation(message: string): string {
    return this.masked(message).replaceAll('##[', '## [')
  }

  private masked(message: string): string {
    return this.secrets.reduce((text, secret) => text.replaceAll(secret, '***'), message)
  }
}
