import { asLines, type Git } from '../git.js'
import type { GitProcess } from '../process.js'
import { TransportError, type Failure } from './failures.js'
import { REMOTE } from './route.js'
import { leases, refspec, type PushRequest } from './transport.js'
import { classify } from './wording.js'

/**
 * Makes one push through `git remote-http`. Every push starts with the server listing its refs.
 * `refs` returns that list, which saves a separate request to read the refs before pushing.
 */
export class PushConnection {
  private readonly helper: GitProcess
  private advertisement: Promise<string[]> | undefined

  constructor(
    private readonly git: Git,
    private readonly url: string,
  ) {
    this.helper = git.start(['remote-http', REMOTE])
    this.helper.write('list for-push\n')
  }

  /** Returns the refs that the server advertises, as lines of `<id> <ref>`. */
  refs(): Promise<string[]> {
    return (this.advertisement ??= this.readAdvertisement())
  }

  async push({ updates, atomic, onSend }: PushRequest): Promise<Failure | undefined> {
    await this.refs()
    const commands = [
      `option progress ${this.git.options.onStderr ? 'true' : 'false'}`,
      ...(atomic ? ['option atomic true'] : []),
      ...leases(updates).map((lease) => `option cas ${lease}`),
      ...updates.map((update) => `push ${refspec(update)}`),
    ]
    onSend?.()
    const { code, stderr } = await this.helper.finish(asLines([...commands, '', '']))
    const replies = (await this.helper.stdout.rest()).toString().split('\n')
    const accepted = new Set(replies.map((line) => /^ok (\S+)/.exec(line)?.[1]))
    if (code === 0 && updates.every(({ ref }) => accepted.has(ref))) return undefined
    // `git remote-http` also prints an error, with the reason "no match", for each of the server's
    // refs that we did not push. Those lines are skipped.
    const ours = new Set(updates.map(({ ref }) => ref))
    const rejections = replies.flatMap((line) => {
      const [, ref = '', reason = ''] = /^error (\S+) ?"?(.*?)"?$/.exec(line) ?? []
      return ours.has(ref) && reason !== 'no match' ? [{ ref, reason }] : []
    })
    return classify({ stderr, rejections, url: this.url })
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
        throw new TransportError(classify({ ...(await this.helper.finish()), url: this.url }))
      lines.push(line)
    }
  }
}
