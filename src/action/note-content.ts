import { NotesError } from '../base/errors.js'
import { findFiles } from '../base/files.js'
import type { Environment } from '../git/git.js'
import { refuseTokens } from '../git/transport/auth.js'
import { buildInfo } from '../github/build-info.js'
import { buildContent, isBlank, type NamedMessage } from '../notes/content.js'
import { parseFields } from '../notes/fields.js'
import { counted } from '../render/counts.js'
import { decodeText, readUserFiles } from './files.js'
import type { Inputs } from './inputs.js'
import type { Log } from './log.js'
import { secretsOf } from './tokens.js'

/** Builds the note's bytes from the inputs `message`, `file`, `data` and `build-info`. */
export async function noteContent(
  inputs: Inputs,
  env: Environment,
  workspace: string,
  log: Log,
): Promise<Buffer> {
  const asJson = inputs.strategy === 'json'
  const paths = await findFiles(workspace, inputs.files)
  const messages: NamedMessage[] = readUserFiles(workspace, paths).map(({ path, bytes }) => {
    refuseTokens(bytes, secretsOf(env), `The file "${path}"`)
    const isText = inputs.stripspace || asJson
    const content = isText
      ? decodeText(bytes, { path, encoding: inputs.encoding }, log.warn)
      : bytes
    return { name: `The file "${path}"`, content }
  })
  const blankFiles = messages.filter(({ content }) => isBlank(content)).map(({ name }) => name)
  if (inputs.message !== '')
    messages.unshift({ name: 'The input "message"', content: Buffer.from(inputs.message) })
  const fields = [
    ...(inputs.buildInfo ? buildInfo(env, { asJson }) : []),
    ...parseFields(inputs.data, 'The input "data"'),
  ]

  const hasText = fields.length > 0 || messages.some(({ content }) => !isBlank(content))
  if (blankFiles.length > 0 && !inputs.allowEmpty) {
    const problem = describeBlank(blankFiles)
    if (!hasText)
      throw new NotesError(
        'bad-input',
        `There is no text to write. ${problem} For an empty note, set "allow-empty: true".`,
      )
    log.warn(problem)
  }
  if (!hasText && !inputs.allowEmpty) {
    throw new NotesError(
      'bad-input',
      'There is no text to write: "message", "file" and "data" are all unset or blank. ' +
        'Set one of them, or "allow-empty: true" for an empty note.',
    )
  }
  // If the inputs `message` and `file` give several texts and all are blank, write an empty note.
  // Joining the texts would give a note that holds only separators.
  return buildContent({
    separator: inputs.separator,
    stripspace: inputs.stripspace,
    // The input `key` nests the values of a JSON note, and is refused for a text note. But with the
    // input `status`, `key` also names the commit status, so a text note then just ignores it.
    key: asJson || !inputs.status ? inputs.key : undefined,
    messages: hasText || messages.length === 1 ? messages : [],
    fields,
    asJson,
  })
}

function describeBlank([first = '', ...others]: readonly string[]): string {
  const more = others.length > 0 ? `, like ${counted(others.length, 'other file')}` : ''
  return `${first} is empty or blank${more}. Check the step that makes it.`
}
