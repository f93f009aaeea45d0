import { NotesError, quoted } from '../base/errors.js'
import { fieldsToJson, formatTrailers, type Fields } from './fields.js'
import { formatJson, parseJson, type Json } from './json-format.js'
import { overlayJson } from './json-merge.js'
import { indentedSize } from './json-scan.js'
import { checkNoteSize } from './limits.js'
import {
  appendText,
  composeMessages,
  DEFAULT_SEPARATOR,
  EMPTY,
  endLine,
  isSpace,
  type ComposeOptions,
  type Message,
} from './text.js'

export interface NamedMessage extends Message {
  /** The name that error messages give this text, such as the file that it came from. */
  name: string
}

export interface ContentRequest extends ComposeOptions {
  messages: readonly NamedMessage[]
  fields: Fields
  asJson: boolean
  /** If set, the note's JSON is wrapped in an object with this one key: `{"<key>": ...}`. */
  key: string | undefined
}

export function isBlank(text: Buffer): boolean {
  return text.every((byte) => isSpace(byte) || byte === 0x0a)
}

/** Throws if the JSON texts would exceed a note's size limit once indented. Nothing is parsed. */
function checkIndentedSize(messages: readonly NamedMessage[]): void {
  let total = 0
  for (const { name, content } of messages) {
    const withEarlier = total > 0 ? ' and with the JSON before it' : ''
    total += indentedSize(content)
    checkNoteSize(total, `${name}, once indented${withEarlier},`)
  }
}

/**
 * Builds the text to store in a note from the user's messages and key-value fields. The result is
 * either plain text with the fields as git trailers, or one JSON value.
 */
export function buildContent(request: ContentRequest): Buffer {
  const { messages, fields, key } = request
  if (!request.asJson) {
    if (key !== undefined) {
      throw new NotesError(
        'bad-input',
        `The key ${quoted(key)} needs the "json" strategy. Set it, or drop the key.`,
      )
    }
    const text = composeMessages(messages, request)
    // The trailers always go below a blank line, even if the user chose another separator for the
    // note's paragraphs. Git recognises trailers only after a blank line.
    return fields.length === 0
      ? text
      : appendText(endLine(text), formatTrailers(fields), DEFAULT_SEPARATOR)
  }
  checkIndentedSize(messages)
  const values: Json[] = messages
    .filter(({ content }) => !isBlank(content))
    .map(({ content, name }) => parseJson(content, name))
  if (fields.length > 0) values.push(fieldsToJson(fields))
  if (values.length === 0) return EMPTY
  const value = values.reduce(overlayJson)
  return formatJson(key === undefined ? value : new Map([[key, value]]))
}
