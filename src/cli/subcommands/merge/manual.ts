import { mergeSubject, mergeTips } from '../../../commands/merge.js'
import { subjectOf } from '../../../notes/commit-format.js'
import { NotesTree } from '../../../notes/notes-tree.js'
import { idLength, isOid } from '../../../notes/objects.js'
import { DEFAULT_SEPARATOR } from '../../../notes/text.js'
import { commitMaker } from '../../../store/authoring.js'
import type { LocalStore } from '../../../store/local-store.js'
import { MergeState } from '../../../store/merge-state.js'
import { Exit, failure, fatal } from '../../terminal.js'
import { narrate, type Merging, type Say } from './narration.js'

export async function beginManualMerge(
  store: LocalStore,
  merging: Merging,
  say: Say,
): Promise<never> {
  const { merged, ours, theirs, target, source } = merging
  const state = await MergeState.open(store.repository)
  const folder = state.shownFolder
  narrate(merging, say, () => {
    if (state.fileNames().length === 0) return
    throw fatal(
      `You have not concluded your previous notes merge (${folder.replace(/WORKTREE$/, '*')} exists).\n` +
        "Please, use 'git notes merge --commit' or 'git notes merge --abort' to commit/abort the " +
        'previous merge before you start a new notes merge.',
    )
  })
  const busy = await state.worktreeMerging(target)
  if (busy !== undefined)
    throw fatal(`a notes merge into ${target} is already in-progress at ${busy}`)

  const listed = merged.conflicts.map(({ object }) => `\t${object}\n`).join('')
  const message = `${mergeSubject(source, target)}\n\nConflicts:\n${listed}`
  const partial = await commitMaker(store.objects, store.authoring)(
    merged.tree ?? '',
    [ours, theirs],
    message,
  )
  await state.begin(partial, merged.conflicts, merging)
  throw new Exit(
    1,
    `Automatic notes merge failed. Fix conflicts in ${folder} and commit the result with ` +
      "'git notes merge --commit', or abort the merge with 'git notes merge --abort'.",
  )
}

export async function commitMerge(store: LocalStore, say: Say): Promise<void> {
  const { objects, history } = store
  const state = await MergeState.open(store.repository)
  const partialId = await state.partial()
  if (partialId === undefined) throw fatal('failed to read ref NOTES_MERGE_PARTIAL')
  const target = await state.target()
  if (target === undefined) throw fatal('failed to resolve NOTES_MERGE_REF')
  const partial = await history.get(partialId)
  const folder = state.shownFolder
  say(3, `Committing notes in notes merge worktree at ${folder}`)

  const tree = new NotesTree(objects, partial.tree)
  for (const name of state.fileNames()) {
    const object = name.toLowerCase()
    if (!isOid(object) || object.length !== idLength(objects.format)) {
      say(3, `Skipping non-SHA1 entry '${folder}/${name}'`)
      continue
    }
    const blob = objects.write('blob', state.readFile(name))
    await tree.open([object])
    tree.set(object, blob)
    say(4, `Added resolved note for object ${object}: ${blob}`)
  }
  const resolved = await commitMaker(objects, store.authoring)(
    await tree.write(),
    partial.parents,
    partial.message,
  )
  say(4, `Finalized notes merge commit: ${resolved}`)

  await store.update({
    refs: [target],
    async plan(draft) {
      // Merge the hand-resolved notes with what the notes ref holds now. Just moving the ref to
      // them would lose the notes that were written while the conflicts were being resolved.
      const options = { strategy: 'combine', separator: DEFAULT_SEPARATOR } as const
      const ours = { name: target, tip: draft.tips.get(target) }
      const { tip, conflicts } = await mergeTips(
        draft,
        ours,
        { name: 'NOTES_MERGE_PARTIAL', tip: resolved },
        options,
      )
      if (conflicts.length > 0) {
        throw failure(
          `These notes changed in ${target} while the merge waited, and do not merge by key with its result:\n` +
            conflicts.map(({ object }) => `\t${object}\n`).join('') +
            `Nothing was committed. Copy what you resolved from ${folder}, run 'gnotes merge --abort', and merge again.`,
        )
      }
      return { updates: new Map([[target, tip]]), subject: subjectOf(partial), result: undefined }
    },
  })
  await abortMerge(store, say)
}

export async function abortMerge(store: LocalStore, say: Say): Promise<void> {
  const state = await MergeState.open(store.repository)
  say(3, `Removing notes merge worktree at ${state.shownFolder}/*`)
  if (!(await state.clear())) throw failure("failed to remove 'git notes merge' worktree")
}
