import { setTimeout as delay } from 'node:timers/promises'
import type { Repo } from './repo.js'
import type { GiteaJob, GiteaRunner } from './servers/gitea-jobs.js'
import { gitea, type GiteaRepository, type GiteaUser, type Json } from './servers/gitea.js'

/** A repository on a real Gitea, with the admin's clone and a runner that takes its jobs. */
export class HostedRepository {
  private readonly waitingJobs: GiteaJob[] = []

  protected constructor(
    readonly repository: GiteaRepository,
    private readonly runner: GiteaRunner,
    readonly work: Repo,
  ) {}

  /** `path` is below the repository's own. */
  api(method: string, path: string, body?: object, user: GiteaUser = gitea.admin): Promise<Json> {
    return gitea.api(user, method, `${this.repository.path}${path}`, body)
  }

  /** Takes the oldest job of this event that fits. Other jobs stay for a later call. */
  async job(eventName: string, fits: (job: GiteaJob) => boolean = () => true): Promise<GiteaJob> {
    for (;;) {
      const at = this.waitingJobs.findIndex((job) => job.eventName === eventName && fits(job))
      const [job] = at < 0 ? [] : this.waitingJobs.splice(at, 1)
      if (job) return job
      this.waitingJobs.push(await this.runner.nextJob())
    }
  }

  /** Presses the merge button, and returns the last commit that has landed. */
  async merge(pull: number, style: string): Promise<string> {
    for (let tries = 1; ; tries++) {
      try {
        await this.api('POST', `/pulls/${pull}/merge`, { Do: style })
        return (await this.api('GET', `/pulls/${pull}`)).merge_commit_sha
      } catch (error) {
        // Gitea first checks for conflicts, in the background.
        if (tries === 150 || !/try again later/i.test(String(error))) throw error
        await delay(200)
      }
    }
  }

  /** Reads a note from the server with stock git. */
  note(object: string, ref = 'commits'): string | undefined {
    this.work.git('fetch', '-q', this.repository.cloneUrl(), '+refs/notes/*:refs/notes/*')
    return this.work.note(object, ref)
  }
}
