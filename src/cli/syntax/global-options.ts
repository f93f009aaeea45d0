import { DEFAULT_TIMEOUT_SECONDS } from '../../base/clock.js'
import { ownOptions, type OptionSpec, type Syntax } from './arguments.js'

export interface GlobalOptions {
  ref: string | undefined
  /** The value of every `--ref`, for the subcommands that take several. */
  allRefs: string[]
  remote: string | undefined
  /** The value of `--timeout` in seconds, if the option was given. */
  timeout: number | undefined
  dryRun: boolean
  commitMessage: string | undefined
  pager: boolean
  isInHook: boolean
  queue: boolean
  sign: boolean
  readsOnly: boolean
  usesRemote: boolean
}

export const GLOBAL_OPTIONS: readonly OptionSpec[] = [
  {
    long: 'ref',
    value: '<notes-ref>',
    help: 'the notes ref; log, report, fetch and sync also take a glob',
  },
  {
    long: 'remote',
    value: '<name or URL>',
    help: 'work straight on a remote, safely under races',
    isOurs: true,
  },
  ...ownOptions(
    { long: 'dry-run', help: 'with --remote, only say what a write would do' },
    { long: 'commit-message', value: '<text>', help: "with --remote, the notes commit's message" },
  ),
  {
    long: 'timeout',
    value: '<seconds>',
    help: `give up on a remote after this long (${DEFAULT_TIMEOUT_SECONDS})`,
    isOurs: true,
  },
  { long: 'queue', help: 'with --no-queue, only retry after a lost race', isOurs: true },
  { long: 'sign', help: "sign notes commits with git's signing key", isOurs: true },
  { long: 'pager', help: 'with --no-pager, log uses none', isOurs: true },
  ...ownOptions({ long: 'version', help: 'print the version' }),
]

/**
 * Returns a subcommand's syntax with the global options, such as `--remote`, added. After the
 * subcommand they must be typed in full, so that an abbreviation that works in `git notes` does not
 * become ambiguous.
 */
export function withGlobals(syntax: Syntax): Syntax {
  const others = GLOBAL_OPTIONS.filter(
    ({ long }) => !syntax.options.some((option) => option.long === long),
  )
  const footer =
    'Run "gnotes help" for --ref, --remote and the other options that all subcommands take.'
  return { ...syntax, inherited: others.map((option) => ({ ...option, isOurs: true })), footer }
}
