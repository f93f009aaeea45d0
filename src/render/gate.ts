import { quoted } from '../base/errors.js'
import type { Finding, Judgement } from '../commands/gate.js'
import { counted } from './counts.js'

/**
 * The `gate` command checks the values in a commit's note. These outcomes mean that a valid value
 * has yet to be written for the commit, so its status is "pending" rather than "failure".
 */
const UNANSWERED: readonly Finding[] = [
  'no-note',
  'no-field',
  'not-counted',
  'carried',
  'carried-json',
]
const WRITE_AGAIN =
  'Write the value again for this commit with the default strategy, as a write that changes nothing does not count.'

export function gateState(judgements: readonly Judgement[]): 'success' | 'pending' | 'failure' {
  const unmet = judgements.filter(({ finding }) => finding !== 'holds')
  if (unmet.length === 0) return 'success'
  return unmet.every(({ finding }) => UNANSWERED.includes(finding)) ? 'pending' : 'failure'
}

export function gateHeadline(judgements: readonly Judgement[]): string {
  const unmet = judgements.filter(({ finding }) => finding !== 'holds').length
  return unmet === 0
    ? `The gate is open: ${counted(judgements.length, 'check')} passed.`
    : `The gate is closed: ${unmet} of ${counted(judgements.length, 'check')} failed.`
}

/** Sums up the checks in a line that is short enough for a commit status. */
export function gateLine(judgements: readonly Judgement[]): string {
  const unmet = judgements.filter(({ finding }) => finding !== 'holds')
  if (unmet.length === 0) return judgements.map(({ check }) => check.text).join(' · ')
  return unmet.map((one) => `${one.check.text}: ${causeOf(one)}`).join(' · ')
}

export function describeJudgement(judgement: Judgement, ref: string): string {
  const { object, check, finding } = judgement
  const verdict = finding === 'holds' ? 'holds' : 'fails'
  return [
    `The check ${quoted(check.text)} ${verdict} on ${object} in ${ref}: ${causeOf(judgement)}.`,
    ...remedyFor(judgement, ref),
  ].join(' ')
}

function causeOf({ finding, values, check }: Judgement): string {
  const value = values.map(quoted).join(' and ')
  switch (finding) {
    case 'holds':
    case 'fails':
      return `the newest value is ${value}`
    case 'no-note':
      return 'there is no note'
    case 'no-field':
      return `the note has no field ${quoted(check.name)}`
    case 'not-counted':
      return `${value} stands only in an entry that "where" does not count`
    case 'carried':
    case 'carried-json':
      return `${value} was carried or copied from another commit`
    case 'merged':
      return `a merge has set ${value} side by side, and neither is the newest`
    case 'unknown-origin':
      return `the history does not show that ${value} was written for this commit`
  }
}

function remedyFor({ finding }: Judgement, ref: string): string[] {
  if (finding === 'carried' || finding === 'merged' || finding === 'unknown-origin')
    return [WRITE_AGAIN]
  if (finding !== 'carried-json') return []
  return [
    `Writing the same JSON value again changes nothing, so stop carrying ${ref}: take it out of the "ref" of carry, ` +
      'and of notes.rewriteRef. Then remove the note on this commit, and write the value again.',
  ]
}
