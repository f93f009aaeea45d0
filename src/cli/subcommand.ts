import type { CommandContext } from './context.js'
import type { Arguments, Syntax } from './syntax/arguments.js'

export interface Subcommand extends Syntax {
  summary: string
  example: string
  readsOnly?: boolean
  /** Whether the subcommand talks to a remote even without `--remote`. */
  usesRemote?: boolean
  /** The notes ref to use without `--ref`, in place of git's default notes ref. */
  defaultRef?: string
  /** Whether a git hook runs the subcommand. It then never prompts, and has a short timeout. */
  runsInHook?: boolean
  /** Runs the subcommand. To end with an exit code other than 0, it throws an `Exit`. */
  run(args: Arguments, context: CommandContext): Promise<void>
}
