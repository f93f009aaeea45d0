#!/usr/bin/env node
import { Git } from '../git/git.js'
import { BadStrategySetting } from '../git/notes-settings.js'
import { explainUnusableGit } from '../git/version.js'
import { hasCode, NotesError } from '../notes/errors.js'
import { DEFAULT_TIMEOUT_SECONDS } from '../store/clock.js'
import { explainBadSetting } from './bad-setting.js'
import { copy } from './copy.js'
import { log } from './log.js'
import { merge } from './merge.js'
import { compare, importHistory, report, track } from './metrics.js'
import { Arguments, type Syntax } from './options.js'
import { Place } from './place.js'
import { getRef, list, show } from './read.js'
import { prune, remove } from './remove.js'
import type { Subcommand } from './subcommand.js'
import { fetch, sync } from './sync.js'
import { complain, Exit, failure, fatal, print, watchOutput } from './terminal.js'
import { add, append, edit } from './write.js'

/** A test holds this equal to the package's. */
const VERSION = '1.0.0'

const SUBCOMMANDS = new Map<string, Subcommand>(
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
    log,
    fetch,
    sync,
    track,
    compare,
    report,
    import: importHistory,
  }),
)

const SYNTAX: Syntax = {
  usage: [...SUBCOMMANDS.values()].flatMap(({ usage }) =>
    usage.map((form) => `[<global options>] ${form}`),
  ),
  options: [
    {
      long: 'ref',
      value: '<notes-ref>',
      help: 'the notes ref; log, fetch and sync also take a glob',
    },
    {
      long: 'remote',
      value: '<name or URL>',
      help: 'work straight on a remote, safely under races',
      isOurs: true,
    },
    {
      long: 'timeout',
      value: '<seconds>',
      help: `give up on a remote after this long (${DEFAULT_TIMEOUT_SECONDS})`,
      isOurs: true,
    },
    { long: 'queue', help: 'with --no-queue, only retry after a lost race', isOurs: true },
    { long: 'sign', help: "sign notes commits with git's signing key", isOurs: true },
    { long: 'version', help: 'print the version', isOurs: true, positiveOnly: true },
  ],
  footer: 'gnotes stands in for "git notes". Run "gnotes <subcommand> --help" for its options.',
}

async function main(argv: readonly string[]): Promise<void> {
  let place: Place | undefined = undefined
  watchOutput(() => place?.hasPushed ?? false)
  const global = new Arguments(SYNTAX, argv, { stopAtOperand: true })
  if (global.flag('version')) {
    print(`gnotes ${VERSION}`)
    return
  }
  const [name = 'list', ...rest] = global.operands
  const subcommand = SUBCOMMANDS.get(name)
  if (!subcommand) throw global.misuse(`unknown subcommand: \`${name}'`)
  const args = new Arguments(subcommand, rest)
  const timeout = Number(global.text('timeout') ?? DEFAULT_TIMEOUT_SECONDS)
  if (!(timeout > 0))
    throw global.misuse(`--timeout takes seconds above 0, not '${global.text('timeout') ?? ''}'`)

  place = await Place.open({
    ref: global.text('ref') ?? subcommand.defaultRef,
    allRefs: global.all('ref'),
    remote: global.text('remote'),
    timeout,
    queue: global.value('queue') !== false,
    sign: global.flag('sign'),
    readsOnly: subcommand.readsOnly ?? false,
    usesRemote: subcommand.usesRemote ?? global.text('remote') !== undefined,
  })
  try {
    await subcommand.run(args, place)
  } finally {
    await place.close()
  }
}

async function asExit(error: unknown): Promise<Exit> {
  if (error instanceof Exit) return error
  if (error instanceof BadStrategySetting)
    return explainBadSetting(error, new Git({ env: process.env }))
  if (!(error instanceof NotesError)) throw error
  if (hasCode(error, 'conflict', 'no-note', 'note-exists')) return failure(error.message)
  const mayBeGit = hasCode(error, 'git', 'remote', 'unreadable')
  return fatal(
    ((mayBeGit && (await explainUnusableGit(new Git({ env: process.env })))) || error).message,
  )
}

await main(process.argv.slice(2)).catch(async (error: unknown) => {
  const { code, message } = await asExit(error)
  if (message !== '') complain(message)
  process.exitCode = code
})
