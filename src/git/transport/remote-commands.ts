import { refMatcher } from '../../notes/ref-names.js'
import { classify, TransportError, type Failure } from './failures.js'
import { asLines, type ConfigEntry, type Git } from '../git.js'
import {
  leases,
  parseRefs,
  refspec,
  type FetchRequest,
  type PushRequest,
  type Refs,
} from './transport.js'

/** A transfer changes nothing but the refs and objects that it names. */
const NO_SIDE_EFFECTS: ConfigEntry[] = [
  ['gc.auto', '0'],
  ['maintenance.auto', 'false'],
  ['fetch.writeCommitGraph', 'false'],
  ['fetch.prune', 'false'],
  ['push.negotiate', 'false'],
]

/** Plain `git ls-remote`, `git fetch` and `git push` against one remote, from any repository. */
export class RemoteCommands {
  private readonly git: Git
  private readonly verbosity: string[]

  constructor(
    git: Git,
    private readonly remote: string,
  ) {
    this.git = git.with({ config: NO_SIDE_EFFECTS })
    this.verbosity = git.options.onStderr ? ['--progress'] : []
  }

  async list(patterns: readonly string[]): Promise<Refs> {
    const fitsArguments = patterns.length <= 200
    const args = ['ls-remote', '--', this.remote, ...(fitsArguments ? patterns : [])]
    const { code, stdout, stderr } = await this.git.run(args)
    if (code !== 0) throw new TransportError(classify(stderr))
    return parseRefs(stdout.toString().split('\n'), refMatcher(patterns))
  }

  /** Fetches objects and writes no ref. */
  async fetch({ wants, filter, depth }: FetchRequest): Promise<void> {
    const { code, stderr } = await this.git.run(
      [
        ...['fetch', '--no-tags', '--no-write-fetch-head', '--no-recurse-submodules', '--refmap='],
        ...this.verbosity,
        filter === undefined ? '--no-filter' : `--filter=${filter}`,
        ...(depth === undefined ? [] : [`--depth=${depth}`]),
        ...['--stdin', '--', this.remote],
      ],
      asLines(wants),
    )
    if (code !== 0) throw new TransportError(classify(stderr))
  }

  async push({ updates, atomic }: PushRequest): Promise<Failure | undefined> {
    const { code, stdout, stderr } = await this.git.run([
      ...['push', '--porcelain', '--no-verify', '--no-thin', '--no-follow-tags', '--no-signed'],
      ...['--recurse-submodules=no', ...this.verbosity],
      ...(atomic ? ['--atomic'] : []),
      ...leases(updates).map((lease) => `--force-with-lease=${lease}`),
      ...['--', this.remote, ...updates.map(refspec)],
    ])
    return code === 0 ? undefined : classify(`${stderr}\n${stdout.toString()}`)
  }
}
