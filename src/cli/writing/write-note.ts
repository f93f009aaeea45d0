import { hasCode, NotesError } from '../../base/errors.js'
import { doubtsAboutTags } from '../../commands/annotated-tags.js'
import { withContents } from '../../commands/read.js'
import { show } from '../../commands/show.js'
import { outdatedValue, spoiledDocument, type FinishedWrite } from '../../commands/write-doubts.js'
import { write, type WriteRequest } from '../../commands/write.js'
import { doubtsAboutData } from '../../notes/doubtful-input.js'
import type { Oid } from '../../notes/objects.js'
import { picksOneText, type Strategy } from '../../notes/strategies.js'
import { EMPTY } from '../../notes/text.js'
import type { Outcome } from '../../notes/tree-diff.js'
import type { NotesStore } from '../../store/store.js'
import type { CommandContext } from '../context.js'
import type { Arguments } from '../syntax/arguments.js'
import { STRATEGY_OPTION, strategyOption } from '../syntax/shared-options.js'
import { complain, failure, warn, type Exit } from '../terminal.js'
import { refuseToken } from '../tokens.js'
import { editNote } from './editor.js'
import { givenText, TEXT_OPTIONS } from './given-text.js'
import { concludeChanges, warnIfUnpushed } from './remote-feedback.js'

type Verb = WriteRequest['verb']

export const WRITE_OPTIONS = [...TEXT_OPTIONS, { ...STRATEGY_OPTION, isOurs: true }]
const OWN_OPTIONS = WRITE_OPTIONS.filter(({ isOurs }) => isOurs).map(({ long }) => long)

export function noteExists(verb: 'add' | 'copy', object: Oid): Exit {
  return failure(
    `Cannot ${verb} notes. Found existing notes for object ${object}. Use '-f' to overwrite existing notes`,
  )
}

export function overwriting(object: Oid): string {
  return `Overwriting existing notes for object ${object}`
}

export async function writeNote(
  subcommand: Verb,
  args: Arguments,
  context: CommandContext,
): Promise<void> {
  let strategy = strategyFor(subcommand, args)
  const text = await givenText(args, context, { asJson: strategy === 'json' })
  args.allowOperands(1)
  if (subcommand === 'edit' && text.content) {
    complain("The -m/-F/-c/-C options have been deprecated for the 'edit' subcommand.")
    complain("Please use 'git notes add -f -m/-F/-c/-C' instead.")
  }
  const object = await context.resolve(args.operands[0], { mustExist: true })
  const store = await context.store(subcommand)
  const { ref } = context
  // A dry run leaves out git's messages, which would read as if the note had really changed.
  const tell = context.options.dryRun ? () => undefined : complain
  // A command line that `git notes` accepts too must print exactly what git prints. Extra warnings
  // are therefore only given under --remote, or with an option that git lacks.
  const standsInForGit =
    context.isLocal && !args.options.some(({ name }) => OWN_OPTIONS.includes(name))
  await warnIfUnpushed(object, context)
  for (const data of args.all('data')) doubtsAboutData(data, 'The value of --data').forEach(warn)
  if (!standsInForGit) {
    const named = { name: args.operands[0] ?? 'HEAD', id: object }
    for (const doubt of await doubtsAboutTags([named], context.revisions())) warn(doubt)
  }

  const needsOldNote = text.wantsEditor || text.content?.length === 0
  const [old] = needsOldNote ? (await show(store, { ref, objects: [object] })).notes : []
  if (old && strategy === 'manual' && text.content) throw noteExists('add', object)
  const verb = old && strategy === 'manual' ? 'edit' : subcommand
  if (verb === 'edit' || (verb === 'append' && strategy === 'union' && old?.content.length === 0))
    strategy = 'ours'
  const overwrites = verb === 'add' && strategy === 'ours'
  if (old && overwrites) tell(overwriting(object))

  const revises = !text.content && strategy === 'ours'
  const draft = text.content ?? (revises ? old?.content : undefined) ?? EMPTY
  const edited = text.wantsEditor
    ? await editNote(context, object, draft, text.stripspace ?? true)
    : undefined
  const refuseIfChangedMeanwhile = ([outcome]: readonly Outcome[]): void => {
    if (outcome?.before === old?.blob) return
    throw new NotesError(
      'conflict',
      `The note on ${object} changed while you were editing it. Edit it again.`,
    )
  }
  try {
    if (edited) refuseToken(edited.content, 'The edited text')
    const content = edited?.content ?? draft
    const { result } = await write(store, {
      verb,
      ref,
      strategy,
      objects: [object],
      separator: text.separator,
      content,
      allowEmpty: args.flag('allow-empty'),
      commitUnchanged:
        context.isLocal && strategy !== 'theirs' && args.text('strategy') === undefined,
      check: revises ? refuseIfChangedMeanwhile : undefined,
    })
    if (!needsOldNote && overwrites && result[0]?.before) tell(overwriting(object))
    if (result[0]?.after === undefined) tell(`Removing note for object ${object}`)
    concludeChanges(result, context)
    if (!standsInForGit) {
      const isPlainFile = args.all('file').length > 0 && args.text('strategy') === undefined
      await warnOfResult({ content, strategy, isPlainFile, outcomes: result }, { store, ref })
    }
    await edited?.discard()
  } catch (error) {
    if (edited) complain(`error: the note contents have been left in ${edited.file}`)
    throw hasCode(error, 'note-exists') ? noteExists('add', object) : error
  }
}

async function warnOfResult(
  written: Omit<FinishedWrite, 'notes'>,
  { store, ref }: { store: NotesStore; ref: string },
): Promise<void> {
  if (picksOneText(written.strategy) || written.strategy === 'json') return
  const joined = written.outcomes.flatMap(({ object, before, after }) =>
    before === undefined || after === undefined ? [] : [{ object, ref, blob: after }],
  )
  // Read the notes back, to warn if appending has caused a problem, such as a broken JSON document.
  // A failed read is ignored: the write has succeeded, and an error would make people repeat it.
  const finished = { ...written, notes: await withContents(store, joined).catch(() => []) }
  const doubt = spoiledDocument(finished, '"add -f"') ?? (await outdatedValue(finished))
  if (doubt !== undefined) warn(doubt)
}

function strategyFor(verb: Verb, args: Arguments): Strategy {
  const named = strategyOption(args)
  const force = args.flag('force')
  if (named && verb === 'append' && picksOneText(named))
    throw args.misuse(`append keeps both texts, and ${named} only one; use add`)
  if (named && force && named !== 'ours')
    throw args.misuse(`-f means -s ours, which contradicts -s ${named}`)
  return named ?? (verb === 'append' ? 'union' : force || verb === 'edit' ? 'ours' : 'manual')
}
