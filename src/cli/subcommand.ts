import type { CommandContext } from './context.js'
import type { Arguments, Syntax } from './syntax/arguments.js'

export interface Subcommand extends Syntax {
  summary: string
  example: string
  readsOnly?: boolean
  /** Even without `--remote`. */
  usesRemote?: boolean
  /** In place of git's default. */
  defaultRef?: string
  /** Git is waiting, so it never asks and soon gives up. */
  runsInHook?: boolean
  /** Throws an Exit for any code but 0. */
  run(args: Arguments, context: CommandContext): Promise<void>
}
