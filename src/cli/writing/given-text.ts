import { existsSync } from 'node:fs'
import { isAbsolute, resolve } from 'node:path'
import { checkEncoding, toUtf8 } from '../../base/encoding.js'
import { checkFileSizes, type NoteFile } from '../../commands/note-files.js'
import { buildInfo } from '../../github/build-info.js'
import { buildContent, type NamedMessage } from '../../notes/content.js'
import { parseFields } from '../../notes/fields.js'
import { checkNoteSize, fitsInNote } from '../../notes/limits.js'
import { separatorBytes } from '../../notes/text.js'
import type { CommandContext } from '../context.js'
import type { Arguments, OptionSpec } from '../syntax/arguments.js'
import { fatal, readFileOrDie, readStdin, warn } from '../terminal.js'
import { refuseToken } from '../tokens.js'

export const TEXT_OPTIONS: OptionSpec[] = [
  {
    long: 'message',
    short: 'm',
    value: '<text>',
    help: 'a paragraph of the note',
    positiveOnly: true,
  },
  {
    long: 'file',
    short: 'F',
    value: '<file>',
    help: 'a paragraph from a file; - is standard input',
    positiveOnly: true,
  },
  {
    long: 'reedit-message',
    short: 'c',
    value: '<blob>',
    help: 'as -C, then open the editor',
    positiveOnly: true,
  },
  {
    long: 'reuse-message',
    short: 'C',
    value: '<blob>',
    help: 'a paragraph from a blob, unchanged',
    positiveOnly: true,
  },
  { long: 'edit', short: 'e', help: 'open the editor on the text' },
  { long: 'allow-empty', help: 'store an empty note instead of removing it' },
  {
    long: 'separator',
    value: '[=<line>]',
    help: 'between paragraphs; --no-separator puts nothing',
  },
  { long: 'stripspace', help: 'tidy white space; --no-stripspace keeps every byte' },
  {
    long: 'encoding',
    value: '<name>',
    help: 'convert -F to UTF-8 from this, or by its byte-order mark',
    isOurs: true,
  },
  { long: 'data', value: '<fields>', help: '"key: value" lines or a JSON object', isOurs: true },
  { long: 'build-info', help: 'add the fields of the GitHub Actions run', isOurs: true },
  {
    long: 'key',
    value: '<key>',
    help: 'under -s json, nest the text below this key',
    isOurs: true,
  },
]

export interface GivenText {
  /** The note's text, or undefined if no option gave any text. */
  content: Buffer | undefined
  separator: Buffer
  stripspace: boolean | undefined
  wantsEditor: boolean
}

/** Builds the note's text from the options, such as -m and -F, in the order they were given. */
export async function givenText(
  args: Arguments,
  context: CommandContext,
  { asJson }: { asJson: boolean },
): Promise<GivenText> {
  const stripspace = args.value('stripspace') as boolean | undefined
  const encoding = encodingOfFiles(args, { asJson, stripspace })
  const messages: NamedMessage[] = []
  const fields = args.flag('build-info') ? buildInfo(process.env, { asJson }) : []
  const paths = args.all('file').filter((path) => path !== '-')
  const top = paths.some((path) => !isAbsolute(path)) ? await context.top() : ''
  checkFileSizes(paths.map((path) => findFile(path, top)))
  let bytesRead = 0
  for (const { name, value } of args.options) {
    if (typeof value !== 'string') continue
    refuseToken(Buffer.from(value), `The value of --${name}`)
    if (name === 'message') messages.push({ name: 'The text of -m', content: Buffer.from(value) })
    if (name === 'file') {
      const file = { name: `The file "${value}"` }
      const bytes =
        value === '-'
          ? await readStdin(fitsInNote('standard input', bytesRead))
          : readFileOrDie(findFile(value, top), fitsInNote(`the file "${value}"`, bytesRead))
      bytesRead += bytes.length
      const content = encoding === undefined ? bytes : toUtf8(bytes, { ...file, encoding })
      for (const form of new Set([bytes, content])) refuseToken(form, file.name)
      messages.push({ name: file.name, content })
    }
    if (name === 'reuse-message' || name === 'reedit-message')
      messages.push({
        name: `The blob ${value}`,
        content: await readBlob(value, context),
        reused: true,
      })
    if (name === 'data') fields.push(...parseFields(value, 'The value of --data'))
  }
  const givenSeparator = args.value('separator')
  const separator = separatorBytes(givenSeparator === true ? undefined : givenSeparator)
  const isGiven =
    messages.length > 0 || args.options.some(({ name }) => name === 'data' || name === 'build-info')
  const editorOptions = args.options.filter(
    ({ name }) => name === 'edit' || name === 'reedit-message',
  )
  return {
    content: isGiven
      ? buildContent({ messages, fields, asJson, separator, stripspace, key: args.text('key') })
      : undefined,
    separator,
    stripspace,
    wantsEditor: !isGiven || (editorOptions.at(-1)?.value ?? false) !== false,
  }
}

/**
 * Returns the encoding from which the files given with -F are converted. Undefined means that their
 * bytes are taken unchanged, as `git notes` takes them.
 */
function encodingOfFiles(
  args: Arguments,
  { asJson, stripspace }: { asJson: boolean; stripspace: boolean | undefined },
): string | undefined {
  const given = args.text('encoding') || undefined
  if (given === undefined) return asJson ? 'utf-8' : undefined
  const encoding = checkEncoding(given)
  if (args.all('file').length === 0) warn('--encoding is not used, as it is for the files of -F.')
  if (asJson || stripspace !== false) return encoding
  warn('--encoding is not used, as --no-stripspace keeps every byte.')
  return undefined
}

/**
 * Finds a file of -F relative to the top of the working tree, as git does. If it is not there, the
 * path is taken relative to the current folder.
 */
function findFile(path: string, top: string): NoteFile {
  const fromTop = isAbsolute(path) ? path : resolve(top, path)
  return { file: existsSync(fromTop) ? fromTop : path, path }
}

async function readBlob(name: string, context: CommandContext): Promise<Buffer> {
  const id = await context.resolve(name)
  checkNoteSize((await context.repository?.sizeOfBlob(id)) ?? 0, `The blob ${name}`)
  const object = await context.revisions().objects.lookUp(id)
  if (!object) throw fatal(`failed to read object '${name}'.`)
  if (object.type !== 'blob') throw fatal(`cannot read note data from non-blob object '${name}'.`)
  refuseToken(object.content, `The blob ${name}`)
  return object.content
}
