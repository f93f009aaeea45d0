import * as core from '@actions/core'
import { randomUUID } from 'node:crypto'

/** The job's log. Whatever a message quotes, the runner reads no command in it and sees no token. */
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

  /** An annotation is one line, in which only the runner's older syntax could start a command. */
  private annotation(message: string): string {
    return this.masked(message).replaceAll('##[', '## [')
  }

  private masked(message: string): string {
    return this.secrets.reduce((text, secret) => text.replaceAll(secret, '***'), message)
  }
}
