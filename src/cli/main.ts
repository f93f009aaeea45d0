#!/usr/bin/env node
import { hasCode, NotesError } from '../base/errors.js'
import { Git, isDiskFull, UNWRITABLE } from '../git/git.js'
import { BadStrategySetting } from '../git/notes-settings.js'
import { explainUnusableGit } from '../git/version.js'
import { explainBadSetting } from './bad-setting.js'
import { CommandContext } from './context.js'
import type { Subcommand } from './subcommand.js'
import { Arguments } from './syntax/arguments.js'
import { withGlobals, type GlobalOptions } from './syntax/global-options.js'
import { runManual, unknownSubcommand } from './syntax/help.js'
import { MANUALS, SUBCOMMANDS, TOP } from './syntax/tables.js'
import { complain, Exit, failure, fatal, print, watchOutput } from './terminal.js'
import { refuseToken } from './tokens.js'
import { lookAfterSetup } from './travel/upkeep.js'

/** A test checks that this equals the version in package.json. */
const VERSION = '1.0.0'

let context: CommandContext | undefined

async function main(argv: readonly string[]): Promise<void> {
  const leading = new Arguments(TOP, argv, { stopAtOperand: true })
  const [name = 'list', ...subcommandArgs] = leading.flag('version') ? [] : leading.operands
  const manual = MANUALS.get(name)
  if (manual) return runManual(name, manual, subcommandArgs)
  const subcommand = SUBCOMMANDS.get(name)
  if (!subcommand) throw unknownSubcommand(name)
  const args = new Arguments(withGlobals(subcommand), subcommandArgs)
  args.options.unshift(...leading.options)
  if (args.flag('version')) {
    print(`gnotes ${VERSION}`)
    return
  }

  context = await CommandContext.open(globalOptions(args, subcommand))
  try {
    await subcommand.run(args, context)
    const { repository, options } = context
    // Check that the hook from `gnotes setup` still works. This is done after each write, and after
    // `gnotes log`, where people notice missing notes. `setup` and `hook` do their own check.
    const isWrite = !options.readsOnly && !options.dryRun && !options.isInHook && name !== 'setup'
    if (repository && (isWrite || name === 'log'))
      await lookAfterSetup(repository, { mayWarn: context.isLocal })
  } finally {
    await context.close()
  }
}

function globalOptions(args: Arguments, subcommand: Subcommand): GlobalOptions {
  const [remote, timeout, commitMessage] = ['remote', 'timeout', 'commit-message'].map((name) =>
    args.text(name),
  )
  if (remote?.trim() === '')
    throw args.misuse('--remote is empty. Give a name or a URL, and check that its variable is set')
  if (timeout !== undefined && !(Number(timeout) > 0))
    throw args.misuse(`--timeout takes seconds above 0, not '${timeout}'`)
  // Most subcommands support --dry-run and --commit-message only with --remote, and refuse them
  // without it. If --dry-run were silently ignored, the note would really be written.
  const misplaced = ['dry-run', 'commit-message'].find(
    (name) => args.value(name) && !subcommand.options.some(({ long }) => long === name),
  )
  if (misplaced !== undefined && remote === undefined)
    throw args.misuse(`--${misplaced} needs --remote`)
  refuseToken(Buffer.from(commitMessage ?? ''), 'The value of --commit-message')
  return {
    ref: args.text('ref') ?? subcommand.defaultRef,
    allRefs: args.all('ref'),
    remote,
    timeout: timeout === undefined ? undefined : Number(timeout),
    dryRun: args.flag('dry-run'),
    commitMessage: commitMessage?.trim() || undefined,
    queue: args.value('queue') !== false,
    sign: args.flag('sign'),
    pager: args.value('pager') !== false,
    readsOnly: subcommand.readsOnly ?? false,
    usesRemote: subcommand.usesRemote ?? remote !== undefined,
    isInHook: subcommand.runsInHook ?? false,
  }
}

async function asExit(error: unknown): Promise<Exit> {
  if (error instanceof Exit) return error
  if (error instanceof BadStrategySetting)
    return explainBadSetting(error, new Git({ env: process.env }))
  if (isDiskFull(error)) return fatal(`${error.message}. Here, ${UNWRITABLE}`)
  if (!(error instanceof NotesError)) throw error
  if (hasCode(error, 'conflict', 'no-note', 'note-exists')) return failure(error.message)
  const mayBeGit = hasCode(error, 'git', 'remote', 'unreadable')
  return fatal(
    ((mayBeGit && (await explainUnusableGit(new Git({ env: process.env })))) || error).message,
  )
}

watchOutput(() => context?.hasPushed ?? false)
void main(process.argv.slice(2))
  .catch(async (error: unknown) => {
    // After Ctrl-C or another signal, print the error without its first line, which only reports
    // the interruption. The other lines say whether the note may have been written.
    const remark = error instanceof NotesError ? error.message.split('\n').slice(1).join('\n') : ''
    const { code, message } = context?.stoppedBy ? new Exit(128, remark) : await asExit(error)
    if (message !== '') complain(message)
    process.exitCode = code
  })
  .then(() => {
    // Die of the signal that interrupted gnotes, such as SIGINT. A shell loop that calls gnotes
    // stops on Ctrl-C only if gnotes dies of the signal, not if it merely exits.
    if (context?.stoppedBy) process.kill(process.pid, context.stoppedBy)
  })
