import type { Build } from './builds.js'
import { structureOf } from '../../notes/documents.js'
import { formatJson, type Json } from '../../notes/json-format.js'
import { overlayJson } from '../../notes/json-merge.js'
import type { NotesStore } from '../../store/store.js'
import type { ShownNote } from '../read.js'
import { show } from '../show.js'

/** The numbers of a run's builds as one note on its subject, the first build's above the others'. */
export async function showMeasured(
  store: NotesStore,
  ref: string,
  builds: readonly [Build, ...Build[]],
): Promise<ShownNote | undefined> {
  const holders = [...new Set(builds.flatMap(({ holder }) => holder ?? []))]
  const [first, ...others] = (await show(store, { ref, objects: holders })).notes
  if (!first) return undefined
  const documents = [first, ...others].map(({ content }) => structureOf(content))
  const canJoin = others.length > 0 && documents.every((document) => document instanceof Map)
  const content = canJoin
    ? formatJson((documents as Json[]).reduceRight(overlayJson))
    : first.content
  return { object: builds[0].subject, ref, content }
}
