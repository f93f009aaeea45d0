import { findFiles } from '../commands/files.js'
import type { Environment } from '../git/git.js'
import { refuseTokens } from '../git/transport/auth.js'
import { buildInfo } from '../github/build-info.js'
import { buildContent, isBlank, type NamedMessage } from '../notes/content.js'
import { NotesError } from '../notes/errors.js'
import { parseFields } from '../notes/fields.js'
import { decodeText, readUserFile } from './files.js'
import type { Inputs } from './inputs.js'
import type { Log } from './log.js'
import { secretsOf } from './tokens.js'

/** The bytes that `message`, `file`, `data` and `build-info` come to. */
export async function noteContent(
  inputs: Inputs,
  env: Environment,
  workspace: string,
  log: Log,
): Promise<Buffer> {
  const asJson = inputs.strategy === 'json'
  const paths = await findFiles(workspace, inputs.files)
  const messages: NamedMessage[] = paths.map((path) => {
    const bytes = readUserFile(workspace, path)
    refuseTokens(bytes, secretsOf(env), `The file "${path}"`)
    const isText = inputs.stripspace || asJson
    const content = isText
      ? decodeText(bytes, { path, encoding: inputs.encoding }, log.warn)
      : bytes
    return { name: `The file "${path}"`, content }
  })
  if (inputs.message !== '')
    messages.unshift({ name: 'The input "message"', content: Buffer.from(inputs.message) })
  const fields = [
    ...(inputs.buildInfo ? buildInfo(env, { asJson }) : []),
    ...parseFields(inputs.data, 'The input "data"'),
  ]

  const hasText = fields.length > 0 || messages.some(({ content }) => !isBlank(content))
  if (!hasText && !inputs.allowEmpty) {
    throw new NotesError(
      'bad-input',
      'There is no text to write: "message", "file" and "data" are all unset or blank. ' +
        'Set one of them, or "allow-empty: true" for an empty note.',
    )
  }
  // Blank messages would otherwise leave their separators behind.
  return buildContent({
    separator: inputs.separator,
    stripspace: inputs.stripspace,
    // For text, a key only tells this step's status from others.
    key: asJson || !inputs.status ? inputs.key : undefined,
    messages: hasText || messages.length === 1 ? messages : [],
    fields,
    asJson,
  })
}
