import { mkdirSync, mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { GitServer, WRITE_TOKEN } from './git-server.js'
import { FakeGitHub } from './github-api.js'
import { layOutProject, ORIGIN, type ProjectOptions } from './project.js'
import { identity, isolatedEnv, Repo, type Env } from './repo.js'
import {
  execute,
  GNOTES,
  runStep,
  type Finished,
  type SpawnOptions,
  type Step,
  type StepResult,
} from './runner.js'

export interface ActionOptions extends Partial<
  Pick<Step, 'event' | 'workspace' | 'env' | 'token' | 'wrapper' | 'script' | 'onSpawn'>
> {
  eventName?: string
  sha?: string
}

/** A lived-in repository `octo/app` on a server of its own, with a developer's clone that has pushed to it. */
export class World {
  /** As git names it: without macOS's link to /private, and without Windows' short names. */
  readonly folder = realpathSync.native(mkdtempSync(join(tmpdir(), 'notes-test-')))
  readonly env = isolatedEnv(this.folder)
  /** A workspace without a checkout. */
  readonly workspace = join(this.folder, 'workspace')
  readonly server = new GitServer(join(this.folder, 'server'), this.env)
  readonly origin: Repo
  readonly work: Repo
  readonly github: FakeGitHub
  /** The three commits of main, oldest first. */
  readonly commits: string[]
  readonly head: string
  private clones = 0

  static async create({ format = 'sha1', isLivedIn = true } = {}): Promise<World> {
    const world = new World({ format, isLivedIn })
    await world.server.start()
    Object.assign(world.env, {
      GITHUB_SERVER_URL: world.server.url,
      GITHUB_API_URL: `${world.server.url}/api`,
    })
    return world
  }

  private constructor(options: ProjectOptions) {
    mkdirSync(this.workspace)
    this.commits = layOutProject(this.folder, options)
    this.head = this.commits.at(-1) ?? ''
    this.origin = new Repo(join(this.folder, ORIGIN), this.env)
    this.work = new Repo(join(this.folder, 'work'), this.env)
    this.github = new FakeGitHub(this.origin)
    this.server.api = this.github.handle
  }

  get url(): string {
    return `${this.server.url}/octo/app`
  }

  /** What git needs to reach the server, as a user's own credentials. */
  get credentials(): Env {
    const header = `Authorization: Basic ${Buffer.from(`user:${WRITE_TOKEN}`).toString('base64')}`
    return {
      GIT_CONFIG_COUNT: '1',
      GIT_CONFIG_KEY_0: `http.${this.server.url}/.extraheader`,
      GIT_CONFIG_VALUE_0: header,
    }
  }

  clone(...options: string[]): Repo {
    const path = join(this.folder, `clone-${this.clones++}`)
    this.work.git(
      'clone',
      '-q',
      '--template=',
      ...options,
      pathToFileURL(this.origin.path).href,
      path,
    )
    return new Repo(path, this.env)
  }

  /** Another repository on the same server, with no commit. */
  repository(name: string): Repo {
    return Repo.init(join(this.folder, 'server', `${name}.git`), this.env, '--bare')
  }

  action(
    inputs: Step['inputs'],
    { eventName = 'push', sha = this.head, env, ...rest }: ActionOptions = {},
  ): Promise<StepResult> {
    return runStep({
      inputs: { timeout: process.env.TEST_TIMEOUT ?? '', ...inputs },
      event: {},
      folder: this.folder,
      workspace: this.workspace,
      token: WRITE_TOKEN,
      ...rest,
      env: {
        ...this.env,
        GITHUB_REPOSITORY: 'octo/app',
        GITHUB_EVENT_NAME: eventName,
        GITHUB_SHA: sha,
        ...env,
      },
    })
  }

  /** As `action`, for a run that has to succeed. */
  async succeed(inputs: Step['inputs'], options?: ActionOptions): Promise<StepResult> {
    const result = await this.action(inputs, options)
    if (result.code !== 0) throw new Error(`The Action failed:\n${result.stdout}${result.stderr}`)
    return result
  }

  gnotes(
    args: string[],
    { cwd = this.work.path, env, ...rest }: Partial<SpawnOptions> = {},
  ): Promise<Finished> {
    return execute([process.execPath, GNOTES, ...args], {
      cwd,
      env: { ...this.env, ...identity(), ...this.credentials, ...env },
      ...rest,
    })
  }

  /** As `gnotes`, for a run that has to succeed. Returns what it printed. */
  async gnotesOutput(args: string[], options?: Partial<SpawnOptions>): Promise<string> {
    const { code, stdout, stderr } = await this.gnotes(args, options)
    if (code !== 0) throw new Error(`gnotes failed:\n${stdout}${stderr}`)
    return stdout
  }

  async dispose(): Promise<void> {
    await this.server.stop()
    rmSync(this.folder, { recursive: true, force: true, maxRetries: 5 })
  }
}
