import type { Subcommand } from '../../subcommand.js'
import { ownOptions } from '../../syntax/arguments.js'
import { JSON_OPTION, WHERE_OPTION } from '../../syntax/shared-options.js'
import { runShow } from './run.js'

export const show: Subcommand = {
  summary: "Print an object's note.",
  example: "show --latest --where 'Environment == production' --field Image-Digest",
  usage: ['show [<options>] [<object>]'],
  options: [
    ...ownOptions(
      {
        long: 'walk',
        value: '<count>',
        help: 'else the nearest note this many first parents back',
      },
      { long: 'latest', help: 'the note of the newest write, on whichever commit' },
      { long: 'field', value: '<name>', help: 'print only the last value of this field' },
      { long: 'ignore-missing', help: 'a missing --field is no error' },
      {
        long: 'check',
        value: '<condition>',
        help: 'fail unless this was written for the commit; repeatable',
      },
    ),
    WHERE_OPTION,
    JSON_OPTION,
  ],
  readsOnly: true,
  run: runShow,
}
