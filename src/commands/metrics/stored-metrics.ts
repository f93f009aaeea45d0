import { storedMetrics, type Measure } from '../../metrics/metric.js'
import type { NotesTree } from '../../notes/notes-tree.js'
import { readAll, type ObjectStore, type Oid } from '../../notes/objects.js'

export type Metrics = ReadonlyMap<string, Measure>

/** Reads the metrics in one notes tree in batches, and keeps them for lookups. */
export class StoredMetrics {
  private readonly contents = new Map<Oid, Buffer>()

  constructor(
    private readonly objects: ObjectStore,
    private readonly tree: NotesTree,
  ) {}

  async read(ids: readonly Oid[], alsoOpen: readonly Oid[] = []): Promise<void> {
    await this.tree.open([...ids, ...alsoOpen])
    const contentOf = await readAll(
      this.objects,
      ids.flatMap((id) => this.tree.get(id) ?? []),
      { type: 'blob' },
    )
    for (const id of ids) {
      const blob = this.tree.get(id)
      if (blob !== undefined) this.contents.set(id, contentOf(blob))
    }
  }

  /**
   * Returns the metrics in the notes of these commits or trees, which `read` must have loaded. If
   * several notes have the same metric, the object that is listed first wins.
   */
  on(holders: readonly Oid[]): Metrics {
    const notes = holders.toReversed().flatMap((id) => this.contents.get(id) ?? [])
    return new Map(notes.flatMap((content) => [...storedMetrics(content)]))
  }
}
