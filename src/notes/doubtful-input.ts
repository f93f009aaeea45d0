import { quoted } from '../base/errors.js'
import { isJsonData, parseFields } from './fields.js'
import { isOid } from './objects.js'
import { expandNotesRef, NOTES_PREFIX } from './ref-names.js'

// These functions return warnings about input that is valid, but is probably not what the user
// meant.

/**
 * Warns of a notes ref that looks like a branch or a commit, which is what `ref` means to
 * actions/checkout.
 */
export function doubtsAboutRef(name: string): string[] {
  const isOtherRef = name.startsWith('refs/') && !name.startsWith(NOTES_PREFIX)
  if (!isOtherRef && !isOid(name)) return []
  const ref = expandNotesRef(name)
  return [
    `${quoted(name)} is taken for the notes ref ${ref}. A notes ref has a name such as "ci", and does not choose ` +
      'the commit: the object does. If you do mean this notes ref, write its full name.',
  ]
}

/** Warns of empty values, and of values in quotes. `what` names the text in the warnings. */
export function doubtsAboutData(text: string, what: string): string[] {
  const fields = parseFields(text, what)
  const keysWith = (isDoubtful: (value: string) => boolean): string =>
    fields
      .filter(([, value]) => typeof value === 'string' && isDoubtful(value))
      .map(([key]) => quoted(key))
      .join(', ')
  const empty = keysWith((value) => value === '')
  const inQuotes = isJsonData(text) ? '' : keysWith((value) => /^("[^"]*"|'[^']*')$/.test(value))
  return [
    empty && `${what} has an empty value for ${empty}. Check that its variable is set.`,
    inQuotes &&
      `${what} has quotes around the value of ${inQuotes}, and they become part of it. Leave them out, or give a JSON object.`,
  ].filter(Boolean)
}
