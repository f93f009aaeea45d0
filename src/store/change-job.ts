import { applyChanges, hasEffect, type Change } from '../notes/changes.js'
import { NotesTree } from '../notes/notes-tree.js'
import type { Oid } from '../notes/objects.js'
import { soleRef } from '../notes/ref-names.js'
import type { Outcome } from '../notes/tree-diff.js'
import type { Draft, Job, QueueableWork } from './store.js'

export interface RefOutcome extends Outcome {
  ref: string
}

export interface ChangeOptions {
  subject: string
  /** If true, writing a note makes a commit even if its text stays the same, as in `git notes`. */
  commitUnchanged?: boolean | undefined
  /**
   * Called before the commit is made, with the effect on each note. It can throw to prevent the
   * commit. Changes with a `check` are never queued for another process to commit.
   */
  check?: ((outcomes: readonly Outcome[]) => void) | undefined
}

/**
 * Commits changes to notes on top of `tip`. The returned `commit` is undefined if no commit was
 * needed.
 */
export async function commitChanges(
  draft: Omit<Draft, 'tips'>,
  tip: Oid | undefined,
  changes: readonly Change[],
  { subject, commitUnchanged = false, check }: ChangeOptions,
): Promise<{ outcomes: Outcome[]; commit: Oid | undefined }> {
  const root = tip === undefined ? undefined : (await draft.history.get(tip)).tree
  const tree = new NotesTree(draft.objects, root)
  const outcomes = await applyChanges(draft.objects, tree, changes)
  check?.(outcomes)
  const touchesNote = outcomes.some(({ before, after }) => (before ?? after) !== undefined)
  if (!(commitUnchanged ? touchesNote : hasEffect(outcomes))) return { outcomes, commit: undefined }
  const commit = await draft.commit(await tree.write(), tip === undefined ? [] : [tip], subject)
  return { outcomes, commit }
}

/** Returns a `Job` that makes one commit on each notes ref. The commits go out in one push. */
export function changeJob(
  changesByRef: ReadonlyMap<string, readonly Change[]>,
  options: ChangeOptions,
): Job<RefOutcome[]> {
  const { subject } = options
  const refs = [...changesByRef.keys()]
  const target = soleRef(refs)
  const changes = target === undefined ? undefined : changesByRef.get(target)
  const queueable: QueueableWork | undefined =
    changes && !options.check ? { changes, subject } : undefined
  return {
    refs,
    target,
    queueable,
    async plan(draft) {
      const updates = new Map<string, Oid>()
      let result: RefOutcome[] = []
      for (const [ref, refChanges] of changesByRef) {
        const { outcomes, commit } = await commitChanges(
          draft,
          draft.tips.get(ref),
          refChanges,
          options,
        )
        if (commit !== undefined) updates.set(ref, commit)
        result = result.concat(outcomes.map((outcome) => ({ ...outcome, ref })))
      }
      return { updates, subject, result }
    },
  }
}
