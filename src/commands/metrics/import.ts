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

interface ImportRequest {
  ref: string
  /** The metrics to import, by commit. The repository has all of these commits. */
  metrics: ReadonlyMap<Oid, readonly Metric[]>
  dryRun: boolean
}

export interface Imported {
  values: number
  commits: number
  /** The number of values that the notes had already, and that were left unchanged. */
  kept: number
  /** The commits that were skipped because their note is not a JSON object. */
  notJson: Oid[]
}

/** Adds values to the notes of many commits, in one notes commit. No existing value is replaced. */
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
        const existing = note ? storedMetrics(note) : new Map<string, Metric>()
        const fresh = offered.filter((metric) => !existing.has(nameOf(metric)))
        const merged = overlayJson(withMetrics(new Map(), fresh), old)
        const content = formatJson(merged)
        const added = storedMetrics(content).size - existing.size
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
