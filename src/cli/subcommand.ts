import type { CommandContext } from './context.js'
import type { Arguments, Syntax } from './syntax/arguments.js'
import type { GlobalOptions } from './syntax/global-options.js'

export interface Subcommand extends Syntax {
  summary: string
  example: string
  readsOnly?: boolean
  /** Even without `--remote`. */
  usesRemote?: boolean
  /** In place of git's default. */
  defaultRef?: string
  /** In place of what the options say. */
  overrides?: (args: Arguments) => Partial<GlobalOptions>
  /** Throws an Exit for any code but 0. */
  run(args: Arguments, context: CommandContext): Promise<void>
}
