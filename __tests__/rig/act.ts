import { existsSync, mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs'
import { delimiter, dirname, join, resolve } from 'node:path'
import { parse } from 'yaml'
import { locate } from './locate.js'
import { isolatedEnv, Repo } from './repo.js'
import { execute } from './runner.js'
import { runProgram } from './servers/server.js'

export interface Forge {
  serverUrl: string
  apiUrl: string
  /** `owner/name`. */
  repository: string
  token: string
  secrets?: Record<string, string>
  vars?: Record<string, string>
}

export interface WorkflowEvent {
  name: string
  payload: object
  sha: string
  ref: string
  actor?: string
  runId?: string | number
  runNumber?: string | number
}

export interface ActOptions {
  /** The test's own folder. Runs that share it see each other's artifacts. */
  folder: string
  forge: Forge
  event: WorkflowEvent
  /** Shell scripts by name, which stand in for builds and come first on the PATH. */
  programs?: Record<string, string>
  /** Runs only this job, after those that it needs. */
  job?: string
}

export interface WorkflowRun {
  code: number | null
  /** With the output of every step, and the job summaries. */
  log: string
}

const OUR_ACTION = 'OWNER/git-notes-action@v1'
const STAND_INS = resolve('__tests__/fixtures/actions')
const ONLY_SETS_UP = /\/(?:setup-[\w-]+|login-action)$/
export const RUNNER_LABELS = ['ubuntu-latest', 'macos-latest', 'windows-latest']

export function example(name: string): string {
  return readFileSync(`examples/${name}.yml`, 'utf8')
}

export function readmeWorkflow(): string {
  const [, workflow = ''] = /```yaml\n([^]*?)```/.exec(readFileSync('README.md', 'utf8')) ?? []
  return workflow
}

/** Where the stand-ins keep `artifacts/<run id>/<name>` and `pages/<commit>`. */
export function standInStore(folder: string): string {
  return join(folder, 'stand-in-store')
}

/**
 * Runs a workflow under act, on this host. The forge decides whether an event starts a workflow:
 * act heeds the event's name and each `if`, but not `types`, `branches` or `permissions`.
 */
export async function runWorkflow(
  workflow: string,
  { folder, forge, event, programs = {}, job }: ActOptions,
): Promise<WorkflowRun> {
  const home = mkdtempSync(join(folder, 'act-'))
  const files = new Repo(home, {})
  files.write('workflow.yml', workflow)
  files.write('event.json', JSON.stringify(event.payload))
  for (const [name, body] of Object.entries(programs)) files.script(`bin/${name}`, body)
  mkdirSync(join(home, 'empty'))

  const variables = {
    GITHUB_SERVER_URL: forge.serverUrl,
    GITHUB_API_URL: forge.apiUrl,
    GITHUB_GRAPHQL_URL: `${forge.apiUrl}/graphql`,
    GITHUB_REPOSITORY: forge.repository,
    GITHUB_REF: event.ref,
    GITHUB_RUN_ID: event.runId ?? 1,
    GITHUB_RUN_NUMBER: event.runNumber ?? 1,
    // This is act's name for what becomes GITHUB_SHA.
    SHA_REF: event.sha,
    STAND_IN_STORE: standInStore(folder),
    // act gives each step a terminal, where git would wait in a pager.
    GIT_PAGER: 'cat',
  }
  const command = [
    locate('act'),
    event.name,
    `--workflows=${join(home, 'workflow.yml')}`,
    `--eventpath=${join(home, 'event.json')}`,
    `--actor=${event.actor ?? 'octocat'}`,
    `--github-instance=${new URL(forge.serverUrl).host}`,
    ...(job ? [`--job=${job}`] : []),
    ...RUNNER_LABELS.map((label) => `--platform=${label}=-self-hosted`),
    '--action-offline-mode',
    '--no-skip-checkout',
    '--no-cache-server',
    '--cache-server-addr=127.0.0.1',
    '--artifact-server-addr=127.0.0.1',
    '--container-daemon-socket=-',
    ...flags('local-repository', actionsOf(workflow, folder)),
    ...flags('env', variables),
    ...flags('secret', { GITHUB_TOKEN: forge.token, ...forge.secrets }),
    ...flags('var', forge.vars ?? {}),
  ]
  const { code, stdout, stderr } = await execute(command, {
    cwd: join(home, 'empty'),
    env: {
      ...isolatedEnv(home),
      PATH: [join(home, 'bin'), dirname(process.execPath), process.env.PATH].join(delimiter),
      ACT_DISABLE_VERSION_CHECK: '1',
    },
  })
  return { code, log: (stdout + stderr).replace(/^.*LocalRepositoryCache .*\n/gm, '') }
}

/** As `runWorkflow`, for a run that has to succeed. Returns the log. */
export async function passWorkflow(workflow: string, options: ActOptions): Promise<string> {
  const { code, log } = await runWorkflow(workflow, options)
  if (code !== 0) throw new Error(`The workflow failed:\n${log}`)
  return log
}

function flags(flag: string, values: object): string[] {
  return Object.entries(values).map(([name, value]) => `--${flag}=${name}=${value}`)
}

/** A folder for every action that a workflow uses, since act would download any other. */
function actionsOf(workflow: string, folder: string): Record<string, string> {
  const used = Object.values(parse(workflow).jobs)
    .flatMap((job) => [job, ...(job.steps ?? [])])
    .flatMap(({ uses }) => uses ?? [])
  return Object.fromEntries(
    used.map((uses) => [uses, uses === OUR_ACTION ? download(folder) : standInFor(uses)]),
  )
}

function standInFor(uses: string): string {
  const [name] = uses.split('@')
  const path = join(STAND_INS, ONLY_SETS_UP.test(name) ? 'nothing' : name)
  if (!existsSync(path)) throw new Error(`${uses} has no stand-in. Write one in ${path}.`)
  return path
}

/** Unpacks what `git archive` gives of the working tree, as a runner does with a release. */
export function download(folder: string): string {
  const unpacked = join(folder, 'downloaded-action')
  if (existsSync(unpacked)) return unpacked
  const env = isolatedEnv(folder)
  const release = Repo.init(join(folder, 'released-action'), env)
  const inProject = ['-c', 'core.compression=0', '-C', resolve('.'), '--work-tree=.']
  const shipped = ['.gitattributes', 'action.yml', 'package.json', 'dist']
  release.git(...inProject, `--git-dir=${join(release.path, '.git')}`, 'add', '--', ...shipped)
  const archive = join(release.path, 'release.tar')
  writeFileSync(archive, release.bytes(['archive', release.git('write-tree')]))
  mkdirSync(unpacked)
  runProgram(['tar', '-xf', archive, '-C', unpacked], env)
  return unpacked
}
