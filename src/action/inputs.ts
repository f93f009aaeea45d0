import { DEFAULT_TIMEOUT_SECONDS } from '../base/clock.js'
import { NotesError, quoted } from '../base/errors.js'
import { parsePerson } from '../git/identity.js'
import type { CommitStatus } from '../github/api.js'
import { ROLES, type Role } from '../github/roles.js'
import type { Person } from '../notes/commit-format.js'
import { doubtsAboutData, doubtsAboutRef } from '../notes/doubtful-input.js'
import { DEFAULT_REPORT_WALK, DEFAULT_WALK, MAX_OBJECTS } from '../notes/limits.js'
import { picksOneText, REWRITE_MODES, STRATEGIES, type Strategy } from '../notes/strategies.js'
import { separatorBytes } from '../notes/text.js'
import { COMMANDS, INPUTS, isAboutMetrics, type Command } from './input-table.js'
import { choice, flag, lines, matching, text, verbatim } from './input-values.js'
import { checkUnusedInputs } from './unused-inputs.js'

const ACTIONS_BOT: Person = {
  name: 'github-actions[bot]',
  email: '41898282+github-actions[bot]@users.noreply.github.com',
}

/** `true` and `on-failure` comment on the pull request, and `commit` comments on the commit. */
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
  /** The strategy that the user chose. If it is undefined, each command uses its own default. */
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
  /**
   * The input `status`. For `add` and `append`, it is the state of the commit status to set.
   * `show`, `track` and `compare` take the state from their checks, and use this only as an on/off
   * switch.
   */
  status: CommitStatus['state'] | undefined
  where: string[]
  field: string | undefined
  latest: boolean
}

/**
 * Reads and checks all inputs. An empty input counts as unset, because the runner does not apply
 * the default when an expression gives ''.
 */
export function readInputs(warn: (message: string) => void): Inputs {
  const step = commandAndStrategy()
  checkUnusedInputs(step, warn)
  const inputs = valuesFor(step)
  refuseContradictingReads(inputs)
  for (const doubt of doubtsAbout(inputs)) warn(doubt)
  return inputs
}

function doubtsAbout({ command, refs, from, data }: Inputs): string[] {
  const notesRefs = command === 'merge' ? [...refs, ...from] : refs
  const usesData = INPUTS.data?.usedBy.includes(command)
  return [
    ...notesRefs.flatMap(doubtsAboutRef),
    ...(usesData ? doubtsAboutData(data, 'The input "data"') : []),
  ]
}

function valuesFor({ command, strategy }: Pick<Inputs, 'command' | 'strategy'>): Inputs {
  const author = text('author')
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
      ) ?? defaultWalk(command),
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
    status: statusState(),
    where: lines('where'),
    field: text('field'),
    latest: flag('latest', false),
  }
}

function defaultWalk(command: Command): number {
  if (command === 'report') return DEFAULT_REPORT_WALK
  return isAboutMetrics(command) ? DEFAULT_WALK : 0
}

function refuseContradictingReads({ command, latest, walk, objects, checks }: Inputs): void {
  const wholeRef = '"latest" searches the whole ref, on whichever commit'
  if (latest && walk > 0) throw contradiction('latest: true', `walk: ${walk}`, wholeRef)
  if (latest && objects.length > 0) throw contradiction('latest: true', 'object', wholeRef)
  if (command === 'show' && checks.length > 0 && walk > 0)
    throw contradiction('checks', `walk: ${walk}`, 'a gate judges this very commit')
}

function statusState(): Inputs['status'] {
  const states = ['success', 'failure', 'error', 'pending'] as const
  const given = choice('status', ['true', 'false', ...states, 'cancelled'] as const)
  if (given === 'true') return 'success'
  // `job.status` can be "cancelled", but a commit status has no such state.
  if (given === 'cancelled') return 'error'
  return given === 'false' ? undefined : given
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
