import type { ObjectFormat } from '../../notes/objects.js'
import type { Git } from '../git.js'
import type { GitProcess } from '../process.js'
import { TransportError } from './failures.js'
import { REMOTE } from './route.js'
import { classify } from './wording.js'

const FLUSH = 0
const RESPONSE_END = 2
const PACK_BAND = 1
const PROGRESS_BAND = 2

/**
 * Sends requests in git's protocol version 2 through one long-running `git remote-http`. Git does
 * the HTTP, so the user's proxies, certificates and credentials apply. The request for the server's
 * capabilities and the TLS handshake happen only once.
 */
export class FetchConnection {
  private readonly helper: GitProcess
  private capabilities: string[] = []

  constructor(
    private readonly git: Git,
    private readonly url: string,
  ) {
    this.helper = git
      .with({ onStderr: undefined })
      .start(['remote-http', REMOTE], { isPaced: true })
    this.helper.write('stateless-connect git-upload-pack\n')
  }

  /** Reads the server's capabilities. Returns false if the server speaks an older protocol. */
  async open(): Promise<boolean> {
    const reply = (await this.helper.stdout.line()) ?? (await this.fail())
    if (reply !== '') return false
    for (let packet = await this.packet(); packet !== FLUSH; packet = await this.packet()) {
      this.capabilities.push(packet.toString().trim())
    }
    return true
  }

  get format(): ObjectFormat {
    return this.capabilities.includes('object-format=sha256') ? 'sha256' : 'sha1'
  }

  canFetchWith(feature: 'filter' | 'shallow'): boolean {
    const fetch = this.capabilities.find((capability) => capability.startsWith('fetch='))
    return fetch?.split(/[= ]/).includes(feature) ?? false
  }

  /** Sends one request, and returns the lines of the reply. A pack in it goes to `onPack`. */
  async request(
    command: 'ls-refs' | 'fetch',
    args: readonly string[],
    onPack?: (data: Buffer) => Promise<void>,
  ): Promise<string[]> {
    const echoed = this.capabilities.filter((line) => line.startsWith('object-format='))
    const head = [`command=${command}`, ...echoed].map(frame).join('')
    this.helper.write(`${head}0001${args.map(frame).join('')}0000`)

    const lines: string[] = []
    let isComplete = false
    for (let packet = await this.packet(); packet !== RESPONSE_END; packet = await this.packet()) {
      isComplete = packet === FLUSH
      if (typeof packet === 'number') continue
      if (lines.at(-1) !== 'packfile') {
        const line = packet.toString().trimEnd()
        if (line.startsWith('ERR ')) await this.fail(line)
        lines.push(line)
      } else if (packet[0] === PACK_BAND) await onPack?.(packet.subarray(1))
      else if (packet[0] === PROGRESS_BAND) this.git.options.onStderr?.(packet.subarray(1))
      else await this.fail(packet.toString('utf8', 1))
    }
    // A reply that was cut short is an error. Otherwise a truncated list of refs would pass as
    // complete, and a notes ref would seem not to exist.
    if (!isComplete) await this.fail()
    return lines
  }

  close(): Promise<void> {
    return this.helper.stop()
  }

  /** Reads one packet. Returns its data, or the number of a special packet such as `FLUSH`. */
  private async packet(): Promise<Buffer | number> {
    const header = (await this.helper.stdout.bytes(4)) ?? (await this.fail())
    const length = parseInt(header.toString(), 16)
    if (Number.isNaN(length)) await this.fail('the reply is not in the git protocol')
    if (length < 4) return length
    return (await this.helper.stdout.bytes(length - 4)) ?? this.fail()
  }

  private async fail(serverSaid?: string): Promise<never> {
    if (serverSaid !== undefined) await this.helper.stop()
    this.helper.endInput()
    await this.helper.stdout.rest()
    const { stderr } = await this.helper.finish()
    const said = serverSaid ?? (stderr || 'the reply ended early: unexpected disconnect')
    throw new TransportError(classify({ stderr: said, url: this.url }))
  }
}

function frame(line: string): string {
  return `${(Buffer.byteLength(line) + 5).toString(16).padStart(4, '0')}${line}\n`
}
