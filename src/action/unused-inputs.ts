import { NotesError } from '../base/errors.js'
import type { Strategy } from '../notes/strategies.js'
import { inOrder, INPUTS, isAboutMetrics, type Command, type InputUse } from './input-table.js'
import { text } from './input-values.js'

interface Step {
  command: Command
  strategy: Strategy | undefined
}

/**
 * Warns of each input that the workflow sets but this step would ignore. It throws instead if
 * ignoring the input could do harm, for example in a step that deletes notes.
 */
export function checkUnusedInputs(step: Step, warn: (message: string) => void): void {
  const { command } = step
  const loss = lossThrough(step)
  for (const [name, use] of Object.entries(INPUTS)) {
    const value = givenValue(name)
    if (value === undefined) continue
    const isForeign = !use.usedBy.includes(command)
    const problem = isForeign
      ? meansNothing(name, command, use.usedBy)
      : problemWithin(command, { name, value }, use)
    if (problem === undefined) continue
    if (use.isStrict) throw new NotesError('bad-input', problem)
    if (isForeign && loss !== undefined)
      throw new NotesError('bad-input', `${problem} Nothing was changed, as ${loss}.`)
    warn(problem)
  }
}

/**
 * Returns an input's value in lower case, or undefined if it is empty, has its default or is turned
 * off.
 */
function givenValue(name: string): string | undefined {
  const value = text(name)?.toLowerCase()
  const use = INPUTS[name]
  return value === use?.default || value === use?.off ? undefined : value
}

/**
 * Returns a phrase such as `"remove" deletes notes` if the step deletes or replaces notes, and
 * otherwise undefined. Such a step fails on an input that it would ignore, because the user may
 * have set that input to limit which notes are affected.
 */
function lossThrough({ command, strategy }: Step): string | undefined {
  if (command === 'remove' || command === 'prune') return `"${command}" deletes notes`
  if ((command === 'add' || command === 'copy') && strategy === 'ours')
    return `a forced "${command}" replaces notes`
  return undefined
}

/**
 * For an input that the command normally uses, returns a message if it has no effect in this step,
 * for example `ignore-missing` on `show` without `field`. Otherwise returns undefined.
 */
function problemWithin(
  command: Command,
  { name, value }: { name: string; value: string },
  { values = {}, needs, yieldsTo }: InputUse,
): string | undefined {
  const takenBy = Object.hasOwn(values, value) ? values[value] : undefined
  if (takenBy && !takenBy.includes(command))
    return meansNothing(`${name}: ${value}`, command, takenBy)
  const [needed, stronger] = [needs?.[command], yieldsTo?.[command]]
  if (needed !== undefined && givenValue(needed) === undefined)
    return `The input "${name}" means nothing to "${command}" without "${needed}". Remove it, or set "${needed}".`
  if (stronger !== undefined && givenValue(stronger) !== undefined)
    return `The input "${name}" means nothing to "${command}" beside "${stronger}". Remove one of them.`
  return undefined
}

function meansNothing(input: string, command: Command, usedBy: readonly Command[]): string {
  const takesRanges = INPUTS.object?.usedBy.includes(command) && !isAboutMetrics(command)
  const remedy = input === 'range' && takesRanges ? 'Give the range in "object"' : 'Remove it'
  return `The input "${input}" means nothing to "${command}". ${remedy}, or set "command" to one of: ${inOrder(usedBy).join(', ')}.`
}
