import { nameOf, storedMetrics, withMetrics, type Metric } from '../../metrics/metric.js'
import { replacement, type Change } from '../../notes/changes.js'
import { structureOf } from '../../notes/documents.js'
import { formatJson, type Json } from '../../notes/json-format.js'
import { isSameJson, overlayJson } from '../../notes/json-merge.js'
import type { Oid } from '../../notes/objects.js'
import { commitChanges } from '../../store/change-job.js'
import type { Applied, NotesStore } from '../../store/store.js'
import { findNotesAt, withContents } from '../read.js'

const SUBJECT = "Notes added by 'gnotes import'\n"

export interface ImportRequest {
  ref: string
  /** Of commits that the repository has. */
  metrics: ReadonlyMap<Oid, readonly Metric[]>
  dryRun: boolean
}

export interface Imported {
  values: number
  commits: number
  /** Values that the notes had already, and that stay as they were. */
  kept: number
  /** Commits whose note is no JSON object, and is left alone. */
  notJson: Oid[]
}

/** Adds values to many commits' notes in one notes commit. What a note has already stays. */
export function importMetrics(
  store: NotesStore,
  { ref, metrics, dryRun }: ImportRequest,
): Promise<Applied<Imported>> {
  return store.update({
    refs: [ref],
    target: dryRun ? undefined : ref,
    async plan(draft) {
      const notes = await withContents(
        draft,
        await findNotesAt(draft, draft.tips, [...metrics.keys()]),
      )
      const noteOf = new Map(notes.map(({ object, content }) => [object, content]))
      const result: Imported = { values: 0, commits: 0, kept: 0, notJson: [] }
      const changes: Change[] = []
      for (const [object, offered] of metrics) {
        const note = noteOf.get(object)
        const old = note?.length ? structureOf(note) : new Map<string, Json>()
        if (!(old instanceof Map)) {
          result.notJson.push(object)
          continue
        }
        const had = note ? storedMetrics(note) : new Map<string, Metric>()
        const news = offered.filter((one) => !had.has(nameOf(one)))
        const merged = overlayJson(withMetrics(new Map(), news), old)
        const content = formatJson(merged)
        const added = storedMetrics(content).size - had.size
        result.values += added
        result.kept += offered.length - added
        if (isSameJson(merged, old)) continue
        result.commits++
        changes.push(replacement(object, content, { allowEmpty: false }))
      }
      const { commit } = await commitChanges(draft, draft.tips.get(ref), dryRun ? [] : changes, {
        subject: SUBJECT,
      })
      return {
        updates: new Map(commit === undefined ? [] : [[ref, commit]]),
        subject: SUBJECT,
        result,
      }
    },
  })
}
