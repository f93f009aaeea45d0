import type { Chunks } from '../base/files.js'
import type { RefConflict } from '../commands/merge.js'
import type { ShownNote } from '../commands/read.js'
import { subjectOf, type Commit } from '../notes/commit-format.js'
import type { Oid } from '../notes/objects.js'

/** Describes what a command did, for the outputs, the log and the job summary. */
export interface StepResult {
  headline: string
  /** Further lines for the log and the summary. */
  details?: readonly string[]
  objects?: readonly Oid[]
  refs?: readonly string[]
  commit?: Oid | undefined
  changed?: boolean
  attempts?: number
  /**
   * Overrides the output `found`, for a command that finds notes but does not return them in
   * `notes`.
   */
  found?: boolean
  notes?: readonly ShownNote[]
  /**
   * The number of notes that were found, but left out of `notes` to save memory. `file` still
   * includes them.
   */
  unread?: number
  /** The subject line of each commit in `objects`, if it is known. */
  subjects?: ReadonlyMap<Oid, string>
  conflicts?: readonly RefConflict[]
  /** The content for `output-file`. By default, the file gets the first note. */
  file?: Chunks
  /** The content for the job summary. By default, the summary shows the notes. */
  markup?: string
  value?: string | undefined
  fields?: ReadonlyMap<string, string> | 'too-large'
  /** Whether all of the step's checks have passed. It is unset for a step that evaluates none. */
  passed?: boolean
  comparison?: { baseline: Oid | undefined; metrics: string }
  /** The errors that fail the step, after everything else has been reported. */
  failures?: readonly string[]
}

/**
 * Returns the outputs `ref` and `commit` for a command that reads notes. `ref` lists the notes refs
 * that were found or, if there are none, the names and globs that were asked for.
 */
export function refsRead(
  tips: ReadonlyMap<string, Oid>,
  patterns: readonly string[],
): Pick<StepResult, 'refs' | 'commit'> {
  const [commit] = tips.size === 1 ? tips.values() : []
  return { refs: tips.size > 0 ? [...tips.keys()] : patterns, commit }
}

export function subjectsOf(commits: readonly Commit[]): Map<Oid, string> {
  return new Map(commits.map((commit) => [commit.id, subjectOf(commit)]))
}
