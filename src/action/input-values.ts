import { getInput } from '@actions/core'
import { NotesError, quoted } from '../base/errors.js'

// Each function here reads one input as a certain kind of value. An empty input counts as unset.

export function verbatim(name: string): string {
  return getInput(name, { trimWhitespace: false })
}

export function text(name: string): string | undefined {
  return getInput(name) || undefined
}

export function lines(name: string): string[] {
  return verbatim(name)
    .split(/[\r\n]+/)
    .map((line) => line.trim())
    .filter(Boolean)
}

export function matching(
  name: string,
  isValid: (value: string) => boolean,
  expected: string,
): string | undefined {
  const value = text(name)
  if (value === undefined || isValid(value)) return value
  throw new NotesError('bad-input', `The input "${name}" is ${quoted(value)}. Give ${expected}.`)
}

export function choice<Name extends string>(
  name: string,
  names: readonly Name[],
): Name | undefined {
  const find = (value: string): Name | undefined =>
    names.find((known) => known === value.toLowerCase().replaceAll('-', '_'))
  const value = matching(name, (given) => find(given) !== undefined, `one of: ${names.join(', ')}`)
  return value === undefined ? undefined : find(value)
}

export function flag(name: string, unset: boolean): boolean {
  const value = choice(name, ['true', 'false'])
  return value === undefined ? unset : value === 'true'
}
