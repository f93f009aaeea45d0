import type { Chunks } from '../base/files.js'
import type { RefConflict } from '../commands/merge.js'
import type { ShownNote } from '../commands/read.js'
import { subjectOf, type Commit } from '../notes/commit-format.js'
import type { Oid } from '../notes/objects.js'

/** What a command did, for the outputs, the log and the job summary. */
export interface StepResult {
  headline: string
  /** Further lines for the log and the summary. */
  details?: readonly string[]
  objects?: readonly Oid[]
  refs?: readonly string[]
  commit?: Oid | undefined
  changed?: boolean
  attempts?: number
  /** Where there are notes that are not among `notes`. */
  found?: boolean
  notes?: readonly ShownNote[]
  /** How many more there are, which only `file` has. */
  unread?: number
  /** The subjects of the commits among the objects, where they are known. */
  subjects?: ReadonlyMap<Oid, string>
  conflicts?: readonly RefConflict[]
  /** Stand in for the first note in `output-file`, and for the notes in the job summary. */
  file?: Chunks
  markup?: string
  value?: string | undefined
  fields?: ReadonlyMap<string, string> | 'too-large'
  /** Whether all checks hold, where there are any to make. */
  passed?: boolean
  comparison?: { baseline: Oid | undefined; metrics: string }
  /** They fail the step, after all else has been reported. */
  failures?: readonly string[]
}

/** The refs that a read has found, or else those that it has sought. */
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
