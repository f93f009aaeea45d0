import { DEFAULT_TIMEOUT_SECONDS } from '../store/clock.js'
import { copy } from './copy.js'
import { log } from './log.js'
import { merge } from './merge.js'
import { compare, importHistory, report, track } from './metrics.js'
import { ours, type OptionSpec, type Syntax } from './options.js'
import { getRef, list, show } from './read.js'
import { prune, remove } from './remove.js'
import { prePush, setup } from './setup/subcommands.js'
import type { Subcommand } from './subcommand.js'
import { fetch, sync } from './sync.js'
import { add, append, edit } from './write.js'

// The tables from which the command line is read, and help and completion are written.

export const SUBCOMMANDS: ReadonlyMap<string, Subcommand> = new Map(
  Object.entries({
    ...{ list, add, append, edit, copy, show, merge, remove, prune, 'get-ref': getRef },
    ...{
      setup,
      sync,
      fetch,
      log,
      track,
      compare,
      report,
      import: importHistory,
      'pre-push': prePush,
    },
  }),
)

/** These need no repository. */
export const MANUALS: ReadonlyMap<string, Syntax> = new Map(
  Object.entries({
    help: {
      summary: 'Explain a subcommand.',
      example: 'help sync',
      usage: ['help [<subcommand>]'],
      options: [],
    },
    completion: {
      summary: 'Print the completion script for bash or zsh.',
      example: 'completion bash >> ~/.bashrc',
      usage: ['completion (bash | zsh)'],
      options: [],
    },
  }),
)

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
  ...ours(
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
  ...ours({ long: 'version', help: 'print the version' }),
]

export const ALL_SYNTAXES: ReadonlyMap<string, Syntax> = new Map([...SUBCOMMANDS, ...MANUALS])

export const TOP: Syntax = {
  usage: ['[<options>] <subcommand> [<arguments>]'],
  summary: [
    'gnotes stands in for "git notes", and makes notes safe to share.\n',
    ...[...ALL_SYNTAXES].map(([name, { summary = '' }]) => `    ${name.padEnd(12)}${summary}`),
    '\nThese options work before or after any subcommand:',
  ].join('\n'),
  options: GLOBAL_OPTIONS,
  footer:
    'Start with "gnotes setup". Run "gnotes help <subcommand>" for its options and an example.',
}

/** With the global options. They cannot be abbreviated there, so that git's abbreviations keep their meaning. */
export function withGlobals(syntax: Syntax): Syntax {
  const others = GLOBAL_OPTIONS.filter(
    ({ long }) => !syntax.options.some((own) => own.long === long),
  )
  const footer =
    'Run "gnotes help" for --ref, --remote and the other options that all subcommands take.'
  return { ...syntax, inherited: others.map((option) => ({ ...option, isOurs: true })), footer }
}
