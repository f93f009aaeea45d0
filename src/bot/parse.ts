import { quoted } from '../base/errors.js'
import { writtenLines } from './email.js'
import { proseLines } from './prose-lines.js'

const MAX_COMMANDS = 100
const VERBS = ['replace', 'remove', 'undo', 'show', 'help'] as const
/** Matches an option such as `--ref`. A long dash counts too, as phones turn "--" into one. */
const OPTION = /^(?:--|[—–]-?)([^\s=]*)(=?)/
/**
 * Matches a note's text that is probably an option typed without its dashes, such as "remove" in
 * "/note remove". It does not match if anything but `--commit` or `--ref` follows that word.
 */
const LONE_VERB = new RegExp(
  `^(${VERBS.join('|')})(?: +(?:--|[—–]-?)(?:commit|ref)[ =]+\\S+)*$`,
  'i',
)
const COMMIT = /^(?:https?:\/\/\S+\/(?:commits?|changes|files)\/)?([0-9a-f]{4,64})(?:[/?#]\S*)?$/i

export interface BotCommand {
  verb: 'append' | (typeof VERBS)[number]
  /** The commit id given with `--commit`, in lower case. It may be abbreviated. */
  commit?: string
  ref?: string
  text: string
}

export interface ParsedComment {
  commands: BotCommand[]
  /**
   * Says what is wrong with the first malformed command. If it is set, no command may be applied.
   */
  problem?: string
}

/** Finds the commands in a comment. It never throws, whatever people type. */
export function parseComment(body: string, trigger: string): ParsedComment {
  const lines = body.replace(/^\uFEFF/, '').split(/\r\n|\r|\n/)
  const afterTrigger = lines.map((line) => {
    const text = line.replace(/^ {0,3}/, '')
    const rest = text.slice(trigger.length)
    const matches = text.slice(0, trigger.length).toLowerCase() === trigger.toLowerCase()
    return matches && /^(?:\s|$)/.test(rest) ? rest : undefined
  })
  if (afterTrigger.every((rest) => rest === undefined)) return { commands: [] }

  const isProse = proseLines(lines)
  const isCommand = afterTrigger.map((rest, index) => rest !== undefined && isProse[index] === true)
  const isWritten = writtenLines(lines, isCommand)
  const starts = [...lines.keys()].filter((index) => isCommand[index] && isWritten[index])
  if (starts.length > MAX_COMMANDS) {
    return {
      commands: [],
      problem: `The comment has ${starts.length} commands, and may have ${MAX_COMMANDS}.`,
    }
  }
  const commands: BotCommand[] = []
  for (const [position, start] of starts.entries()) {
    const command = parseCommand(
      afterTrigger[start] ?? '',
      lines
        .slice(start + 1, starts[position + 1])
        .filter((_, offset) => isWritten[start + 1 + offset]),
    )
    if (typeof command === 'string')
      return { commands: [], problem: `Line ${start + 1}: ${command}` }
    commands.push(command)
  }
  if (commands.length > 1 && commands.some(({ verb }) => verb === 'undo'))
    return { commands: [], problem: '--undo needs a comment of its own.' }
  return { commands }
}

/**
 * Returns the parsed command, or a sentence that says what is wrong with it. Options such as
 * `--ref` are read only at the start of `firstLine`. What follows them is the note's text.
 */
function parseCommand(firstLine: string, laterLines: readonly string[]): BotCommand | string {
  const command: BotCommand = { verb: 'append', text: '' }
  let rest = firstLine.trimStart()
  let isLiteral = false
  for (;;) {
    const [option, typed = '', equals] = OPTION.exec(rest) ?? []
    if (option === undefined && /^-[a-z]/i.test(rest)) return unknownOption(rest)
    if (option === undefined) break
    const name = typed.toLowerCase()
    const verb = VERBS.find((known) => known === name)
    if (!verb && !['', 'commit', 'ref'].includes(name)) return unknownOption(rest)
    rest = rest.slice(option.length).trimStart()
    if (name === 'commit' || name === 'ref') {
      const [given = ''] = rest.split(/\s/, 1)
      rest = rest.slice(given.length).trimStart()
      const value = given.replace(/^[`"'“‘<]|[`"'”’>]$/g, '')
      if (value === '' || OPTION.test(value)) return `--${name} needs a value.`
      if (command[name] !== undefined) return `--${name} stands twice.`
      const understood = name === 'ref' ? value : COMMIT.exec(value)?.[1]?.toLowerCase()
      if (understood === undefined)
        return `${quoted(value)} is neither a commit id nor a commit URL.`
      command[name] = understood
    } else if (equals) return `--${name} takes no value.`
    else if (!verb) {
      isLiteral = true
      break
    } else if (command.verb !== 'append')
      return `--${command.verb} and --${verb} cannot stand together.`
    else command.verb = verb
  }

  if (command.verb === 'undo' && (command.commit ?? command.ref) !== undefined)
    return '--undo finds your last note itself, and takes no --commit or --ref.'
  if (command.verb !== 'append' && command.verb !== 'replace') {
    return rest === ''
      ? command
      : `--${command.verb} takes no text, and ${quoted(rest)} follows it.`
  }
  const lines = [rest, ...laterLines]
  const firstText = lines.findIndex((line) => line.trim() !== '')
  if (firstText < 0) return 'The note has no text.'
  const text = lines.slice(firstText).join('\n').trimEnd()
  const [, word] = (command.verb === 'append' && !isLiteral && LONE_VERB.exec(text.trim())) || []
  if (word === undefined) return { ...command, text }
  return `Write --${word.toLowerCase()} for the command, or "-- ${word}" to store that word as a note.`
}

function unknownOption(rest: string): string {
  return `${quoted(rest.split(/\s/, 1).join(''))} is no option. Put -- before text that starts with a dash.`
}
