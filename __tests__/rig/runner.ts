import { spawn, type ChildProcess } from 'node:child_process'
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { parse } from 'yaml'
import type { Env } from './repo.js'

export interface ActionMetadata {
  inputs: Record<string, { description: string; default?: string }>
  outputs: Record<string, { description: string }>
  runs: { main: string }
}

export const ACTION: ActionMetadata = parse(readFileSync('action.yml', 'utf8'))
export const GNOTES = resolve('dist/gnotes/index.js')

export interface Finished {
  code: number | null
  stdout: string
  stderr: string
  stdoutBytes: Buffer
}

export interface SpawnOptions {
  cwd: string
  env: Env
  input?: string | Buffer
  onSpawn?: (child: ChildProcess) => void
}

/** Never blocks, so that the server in this process can answer. */
export function execute(
  [command = '', ...args]: string[],
  { cwd, env, input, onSpawn }: SpawnOptions,
): Promise<Finished> {
  const child = spawn(command, args, { cwd, env })
  const stdout: Buffer[] = []
  const stderr: Buffer[] = []
  child.stdout.on('data', (chunk) => stdout.push(chunk))
  child.stderr.on('data', (chunk) => stderr.push(chunk))
  child.stdin.on('error', () => undefined).end(input)
  onSpawn?.(child)
  return new Promise((resolve, reject) => {
    child.on('error', reject).on('close', (code) => {
      const stdoutBytes = Buffer.concat(stdout)
      resolve({
        code,
        stdoutBytes,
        stdout: stdoutBytes.toString(),
        stderr: Buffer.concat(stderr).toString(),
      })
    })
  })
}

export interface Step {
  inputs: Record<string, string | number | boolean>
  event: object
  folder: string
  workspace: string
  env: Env
  token: string
  /** Words to put before the command, such as a tool that measures it. */
  wrapper?: string[]
  /** Another release's script. */
  script?: string
  onSpawn?: SpawnOptions['onSpawn']
}

export interface StepResult extends Finished {
  outputs: Record<string, string>
  summary: string
  /** The workflow commands that the runner would act on. */
  commands: { name: string; message: string }[]
  errors: string
  warnings: string
  notices: string
  /** What is still in RUNNER_TEMP. */
  leftovers: string[]
}

/** Runs the bundle as GitHub's runner does. */
export async function runStep({
  inputs,
  event,
  folder,
  workspace,
  env,
  token,
  wrapper = [],
  script = resolve(ACTION.runs.main),
  onSpawn,
}: Step): Promise<StepResult> {
  const files = mkdtempSync(join(folder, 'step-'))
  const file = (name: string, content = '') => (
    writeFileSync(join(files, name), content),
    join(files, name)
  )
  const temp = join(files, 'temp')
  mkdirSync(temp)
  const expressions: Env = {
    '${{ github.token }}': token,
    '${{ github.repository }}': env.GITHUB_REPOSITORY,
  }
  const undeclared = Object.keys(inputs).find((name) => !ACTION.inputs[name])
  if (undeclared) throw new Error(`action.yml has no input ${undeclared}`)
  const variables = Object.entries(ACTION.inputs).map(([name, { default: unset = '' }]) => [
    `INPUT_${name.toUpperCase()}`,
    String(inputs[name] ?? expressions[unset] ?? unset),
  ])
  const finished = await execute([...wrapper, process.execPath, script], {
    cwd: workspace,
    onSpawn,
    env: {
      GITHUB_WORKSPACE: workspace,
      GITHUB_EVENT_PATH: file('event.json', JSON.stringify(event)),
      GITHUB_OUTPUT: file('output'),
      GITHUB_STEP_SUMMARY: file('summary'),
      RUNNER_TEMP: temp,
      ...Object.fromEntries(variables),
      ...env,
    },
  })
  const commands = workflowCommands(finished.stdout + finished.stderr)
  const messages = (name: string) =>
    commands
      .filter((one) => one.name === name)
      .map(({ message }) => message)
      .join('\n')
  const outputs = readFileSync(join(files, 'output'), 'utf8').matchAll(
    /^([\w-]+)<<(\S+)\r?\n([^]*?)\r?\n\2\r?$/gm,
  )
  return {
    ...finished,
    outputs: Object.fromEntries([...outputs].map(([, name, , value]) => [name, value])),
    summary: readFileSync(join(files, 'summary'), 'utf8'),
    commands,
    errors: messages('error'),
    warnings: messages('warning'),
    notices: messages('notice'),
    leftovers: readdirSync(temp),
  }
}

/** `::name::` counts at the start of a line and `##[name]` anywhere, unless commands are stopped. */
function workflowCommands(log: string): StepResult['commands'] {
  const commands: StepResult['commands'] = []
  let resume: string | undefined
  for (const line of log.split(/\r\n|\r|\n/)) {
    const [, name, data = ''] =
      /^\s*::([\w-]+)[^:]*::(.*)/.exec(line) ?? /##\[([\w-]+)[^\]]*\](.*)/.exec(line) ?? []
    if (name === undefined) continue
    if (resume !== undefined) resume = name === resume ? undefined : resume
    else if (name === 'stop-commands') resume = data
    else
      commands.push({
        name,
        message: data.replaceAll('%0A', '\n').replaceAll('%0D', '\r').replaceAll('%25', '%'),
      })
  }
  return commands
}
