import type { Applied } from '../store/store.js'
import type { Inputs } from './inputs.js'
import type { StepResult } from './step-result.js'

/** Returns the part of the result that is common to all commands that update whole notes refs. */
export function resultOfUpdate(
  inputs: Pick<Inputs, 'dryRun'>,
  { tips, changed, attempts }: Applied<unknown>,
  refs: string[],
  headline: string,
): StepResult {
  const commit = refs.length === 1 ? tips.get(refs[0] ?? '') : undefined
  return {
    headline: inputs.dryRun ? `Dry run, so nothing is changed: ${headline}` : headline,
    refs,
    commit,
    changed,
    attempts,
  }
}
