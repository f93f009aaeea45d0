import { parentsFirst, type ReadableStore } from '../history.js'
import { streamBlobs, type Oid } from '../objects.js'
import { diffTrees } from '../tree-diff.js'
import { readWrites, type Write } from './writes.js'

/** One version of one object's note. */
export interface Step {
  /**
   * The notes commit that made this version, or undefined if we did not read the history that far
   * back.
   */
  write: Write | undefined
  /** The note's blob, or undefined if the note was removed. */
  blob: Oid | undefined
  /** The versions that this version was made from. */
  parents: Step[]
}

/**
 * The callback of `NoteHistory.fold`. Like a `reduce` callback, it gets one version of a note and
 * its own results for the parent versions, and returns the result for this version.
 */
export type Advance<State> = (step: Step, note: Buffer | undefined, parents: State[]) => State

/**
 * The notes that existed just before the oldest notes commits that were read. The outer key is a
 * parent of such a commit. The inner map leads from an annotated object to its note's blob.
 */
type Edge = ReadonlyMap<Oid, ReadonlyMap<Oid, Oid | undefined>>

/**
 * Holds the past versions of the notes on `objects`, as found in the notes commits `tips` and their
 * ancestors.
 */
export class NoteHistory {
  private readonly oldestFirst: Write[]
  /** For each annotated object, maps each notes commit that changed its note to the new blob. */
  private readonly blobsAfter = new Map<Oid, Map<Write, Oid | undefined>>()

  private constructor(
    private readonly store: ReadableStore,
    private readonly tips: readonly Oid[],
    private readonly objects: readonly Oid[],
    writes: readonly Write[],
    private readonly edge: Edge,
  ) {
    const writeOf = new Map(writes.map((write) => [write.commit, write]))
    this.oldestFirst = parentsFirst([...writeOf.keys()]).flatMap(
      (commit) => writeOf.get(commit) ?? [],
    )
    for (const object of objects) this.blobsAfter.set(object, new Map())
    for (const write of writes)
      for (const { object, after } of write.changes) this.blobsAfter.get(object)?.set(write, after)
  }

  /**
   * Reads the history back to where none of the notes existed, or until `MAX_WRITES_READ` commits
   * are read.
   */
  static async read(
    store: ReadableStore,
    tips: readonly Oid[],
    objects: readonly Oid[],
  ): Promise<NoteHistory> {
    let writes: Write[] = []
    let edge: Edge = new Map()
    for await (const batch of readWrites(store, tips, objects)) {
      writes = writes.concat(batch)
      edge = await edgeBelow(store, tips, objects, writes)
      if ([...edge.values()].every((notes) => notes.size === 0)) break
    }
    return new NoteHistory(store, tips, objects, writes, edge)
  }

  /** Like `read`, but takes notes commits (`writes`) that the caller has read already. */
  static async of(
    store: ReadableStore,
    tips: readonly Oid[],
    objects: readonly Oid[],
    writes: readonly Write[],
  ): Promise<NoteHistory> {
    const edge = await edgeBelow(store, tips, objects, writes)
    return new NoteHistory(store, tips, objects, writes, edge)
  }

  /**
   * Calls `advance` on each version of each note, oldest first, much like `reduce`. Returns, for
   * each annotated object, the resulting state at each commit in `tips`. A state is dropped after
   * its last use, so memory grows with the size of a note and not with its history.
   */
  async fold<State>(advance: Advance<State>): Promise<Map<Oid, (State | undefined)[]>> {
    const notes = this.objects.map((object) => ({ object, ...this.stepsOf(object) }))
    const steps = notes.flatMap(({ all }) => all)
    const lastUser = new Map(steps.flatMap((step) => step.parents.map((parent) => [parent, step])))
    for (const { atTips } of notes) for (const step of atTips) if (step) lastUser.delete(step)

    const states = new Map<Step | undefined, State>()
    const blobs = steps.map(({ blob }) => blob)
    let index = 0
    for await (const note of streamBlobs(this.store.objects, blobs)) {
      const step = steps[index++] as Step
      const parents = step.parents.map((parent) => states.get(parent) as State)
      states.set(step, advance(step, note, parents))
      for (const parent of step.parents) if (lastUser.get(parent) === step) states.delete(parent)
    }
    return new Map(notes.map(({ object, atTips }) => [object, atTips.map((at) => states.get(at))]))
  }

  private stepsOf(object: Oid): { all: Step[]; atTips: (Step | undefined)[] } {
    const all: Step[] = []
    const stepAt = new Map<Oid | undefined, Step | undefined>()
    for (const [commit, notes] of this.edge) {
      const blob = notes.get(object)
      if (blob === undefined) continue
      const same = all.find((step) => step.blob === blob)
      if (!same) all.push({ write: undefined, blob, parents: [] })
      stepAt.set(commit, same ?? all.at(-1))
    }
    const blobsAfter = this.blobsAfter.get(object)
    for (const write of this.oldestFirst) {
      const { id, parents: parentIds } = write.commit
      const first = stepAt.get(parentIds[0])
      const parents = [...new Set(parentIds.flatMap((parent) => stepAt.get(parent) ?? []))]
      const isChanged = blobsAfter?.has(write) === true
      if (!isChanged && parents.every((parent) => parent === first)) {
        stepAt.set(id, first)
        continue
      }
      all.push({ write, blob: isChanged ? blobsAfter.get(write) : first?.blob, parents })
      stepAt.set(id, all.at(-1))
    }
    return { all, atTips: this.tips.map((tip) => stepAt.get(tip)) }
  }
}

async function edgeBelow(
  store: ReadableStore,
  tips: readonly Oid[],
  objects: readonly Oid[],
  writes: readonly Write[],
): Promise<Edge> {
  const reached = new Set([...tips, ...writes.flatMap(({ commit }) => commit.parents)])
  for (const { commit } of writes) reached.delete(commit.id)
  const commits = await store.history.load([...reached])
  const pairs = commits.map(({ tree }) => ({ before: undefined, after: tree }))
  const notes = await diffTrees(store.objects, pairs, objects)
  return new Map(
    commits.map(({ id }, index) => [
      id,
      new Map(notes[index]?.map(({ object, after }) => [object, after])),
    ]),
  )
}
