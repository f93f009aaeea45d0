import { join } from 'node:path'
import { example, runWorkflow, RUNNER_LABELS, type WorkflowRun } from './act.js'
import { HostedRepository } from './gitea-hosted.js'
import { Repo } from './repo.js'
import { registerRunner, type GiteaJob } from './servers/gitea-jobs.js'
import { gitea } from './servers/gitea.js'
import { world } from './setup.js'

export interface RunOptions {
  /** Stand-ins for builds, as for `runWorkflow`. */
  programs?: Record<string, string>
  vars?: Record<string, string>
  /** In place of the job's own token. */
  token?: string
  /** Passes over the runs of other commits. */
  sha?: string
  /** Passes over the runs of other comments, such as the bot's own replies. */
  comment?: number
}

/** A repository on Gitea with workflows in it. Gitea starts their runs, and act carries them out. */
export class WorkflowProject extends HostedRepository {
  /** After `create`, the first commit of main, which has the workflows. */
  first = ''
  private readonly texts: Record<string, string> = {}
  private readonly finishedRuns = new Set<string>()

  /** Takes the names of examples. */
  static async create(examples: string[]): Promise<WorkflowProject> {
    const project = await WorkflowProject.empty()
    for (const name of examples) project.stage(name, example(name))
    project.first = project.push('Add workflows')
    return project
  }

  /** One without a commit. */
  static async empty(): Promise<WorkflowProject> {
    const repository = await gitea.repository()
    const runner = await registerRunner(gitea, repository, RUNNER_LABELS)
    const work = Repo.init(join(world.folder, repository.name), world.env)
    work.git('remote', 'add', 'origin', repository.cloneUrl())
    return new WorkflowProject(repository, runner, work)
  }

  /** Adds a workflow to the next commit. */
  stage(name: string, text: string): void {
    const path = `.github/workflows/${name}.yml`
    this.texts[name] = text
    this.work.write(path, text)
    this.work.git('add', path)
  }

  /** Commits to the branch that is checked out, and pushes it. */
  push(subject: string, files: Record<string, string> = {}): string {
    const commit = this.work.commit(subject, files)
    this.work.git('push', '-q', 'origin', 'HEAD')
    return commit
  }

  /** The admin opens a pull request with one commit. Its branch stays checked out. */
  async openPull(files: Record<string, string>, branch = 'topic') {
    this.work.git('checkout', '-q', '-b', branch, 'main')
    const head = this.push(`Work on ${branch}`, files)
    const { number } = await this.api('POST', '/pulls', {
      title: branch,
      head: branch,
      base: 'main',
    })
    return { number: number as number, head }
  }

  /** Squashes a pull request, and fetches the commit that has landed. */
  async squash(pull: number): Promise<string> {
    const landed = await this.merge(pull, 'squash')
    this.work.git('fetch', '-q', 'origin', 'main')
    return landed
  }

  dispatch(name: string, inputs: Record<string, string> = {}, ref = 'main'): Promise<void> {
    return this.api('POST', `/actions/workflows/${name}.yml/dispatches`, { ref, inputs })
  }

  /** Carries out the oldest run of this workflow that such an event has started. */
  async run(name: string, eventName: string, options: RunOptions = {}): Promise<WorkflowRun> {
    const job = await this.takeJob(`${name}.yml`, eventName, options)
    const run = await runWorkflow(this.texts[name], {
      folder: world.folder,
      forge: {
        serverUrl: gitea.url,
        apiUrl: `${gitea.url}/api/v1`,
        repository: this.repository.name,
        token: options.token ?? job.token,
        vars: options.vars ?? {},
      },
      event: { ...job, name: job.eventName, payload: job.event, actor: job.env.GITHUB_ACTOR ?? '' },
      programs: options.programs ?? {},
    })
    // act has run all of the workflow's jobs, so the others of this run are passed over.
    this.finishedRuns.add(job.runId)
    await job.end(run.code === 0 ? 'success' : 'failure')
    return run
  }

  /** As `run`, for one that has to succeed. Returns the log. */
  async pass(name: string, eventName: string, options?: RunOptions): Promise<string> {
    const { code, log } = await this.run(name, eventName, options)
    if (code !== 0) throw new Error(`${name} failed:\n${log}`)
    return log
  }

  private takeJob(
    workflow: string,
    eventName: string,
    { sha, comment }: RunOptions,
  ): Promise<GiteaJob> {
    return this.job(
      eventName,
      (job) =>
        job.workflow === workflow &&
        (sha === undefined || job.sha === sha) &&
        (comment === undefined || job.event.comment?.id === comment) &&
        !this.finishedRuns.has(job.runId),
    )
  }
}
