import { classify, TransportError, type Failure } from './failures.js'
import { asLines, type Git } from '../git.js'
import type { GitProcess } from '../process.js'
import { leases, refspec, type PushRequest } from './transport.js'

/**
 * One push through `git remote-http`. The server has to list its refs before a push in any case;
 * asking for that list first lets it serve as the run's view of the remote too.
 */
export class PushConnection {
  private readonly helper: GitProcess
  private advertisement: Promise<string[]> | undefined

  constructor(
    private readonly git: Git,
    url: string,
  ) {
    this.helper = git.start(['remote-http', url, url])
    this.helper.write('list for-push\n')
  }

  /** Lines of `<id> <ref>`. */
  refs(): Promise<string[]> {
    return (this.advertisement ??= this.readAdvertisement())
  }

  async push({ updates, atomic }: PushRequest): Promise<Failure | undefined> {
    await this.refs()
    const commands = [
      `option progress ${this.git.options.onStderr ? 'true' : 'false'}`,
      ...(atomic ? ['option atomic true'] : []),
      ...leases(updates).map((lease) => `option cas ${lease}`),
      ...updates.map((update) => `push ${refspec(update)}`),
    ]
    const { code, stderr } = await this.helper.finish(asLines([...commands, '', '']))
    const replies = (await this.helper.stdout.rest()).toString().split('\n')
    const accepted = new Set(replies.map((line) => /^ok (\S+)/.exec(line)?.[1]))
    if (code === 0 && updates.every(({ ref }) => accepted.has(ref))) return undefined
    const rejections = replies
      .filter((line) => line.startsWith('error '))
      .map((line) => line.replace(/^error (\S+) ?/, '$1: '))
    return classify(`${stderr}\n${rejections.join('\n')}`)
  }

  close(): Promise<void> {
    return this.helper.stop()
  }

  private async readAdvertisement(): Promise<string[]> {
    const lines: string[] = []
    for (;;) {
      const line = await this.helper.stdout.line()
      if (line === '') return lines
      if (line === undefined)
        throw new TransportError(classify((await this.helper.finish()).stderr))
      lines.push(line)
    }
  }
}
