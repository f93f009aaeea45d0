import { mergeNotes } from '../notes/merge-notes.js'
import { NotesTree } from '../notes/notes-tree.js'
import { readAll, type Oid } from '../notes/objects.js'
import type { Strategy } from '../notes/strategies.js'
import { DEFAULT_SEPARATOR } from '../notes/text.js'
import type { Applied, Draft, NotesStore } from '../store/store.js'
import { COPY_SUBJECT } from './copy.js'

interface Pair {
  from: Oid
  to: Oid
}

interface CopyPairsRequest<Item extends Pair> {
  /** The notes refs to copy notes in, as names or globs. */
  refs: readonly string[]
  pairs: readonly Item[]
  strategy: Strategy
}

/**
 * Copies notes pair by pair, as `git notes copy --stdin` does. A source without a note counts as
 * empty. Returns the pairs that the strategy `manual` refused; the other pairs are still copied.
 */
export function copyPairs<Item extends Pair>(
  store: NotesStore,
  request: CopyPairsRequest<Item>,
): Promise<Applied<Item[]>> {
  return store.update({
    refs: request.refs,
    async plan(draft) {
      const updates = new Map<string, Oid>()
      const refused: Item[] = []
      for (const [ref, tip] of draft.tips) {
        const tree = new NotesTree(draft.objects, (await draft.history.get(tip)).tree)
        if (await copyIn(draft, tree, request, refused)) {
          updates.set(ref, await draft.commit(await tree.write(), [tip], COPY_SUBJECT))
        }
      }
      return { updates, subject: COPY_SUBJECT, result: refused }
    },
  })
}

/** Returns whether any note was touched. */
async function copyIn<Item extends Pair>(
  { objects }: Draft,
  tree: NotesTree,
  { pairs, strategy }: CopyPairsRequest<Item>,
  refused: Item[],
): Promise<boolean> {
  const involved = pairs.flatMap(({ from, to }) => [from, to])
  await tree.open(involved)
  const joins = strategy === 'union' || strategy === 'cat_sort_uniq'
  const stored = await readAll(objects, joins ? involved.flatMap((id) => tree.get(id) ?? []) : [], {
    type: 'blob',
  })
  const joined = new Map<Oid, Buffer>()
  const textOf = (blob: Oid): Buffer => joined.get(blob) ?? stored(blob)

  let isTouched = false
  for (const pair of pairs) {
    const [source, old] = [tree.get(pair.from), tree.get(pair.to)]
    if (old !== undefined && strategy === 'manual') {
      refused.push(pair)
      continue
    }
    isTouched ||= (source ?? old) !== undefined
    if (old === undefined || strategy === 'ours') tree.set(pair.to, source)
    else if (joins && source !== old) {
      const notes = {
        base: undefined,
        ours: textOf(old),
        theirs: source === undefined ? undefined : textOf(source),
      }
      const note = mergeNotes(notes, {
        object: pair.to,
        strategy,
        separator: DEFAULT_SEPARATOR,
      }) as Buffer
      const blob = objects.write('blob', note)
      joined.set(blob, note)
      tree.set(pair.to, blob)
    }
  }
  return isTouched
}
