import { quoted } from '../base/errors.js'
import { isJsonData, parseFields } from './fields.js'
import { isOid } from './objects.js'
import { expandNotesRef, NOTES_PREFIX } from './ref-names.js'

// Warnings about input that is valid, and hardly what was meant.

/** `ref` means a branch or commit to actions/checkout, and people give it one here too. */
export function doubtsAboutRef(name: string): string[] {
  const isOtherRef = name.startsWith('refs/') && !name.startsWith(NOTES_PREFIX)
  if (!isOtherRef && !isOid(name)) return []
  const ref = expandNotesRef(name)
  return [
    `${quoted(name)} is taken for the notes ref ${ref}. A notes ref has a name such as "ci", and does not choose ` +
      'the commit: the object does. If you do mean this notes ref, write its full name.',
  ]
}

/** `what` names the text, as for `parseFields`. */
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
