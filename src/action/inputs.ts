import { parsePerson } from '../git/identity.js'
import { ROLES, type Role } from '../github/roles.js'
import type { Person } from '../notes/commit-format.js'
import { NotesError, quoted } from '../notes/errors.js'
import { DEFAULT_REPORT_WALK, DEFAULT_WALK, MAX_OBJECTS } from '../notes/limits.js'
import { picksOneText, REWRITE_MODES, STRATEGIES, type Strategy } from '../notes/strategies.js'
import { separatorBytes } from '../notes/text.js'
import { DEFAULT_TIMEOUT_SECONDS } from '../store/clock.js'
import { choice, flag, lines, matching, text, verbatim } from './input-values.js'

const COMMANDS = [
  'append',
  'add',
  'copy',
  'remove',
  'show',
  'list',
  'log',
  'merge',
  'fetch',
  'sync',
  'carry',
  'prune',
  'bot',
  'track',
  'compare',
  'report',
] as const
export type Command = (typeof COMMANDS)[number]

const ACTIONS_BOT: Person = {
  name: 'github-actions[bot]',
  email: '41898282+github-actions[bot]@users.noreply.github.com',
}

/** The first two are on the pull request. */
type CommentMode = 'true' | 'on-failure' | 'commit'

export interface Inputs {
  command: Command
  message: string
  files: string[]
  data: string
  buildInfo: boolean
  key: string | undefined
  separator: Buffer
  stripspace: boolean
  allowEmpty: boolean
  ignoreMissing: boolean
  encoding: string
  refs: string[]
  /** Undefined leaves it to the command. */
  strategy: Strategy | undefined
  objects: string[]
  from: string[]
  walk: number
  range: string | undefined
  outputFile: string | undefined
  token: string
  githubToken: string
  repository: string | undefined
  path: string | undefined
  author: Person
  commitMessage: string | undefined
  sign: boolean
  dryRun: boolean
  timeout: number
  onDenied: 'auto' | 'fail' | 'warn'
  queue: boolean
  trigger: string
  permission: Role
  allowedRefs: string[]
  sizes: string[]
  checks: string[]
  onFailedCheck: 'fail' | 'warn'
  baseline: string | undefined
  comment: CommentMode | undefined
  status: boolean
  where: string[]
  field: string | undefined
  latest: boolean
}

/** Elsewhere, a check or a condition that is silently ignored would pass for one that holds. */
const ONLY_FOR: Record<string, readonly Command[]> = {
  size: ['track', 'compare'],
  checks: ['show', 'track', 'compare'],
  baseline: ['track', 'compare'],
  comment: ['append', 'add', 'track', 'compare', 'log'],
  'comment: commit': ['append', 'add', 'track', 'compare'],
  'comment: on-failure': ['track', 'compare'],
  status: ['append', 'add', 'show', 'track', 'compare'],
  where: ['show', 'list', 'log'],
}

const DEFAULT_WALKS: Partial<Record<Command, number>> = {
  track: DEFAULT_WALK,
  compare: DEFAULT_WALK,
  report: DEFAULT_REPORT_WALK,
}

export function isAboutMetrics(command: Command): boolean {
  return command in DEFAULT_WALKS
}

/** An empty input counts as unset, because an expression that gives '' beats the default. */
export function readInputs(): Inputs {
  const author = text('author')
  const { command, strategy } = commandAndStrategy()
  refuseMisplaced(command)
  return {
    command,
    strategy,
    message: verbatim('message'),
    files: lines('file'),
    data: verbatim('data'),
    buildInfo: flag('build-info', false),
    key: text('key'),
    separator: separator(),
    stripspace: flag('stripspace', true),
    allowEmpty: flag('allow-empty', false),
    ignoreMissing: flag('ignore-missing', false),
    encoding: text('encoding') ?? 'utf-8',
    refs: lines('ref'),
    objects: lines('object'),
    from: lines('from'),
    walk: Number(
      matching(
        'walk',
        (value) => /^\d+$/.test(value) && Number(value) <= MAX_OBJECTS,
        'a whole number from 0 to 100000',
      ) ??
        DEFAULT_WALKS[command] ??
        0,
    ),
    range: text('range'),
    outputFile: text('output-file'),
    token: token('token'),
    githubToken: token('github-token'),
    repository: matching(
      'repository',
      (value) => /^[\w.-]+\/[\w.-]+$/.test(value) && !/(^|\/)\.\.?($|\/)/.test(value),
      '"owner/name"',
    ),
    path: text('path'),
    author: author === undefined ? ACTIONS_BOT : parsePerson(author),
    commitMessage: text('commit-message'),
    sign: flag('sign', false),
    dryRun: flag('dry-run', false),
    timeout: Number(
      matching(
        'timeout',
        (value) => /^\d+(\.\d+)?$/.test(value) && Number(value) > 0,
        'a number of seconds above 0',
      ) ?? DEFAULT_TIMEOUT_SECONDS,
    ),
    onDenied: choice('on-denied', ['auto', 'fail', 'warn'] as const) ?? 'auto',
    queue: flag('queue', true),
    trigger:
      matching('trigger', (value) => /^\S+$/.test(value), 'one word, such as "/note"') ?? '/note',
    permission: choice('permission', ROLES) ?? 'write',
    allowedRefs: lines('allowed-refs').flatMap((line) => line.split(/[\s,]+/).filter(Boolean)),
    sizes: lines('size'),
    checks: lines('checks'),
    onFailedCheck: choice('on-failed-check', ['fail', 'warn'] as const) ?? 'fail',
    baseline: text('baseline'),
    comment: commentMode(),
    status: flag('status', false),
    where: lines('where'),
    field: text('field'),
    latest: flag('latest', false),
  }
}

function refuseMisplaced(command: Command): void {
  for (const [name, commands] of Object.entries(ONLY_FOR)) {
    const [input = '', value] = name.split(': ')
    const given = text(input)?.toLowerCase()
    const isOff =
      given === undefined || (given === 'false' && (input === 'comment' || input === 'status'))
    if (isOff || (value ?? given) !== given || commands.includes(command)) continue
    throw new NotesError(
      'bad-input',
      `The input "${name}" means nothing to "${command}". Remove it, or set "command" to one of: ${commands.join(', ')}.`,
    )
  }
}

function commandAndStrategy(): Pick<Inputs, 'command' | 'strategy'> {
  const name = choice('strategy', [...new Set([...STRATEGIES, ...REWRITE_MODES.keys()])])
  const named = STRATEGIES.find((known) => known === name) ?? REWRITE_MODES.get(name ?? '')
  const force = flag('force', false)
  if (force && named !== undefined && named !== 'ours') {
    throw contradiction('force: true', `strategy: ${name ?? ''}`, 'force means the strategy "ours"')
  }
  const strategy = force ? 'ours' : named
  const picksOne = strategy !== undefined && picksOneText(strategy)
  const command = choice('command', COMMANDS) ?? (picksOne ? 'add' : 'append')
  if (command === 'append' && picksOne) {
    const given = force ? 'force: true' : `strategy: ${name ?? ''}`
    throw contradiction('command: append', given, 'that keeps only one of two texts, as "add" does')
  }
  if (isAboutMetrics(command) && (strategy ?? 'json') !== 'json') {
    const given = force ? 'force: true' : `strategy: ${name ?? ''}`
    throw contradiction(
      `command: ${command}`,
      given,
      'metrics are JSON, and replace their own keys',
    )
  }
  return { command, strategy }
}

function commentMode(): CommentMode | undefined {
  const modes = ['true', 'on-failure', 'commit'] as const
  const given = matching(
    'comment',
    (value) => [...modes, 'false'].includes(value.toLowerCase()),
    `one of: false, ${modes.join(', ')}`,
  )
  return modes.find((mode) => mode === given?.toLowerCase())
}

function separator(): Buffer {
  const given = verbatim('separator')
  if (!flag('no-separator', false)) return separatorBytes(given)
  if (given === '') return separatorBytes(false)
  throw contradiction('no-separator: true', `separator: ${quoted(given)}`, 'only one can hold')
}

function token(name: string): string {
  const value = text(name) ?? ''
  if (!/\s/.test(value)) return value
  throw new NotesError(
    'bad-input',
    `The input "${name}" holds a space or a line break. Give the token alone.`,
  )
}

function contradiction(first: string, second: string, reason: string): NotesError {
  return new NotesError(
    'bad-input',
    `"${first}" contradicts "${second}": ${reason}. Remove one of them.`,
  )
}
