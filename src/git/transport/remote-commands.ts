import { readFileSync, writeFileSync } from 'node:fs'
import { refMatcher } from '../../notes/ref-names.js'
import { asLines, type Git, type GitResult } from '../git.js'
import { TransportError, type Failure } from './failures.js'
import { REMOTE, type Route } from './route.js'
import { askingRefspec, receivedLines } from './traced-listing.js'
import {
  leases,
  parseRefs,
  refspec,
  type FetchRequest,
  type PushRequest,
  type Refs,
} from './transport.js'
import { isHttp, isSsh } from './urls.js'
import { classify } from './wording.js'

/**
 * Matches the progress lines that `git push` prints while it builds the pack. Once one appears, the
 * server has been sent the ref updates, so the push may take effect.
 */
const PACKING = /(?:Enumerating|Counting|Writing) objects|Total \d/

const FETCH = [
  'fetch',
  '--no-tags',
  '--no-write-fetch-head',
  '--no-recurse-submodules',
  '--refmap=',
]

const PUSH = [
  'push',
  '--porcelain',
  '--no-verify',
  '--no-thin',
  '--no-follow-tags',
  '--no-signed',
  '--recurse-submodules=no',
  '--progress',
]

/** Runs plain `git ls-remote`, `git fetch` and `git push`, from any repository. */
export class RemoteCommands {
  private readonly git: Git
  private readonly url: string

  constructor({ git, url }: Pick<Route, 'git' | 'url'>) {
    this.git = git
    this.url = url
  }

  /**
   * Lists the remote's refs that match the patterns. Over SSH and git://, they are read from git's
   * packet trace, which goes to `traceFile`. That has to be an absolute path.
   */
  async list(patterns: readonly string[], traceFile: string): Promise<Refs> {
    const areFew = patterns.length <= 200
    const isSshOrDaemon = isSsh(this.url) || this.url.startsWith('git://')
    const lines = areFew && isSshOrDaemon ? await this.listByPrefix(patterns, traceFile) : undefined
    if (lines) return parseRefs(lines, refMatcher(patterns))
    const args = ['ls-remote', '--', REMOTE, ...(areFew ? patterns : [])]
    let { stdout } = await this.read(args)
    if (stdout.length === 0 && isHttp(this.url)) stdout = await this.confirmEmpty(args)
    return parseRefs(stdout.toString().split('\n'), refMatcher(patterns))
  }

  /**
   * Fetches objects and writes no ref. If the glob `offer` is given, git tells the server only
   * about the local commits of refs that match it (`--negotiation-tip`).
   */
  async fetch({ wants, filter, depth }: FetchRequest, offer?: string): Promise<void> {
    await this.read(
      [
        ...FETCH,
        ...(this.git.options.onStderr ? ['--progress'] : []),
        filter === undefined ? '--no-filter' : `--filter=${filter}`,
        ...(depth === undefined ? [] : [`--depth=${depth}`]),
        ...(offer === undefined ? [] : [`--negotiation-tip=${offer}`]),
        '--stdin',
        '--',
        REMOTE,
      ],
      asLines(wants),
    )
  }

  async push({ updates, atomic, onSend }: PushRequest): Promise<Failure | undefined> {
    let printed = ''
    const onStderr = (chunk: Buffer): void => {
      printed = printed.slice(-100) + chunk.toString()
      if (PACKING.test(printed)) onSend?.()
      this.git.options.onStderr?.(chunk)
    }
    const { code, stdout, stderr } = await this.git
      .with({ onStderr })
      .run([
        ...PUSH,
        ...(atomic ? ['--atomic'] : []),
        ...leases(updates).map((lease) => `--force-with-lease=${lease}`),
        '--',
        REMOTE,
        ...updates.map(refspec),
      ])
    if (code === 0) {
      onSend?.()
      return undefined
    }
    const rejections = [...stdout.toString().matchAll(/^!\t[^:]*:(\S+)\t\[.*?\] \((.*)\)$/gm)].map(
      ([, ref = '', reason = '']) => ({ ref, reason }),
    )
    return classify({ stderr, rejections, url: this.url })
  }

  private async listByPrefix(
    patterns: readonly string[],
    traceFile: string,
  ): Promise<string[] | undefined> {
    const env = { GIT_TRACE_PACKET: traceFile, GIT_TRACE_BARE: undefined }
    writeFileSync(traceFile, '')
    const args = [...FETCH, '--', REMOTE, ...new Set(patterns.map(askingRefspec))]
    await this.read(args, undefined, this.git.with({ env }))
    return receivedLines(readFileSync(traceFile, 'latin1'))
  }

  /**
   * Repeats a `git ls-remote` that listed no refs, this time with GIT_TRACE_PACKET. Git mistakes a
   * web page, such as a login page, for an empty repository. Only the trace tells the two apart.
   */
  private async confirmEmpty(args: readonly string[]): Promise<Buffer> {
    const traced = this.git.with({ env: { GIT_TRACE_PACKET: '1' }, onStderr: undefined })
    const { stdout, stderr } = await this.read(args, undefined, traced)
    if (stdout.length > 0 || stderr.includes(' packet: ')) return stdout
    throw new TransportError({
      kind: 'unknown',
      detail: 'The answer is not in the git protocol. It may be a login or maintenance page.',
    })
  }

  private async read(args: readonly string[], input?: string, git = this.git): Promise<GitResult> {
    const result = await git.run(args, input)
    if (result.code !== 0) throw new TransportError(classify({ ...result, url: this.url }))
    return result
  }
}
