import { quoted } from '../base/errors.js'
import { isJsonData, parseFields } from './fields.js'
import { isOid } from './objects.js'
import { expandNotesRef, NOTES_PREFIX } from './ref-names.js'

// These functions return warnings about input that is valid, but is probably not what the user
// meant.

/**
 * Warns if the name given for the notes ref looks like `refs/heads/main` or a commit id. Users may
 * mistake our `ref` input for that of actions/checkout, which selects a commit.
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

/**
 * Warns of `key: value` pairs whose value is empty or in quotes. `what` is what the warnings call
 * `text`.
 */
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
