import { NotesError } from '../base/errors.js'
import {
  fieldMatcher,
  parseConditions,
  plainValueOf,
  type Condition,
} from '../metrics/conditions.js'
import { isByCommenter } from '../notes/entries/credit.js'
import { NoteHistory } from '../notes/entries/note-history.js'
import type { Field } from '../notes/entries/records.js'
import { writesOwnText } from '../notes/entries/write-kind.js'
import { newestOf, writtenRecords, type WrittenRecord } from '../notes/entries/written-records.js'
import type { ReadableStore } from '../notes/history.js'
import type { Oid } from '../notes/objects.js'
import { changeIdOf } from '../store/authoring.js'
import { fieldText } from './fields.js'
import { findNotesAt } from './read.js'
import type { NoteFilter } from './where.js'

export interface GateRequest {
  ref: string
  tip: Oid | undefined
  objects: readonly Oid[]
  checks: readonly Condition[]
  /**
   * Limits the checks to the parts of a note that meet these conditions, for example to text that a
   * certain person wrote.
   */
  where: NoteFilter | undefined
}

/** Holds the result of one check on one commit, and the values of the field that led to it. */
export interface Judgement {
  object: Oid
  check: Condition
  finding: Finding
  values: string[]
}

export type Finding =
  | 'holds'
  | 'fails'
  | 'no-note'
  | 'no-field'
  /** The note has the field, but only in parts that the input `where` excludes. */
  | 'not-counted'
  | 'carried'
  | 'carried-json'
  /**
   * A merge of notes refs has left the field with two different values, and neither is the newer.
   */
  | 'merged'
  /**
   * The history of the notes ref does not show whether the value was written for this commit, or
   * was copied from another commit's note.
   */
  | 'unknown-origin'

type Verdict = Pick<Judgement, 'finding' | 'values'>

export function parseGate(texts: readonly string[]): Condition[] {
  const checks = parseConditions(texts)
  if (checks.length > 0) return checks
  throw new NotesError(
    'bad-input',
    'The checks hold only comments, so they would always pass. Write one, such as "QA == passed".',
  )
}

/**
 * Evaluates each check, such as `QA == passed`, on each commit's note. The newest value that was
 * written directly to that note decides. A value copied from another commit's note does not count.
 */
export async function judgeGate(store: ReadableStore, request: GateRequest): Promise<Judgement[]> {
  const { ref, tip, objects, checks, where } = request
  const annotated = (await findNotesAt(store, new Map([[ref, tip]]), objects)).map(
    ({ object }) => object,
  )
  const recordsOf =
    tip !== undefined && annotated.length > 0
      ? await writtenRecords(await NoteHistory.read(store, [tip], annotated))
      : new Map<Oid, WrittenRecord[]>()
  return objects.flatMap((object) =>
    checks.map((check): Judgement => {
      const records = recordsOf.get(object)
      return {
        object,
        check,
        ...(records ? judge(check, records, where) : { finding: 'no-note', values: [] }),
      }
    }),
  )
}

/** Judges one check. A name with `*` matches several fields, and the check has to hold for each. */
function judge(
  check: Condition,
  all: readonly WrittenRecord[],
  where: NoteFilter | undefined,
): Verdict {
  const isGlob = check.name.includes('*')
  const matched = all.flatMap(({ fields }) =>
    fields.filter(
      (field) => check.isAbout(field) && (!isGlob || plainValueOf(field) !== undefined),
    ),
  )
  if (matched.length === 0) return { finding: 'no-field', values: [] }
  const tests = isGlob
    ? [...new Set(matched.map(({ name }) => name))].map(fieldMatcher)
    : [check.isAbout]
  const verdicts = tests.map((isAbout) => judgeField(check, isAbout, all, where))
  const failed = verdicts.find(({ finding }) => finding === 'fails')
  const open = verdicts.find(({ finding }) => finding !== 'holds')
  return failed ?? open ?? { finding: 'holds', values: verdicts.flatMap(({ values }) => values) }
}

function judgeField(
  check: Condition,
  isAbout: (field: Field) => boolean,
  all: readonly WrittenRecord[],
  where: NoteFilter | undefined,
): Verdict {
  const fieldsIn = ({ fields }: WrittenRecord): Field[] => {
    const matching = fields.filter(isAbout)
    // If several `Key: value` lines have the same key, use only the last, which is the newest.
    return matching[0]?.source === 'line' ? matching.slice(-1) : matching
  }
  const verdictOn = (finding: Finding, records: readonly WrittenRecord[]): Verdict => ({
    finding,
    values: [
      ...new Set(records.flatMap((written) => fieldsIn(written).slice(0, 1).map(fieldText))),
    ],
  })
  const withField = all.filter((written) => fieldsIn(written).length > 0)
  const counted = withField.filter(({ record }) => where?.keeps(record) ?? true)
  const uncopied = counted.filter(({ step }) => step.write?.kind !== 'copy')
  if (uncopied.length === 0) {
    const carried = withField.filter(({ step }) => step.write?.kind === 'copy').slice(-1)
    if (carried.length === 0) return verdictOn('not-counted', withField.slice(-1))
    return verdictOn(carried[0]?.fields[0]?.source === 'line' ? 'carried' : 'carried-json', carried)
  }

  const newest = newestOf(uncopied)
  const { values } = verdictOn('holds', newest)
  if (new Set(values.map((value) => value.toLowerCase())).size > 1)
    return { finding: 'merged', values }
  if (!newest.every((written) => check.isMetBy(fieldsIn(written))))
    return { finding: 'fails', values }
  return { finding: newest.some(isPlainWrite) ? 'holds' : 'unknown-origin', values }
}

/**
 * Returns whether these fields were certainly written directly to this commit's note, and not
 * copied from another note. That cannot always be known: if the input `commit-message` was set,
 * older releases of this tool made notes commits that look the same for a write and for a copy.
 */
function isPlainWrite({ step: { write } }: WrittenRecord): boolean {
  if (!write) return false
  if (write.kind === 'unknown')
    return isByCommenter(write.commit) || changeIdOf(write.commit) === undefined
  return writesOwnText(write.kind)
}
