// This table says which command uses which input. The errors and warnings about unused inputs, and
// docs/reference/inputs.md, all come from it. scripts/reference.js loads this file on its own, so
// it must import nothing.

export const COMMANDS = [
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

export interface InputUse {
  usedBy: readonly Command[]
  /**
   * The input's default in action.yml. The runner passes it even if the workflow omits the input,
   * so an input with this value is treated as not set by the user.
   */
  default?: string
  /** A value that turns the input off, such as `0` for `walk`. It is treated as not set. */
  off?: string
  /**
   * If set, giving this input to a command that does not use it is an error, not a warning. For
   * example, a step that ignored `checks` would succeed as if the checks had passed.
   */
  isStrict?: true
  /**
   * Maps a value of this input to the only commands that accept it. For example, only `track` and
   * `compare` accept `comment: on-failure`.
   */
  values?: Readonly<Record<string, readonly Command[]>>
  /**
   * Maps a command to a second input that must be set for this input to have an effect. For
   * example, `show` uses `key` only together with `status`.
   */
  needs?: Partial<Record<Command, string>>
  /**
   * Maps a command to a second input that overrides this input. For example, `log` ignores `object`
   * if `range` is set.
   */
  yieldsTo?: Partial<Record<Command, string>>
}

const WRITES = ['append', 'add'] as const
const MEASURES = ['track', 'compare'] as const
const JOINS_TEXTS = [...WRITES, 'copy', 'merge', 'fetch', 'sync', 'carry', 'bot'] as const
const NEVER_PUSHES: readonly Command[] = ['show', 'list', 'log', 'fetch', 'compare', 'report']
const PUSHES = COMMANDS.filter((command) => !NEVER_PUSHES.includes(command))
const COMMITS = [...PUSHES, 'fetch'] as const

export const INPUTS: Readonly<Record<string, InputUse>> = {
  command: { usedBy: COMMANDS },
  message: { usedBy: [...WRITES, ...MEASURES] },
  file: { usedBy: [...WRITES, ...MEASURES] },
  data: { usedBy: [...WRITES, ...MEASURES] },
  'build-info': { usedBy: [...WRITES, 'track'], default: 'false' },
  key: {
    usedBy: [...WRITES, 'show', 'log', ...MEASURES],
    needs: { show: 'status', log: 'comment' },
  },
  separator: { usedBy: JOINS_TEXTS },
  'no-separator': { usedBy: JOINS_TEXTS, default: 'false' },
  stripspace: { usedBy: WRITES, default: 'true' },
  'allow-empty': { usedBy: WRITES, default: 'false' },
  force: { usedBy: JOINS_TEXTS.filter((command) => command !== 'append'), default: 'false' },
  'ignore-missing': {
    usedBy: ['copy', 'remove', 'show'],
    default: 'false',
    needs: { show: 'field' },
  },
  encoding: {
    usedBy: [...WRITES, ...MEASURES],
    default: 'utf-8',
    needs: { append: 'file', add: 'file', track: 'file', compare: 'file' },
  },
  ref: { usedBy: COMMANDS },
  strategy: { usedBy: [...JOINS_TEXTS, ...MEASURES] },
  object: {
    usedBy: [...WRITES, 'copy', 'remove', 'show', 'log', ...MEASURES, 'report'],
    yieldsTo: { log: 'range', report: 'range' },
  },
  from: { usedBy: ['copy', 'merge'] },
  walk: { usedBy: ['show', ...MEASURES, 'report'], off: '0', yieldsTo: { report: 'range' } },
  where: { usedBy: ['show', 'list', 'log'], isStrict: true },
  field: { usedBy: ['show'], isStrict: true },
  latest: { usedBy: ['show'], default: 'false', isStrict: true },
  size: { usedBy: MEASURES, isStrict: true },
  checks: { usedBy: ['show', ...MEASURES], isStrict: true },
  'on-failed-check': {
    usedBy: ['show', ...MEASURES],
    default: 'fail',
    needs: { show: 'checks', track: 'checks', compare: 'checks' },
  },
  baseline: { usedBy: MEASURES, isStrict: true },
  comment: {
    usedBy: [...WRITES, 'log', ...MEASURES],
    default: 'false',
    isStrict: true,
    values: { commit: [...WRITES, ...MEASURES], 'on-failure': MEASURES },
  },
  status: {
    usedBy: [...WRITES, 'show', ...MEASURES],
    default: 'false',
    isStrict: true,
    values: { success: WRITES, failure: WRITES, error: WRITES, pending: WRITES, cancelled: WRITES },
    needs: { show: 'checks' },
  },
  range: { usedBy: ['log', 'carry', 'report'] },
  'output-file': {
    usedBy: [...WRITES, 'copy', 'show', 'list', 'log', 'carry', 'bot', ...MEASURES, 'report'],
  },
  token: { usedBy: COMMANDS },
  'github-token': { usedBy: COMMANDS },
  repository: { usedBy: COMMANDS },
  path: { usedBy: COMMANDS },
  author: { usedBy: COMMITS },
  'commit-message': { usedBy: COMMITS },
  sign: { usedBy: COMMITS, default: 'false' },
  'dry-run': { usedBy: COMMANDS, default: 'false' },
  timeout: { usedBy: COMMANDS, default: '300' },
  'on-denied': { usedBy: PUSHES, default: 'auto' },
  queue: { usedBy: PUSHES, default: 'true' },
  trigger: { usedBy: ['bot'], default: '/note' },
  permission: { usedBy: ['bot'], default: 'write' },
  'allowed-refs': { usedBy: ['bot'] },
}

export function pushes(command: Command): boolean {
  return PUSHES.includes(command)
}

export function isAboutMetrics(command: Command): boolean {
  return command === 'track' || command === 'compare' || command === 'report'
}

/** Sorts commands into the order in which the docs name them. */
export function inOrder(commands: readonly Command[]): Command[] {
  return COMMANDS.filter((command) => commands.includes(command))
}
