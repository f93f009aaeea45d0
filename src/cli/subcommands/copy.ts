import { doubtsAboutTags } from '../../commands/annotated-tags.js'
import { copyPairs } from '../../commands/copy-pairs.js'
import { copy as copyNote } from '../../commands/copy.js'
import { findNotes } from '../../commands/read.js'
import { isGlob, NOTES_PREFIX } from '../../notes/ref-names.js'
import { REWRITE_MODES, type Strategy } from '../../notes/strategies.js'
import { DEFAULT_SEPARATOR } from '../../notes/text.js'
import { counted } from '../../render/counts.js'
import type { NotesStore } from '../../store/store.js'
import { unresolved, type CommandContext } from '../context.js'
import type { Subcommand } from '../subcommand.js'
import { complain, Exit, failure, fatal, readStdinLines, warn } from '../terminal.js'
import { conclude, concludeChanges, warnIfUnpushed } from '../writing/remote-feedback.js'
import { noteExists, overwriting } from '../writing/write-note.js'

export const copy: Subcommand = {
  summary: "Copy one object's note to another.",
  example: 'copy HEAD~1 HEAD',
  usage: ['copy [-f] <from> [<to>]', 'copy [-f] --stdin', 'copy --for-rewrite=<command>'],
  options: [
    { long: 'force', short: 'f', help: 'replace the note that is there' },
    { long: 'stdin', help: 'read lines of "<from> <to>"' },
    {
      long: 'for-rewrite',
      value: '<command>',
      help: 'as --stdin, under the notes.rewrite settings',
    },
  ],
  async run(args, context) {
    const strategy = args.flag('force') ? 'ours' : 'manual'
    const rewriter = args.text('for-rewrite')
    const readsStdin = rewriter !== undefined || args.flag('stdin')
    args.allowOperands(readsStdin ? 0 : 2)
    if (rewriter !== undefined) return copyForRewrite(rewriter, context)
    if (readsStdin)
      return copyFromStdin(await context.store('copy'), context, [context.ref], strategy)
    if (args.operands.length === 0) throw args.misuse('too few arguments')

    const from = await context.resolve(args.operands[0])
    const to = await context.resolve(args.operands[1], { mustExist: true })
    const store = await context.store('copy')
    const annotated = (await findNotes(store, [context.ref], [from, to])).notes.map(
      ({ object }) => object,
    )
    if (annotated.includes(to) && strategy === 'manual') throw noteExists('copy', to)
    if (annotated.includes(to) && !context.options.dryRun) complain(overwriting(to))
    if (!annotated.includes(from))
      throw failure(`missing notes on source object ${from}. Cannot copy.`)
    const request = {
      ref: context.ref,
      from,
      objects: [to],
      strategy,
      separator: DEFAULT_SEPARATOR,
    } as const
    await warnIfUnpushed(to, context)
    // The warning that the target is an annotated tag is only given under --remote. A local copy
    // must print exactly what `git notes copy` prints.
    if (!context.isLocal) {
      const named = { name: args.operands[1] ?? 'HEAD', id: to }
      for (const doubt of await doubtsAboutTags([named], context.revisions())) warn(doubt)
    }
    const { result } = await copyNote(store, {
      ...request,
      ignoreMissing: false,
      commitUnchanged: context.isLocal,
    })
    concludeChanges(result, context)
  },
}

async function copyFromStdin(
  store: NotesStore,
  context: CommandContext,
  refs: readonly string[],
  strategy: Strategy,
): Promise<void> {
  const lines = await readStdinLines()
  const names = lines.map((line) => line.split(' ', 2).map((name) => name.trimEnd()))
  const ids = await context.tryResolve(names.flatMap(([from = '', to = from]) => [from, to]))
  const pairs = names.map(([fromName = '', toName], index) => {
    const [from, to] = [ids[2 * index], ids[2 * index + 1]]
    if (toName === undefined || lines[index] === `${fromName} `)
      throw fatal(`malformed input line: '${lines[index] ?? ''}'.`)
    if (from === undefined || to === undefined)
      throw unresolved(from === undefined ? fromName : toName)
    return { from, to, fromName, toName }
  })
  const { result: refused } = await copyPairs(store, { refs, pairs, strategy })
  for (const { fromName, toName } of refused)
    complain(`error: failed to copy notes from '${fromName}' to '${toName}'`)
  const copied = counted(pairs.length - refused.length, 'pair')
  conclude(
    `${context.options.dryRun ? 'Dry run: would copy' : 'Copied'} the notes of ${copied}.`,
    context,
  )
  if (refused.length > 0) throw new Exit(1)
}

async function copyForRewrite(command: string, context: CommandContext): Promise<void> {
  const { config } = context
  const { GIT_NOTES_REWRITE_MODE: modeVariable, GIT_NOTES_REWRITE_REF: refsVariable } = process.env
  const mode = modeVariable ?? config.get('notes.rewriteMode') ?? 'concatenate'
  const strategy = REWRITE_MODES.get(mode.toLowerCase())
  if (!strategy)
    complain(
      `error: Bad ${modeVariable === undefined ? 'notes.rewriteMode' : 'GIT_NOTES_REWRITE_MODE'} value: '${mode}'`,
    )

  const refs: string[] = []
  for (const ref of refsVariable?.split(':').filter(Boolean) ?? config.all('notes.rewriteRef')) {
    if (ref.startsWith(NOTES_PREFIX)) refs.push(ref)
    else complain(`warning: Refusing to rewrite notes in ${ref} (outside of refs/notes/)`)
  }
  if (refs.length === 0) return
  const store = context.anyRefStore()
  const existing = await store.list(refs)
  for (const ref of refs)
    if (!isGlob(ref) && !existing.has(ref)) complain(`warning: notes ref ${ref} is invalid`)
  if (config.isOff(`notes.rewrite.${command}`)) return
  await copyFromStdin(store, context, refs, strategy ?? 'theirs')
}
