import type { Subcommand } from '../subcommand.js'
import { add } from '../subcommands/add.js'
import { append } from '../subcommands/append.js'
import { blame } from '../subcommands/blame/index.js'
import { compare } from '../subcommands/compare.js'
import { copy } from '../subcommands/copy.js'
import { edit } from '../subcommands/edit.js'
import { fetch } from '../subcommands/fetch.js'
import { getRef } from '../subcommands/get-ref.js'
import { hook } from '../subcommands/hook.js'
import { importHistory } from '../subcommands/import/index.js'
import { list } from '../subcommands/list.js'
import { log } from '../subcommands/log.js'
import { merge } from '../subcommands/merge/index.js'
import { prePush } from '../subcommands/pre-push.js'
import { prune } from '../subcommands/prune.js'
import { remove } from '../subcommands/remove.js'
import { report } from '../subcommands/report/index.js'
import { setup } from '../subcommands/setup/index.js'
import { show } from '../subcommands/show/index.js'
import { sync } from '../subcommands/sync.js'
import { track } from '../subcommands/track.js'
import type { Syntax } from './arguments.js'
import { GLOBAL_OPTIONS } from './global-options.js'

// The parser, the help and the shell completion are all driven by the tables in this file.

export const SUBCOMMANDS: ReadonlyMap<string, Subcommand> = new Map(
  Object.entries({
    list,
    add,
    append,
    edit,
    copy,
    show,
    merge,
    remove,
    prune,
    'get-ref': getRef,
    setup,
    sync,
    fetch,
    log,
    blame,
    track,
    compare,
    report,
    import: importHistory,
    hook,
    'pre-push': prePush,
  }),
)

/** The subcommands that only describe gnotes itself, and so need no repository. */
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
