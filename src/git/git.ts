import { NotesError } from '../base/errors.js'
import { singleQuoted } from '../base/shell-word.js'
import { GitProcess, type Exit, type Launch } from './process.js'
import { isUnwritable } from './transport/wording.js'

export type Environment = Readonly<Record<string, string | undefined>>
export type SettingPair = readonly [key: string, value: string]

export interface GitOptions extends Omit<Launch, 'env' | 'isPaced'> {
  env: Environment
}

export interface GitResult extends Exit {
  stdout: Buffer
}

export const UNWRITABLE =
  'the checkout or the temporary folder is not writable. Check its owner, and the free space.'

export class GitError extends NotesError {
  constructor(
    args: readonly string[],
    readonly exit: Exit,
  ) {
    const said = exit.stderr.trim() || `exit code ${exit.code}`
    super(
      'git',
      `git ${args[0] ?? ''} failed: ${said}${isUnwritable(said) ? `\nHere, ${UNWRITABLE}` : ''}`,
    )
  }
}

/** Unsets the environment variables that tie git to one repository. */
export const NO_REPOSITORY: Environment = Object.fromEntries(
  [
    'GIT_ALTERNATE_OBJECT_DIRECTORIES',
    'GIT_ATTR_SOURCE',
    'GIT_COMMON_DIR',
    'GIT_DIR',
    'GIT_GRAFT_FILE',
    'GIT_INDEX_FILE',
    'GIT_NAMESPACE',
    'GIT_OBJECT_DIRECTORY',
    'GIT_QUARANTINE_PATH',
    'GIT_SHALLOW_FILE',
    'GIT_WORK_TREE',
  ].map((name) => [name, undefined]),
)

/** Runs the installed git program, never through a shell. */
export class Git {
  constructor(readonly options: GitOptions) {}

  /**
   * Returns a Git with these options and settings added. Settings are passed in the environment,
   * which keeps a token out of argument lists and files.
   */
  with({
    config = [],
    ...changes
  }: Partial<GitOptions> & { config?: readonly SettingPair[] }): Git {
    const env = { ...this.options.env, ...changes.env }
    let count = Number(env.GIT_CONFIG_COUNT) || 0
    for (const [key, value] of config) {
      // If we run under `git -c key=value`, as in an alias or a hook, those settings arrive in
      // GIT_CONFIG_PARAMETERS, which git reads last. Ours are appended there, so that ours win.
      if (env.GIT_CONFIG_PARAMETERS) {
        env.GIT_CONFIG_PARAMETERS += ` ${singleQuoted(key)}=${singleQuoted(value)}`
        continue
      }
      env[`GIT_CONFIG_KEY_${count}`] = key
      env[`GIT_CONFIG_VALUE_${count}`] = value
      env.GIT_CONFIG_COUNT = `${++count}`
    }
    return new Git({ ...this.options, ...changes, env })
  }

  get env(): Record<string, string> {
    const variables = Object.entries(this.options.env)
    return Object.fromEntries(
      variables.filter((pair): pair is [string, string] => pair[1] !== undefined),
    )
  }

  start(args: readonly string[], { isPaced = false } = {}): GitProcess {
    return new GitProcess(args, { ...this.options, env: this.env, isPaced })
  }

  /** Runs git to its end, whatever its exit code. */
  async run(args: readonly string[], input?: Buffer | string): Promise<GitResult> {
    const child = this.start(args)
    const exit = await child.finish(input)
    return { ...exit, stdout: await child.stdout.rest() }
  }

  /** Runs git and returns its output. Throws if git fails. */
  async output(args: readonly string[], input?: Buffer | string): Promise<Buffer> {
    const result = await this.run(args, input)
    if (result.code !== 0) throw new GitError(args, result)
    return result.stdout
  }

  async lines(args: readonly string[], input?: Buffer | string): Promise<string[]> {
    const text = (await this.output(args, input)).toString()
    return text === '' ? [] : text.replace(/\n$/, '').split('\n')
  }

  async line(args: readonly string[], input?: Buffer | string): Promise<string> {
    return (await this.lines(args, input))[0] ?? ''
  }
}

/** Formats a list as git reads it from standard input, one item on each line. */
export function asLines(items: readonly string[]): string {
  return items.map((item) => `${item}\n`).join('')
}

/**
 * Whether the error comes from one of Node's own file writes, on a disk that is full or read-only.
 */
export function isDiskFull(error: unknown): error is Error {
  return error instanceof Error && /^(?:ENOSPC|EDQUOT|EFBIG|EROFS):/.test(error.message)
}
