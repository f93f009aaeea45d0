// The world's project on a real Gitea, with a workflow that runs on every event that we use.

import { setTimeout as delay } from 'node:timers/promises'
import { HostedRepository } from './gitea-hosted.js'
import type { Step, StepResult } from './runner.js'
import { registerRunner, runInJob, type GiteaJob } from './servers/gitea-jobs.js'
import { gitea, type Json } from './servers/gitea.js'
import { world } from './setup.js'

const WORKFLOW = `
on:
  push:
  pull_request:
    types: [opened, synchronize, closed]
  issue_comment:
  pull_request_review:
  pull_request_review_comment:
jobs:
  notes:
    runs-on: ubuntu-latest
    steps:
      - run: 'true'
`

export class GiteaProject extends HostedRepository {
  static async create(options?: { isPrivate: boolean }): Promise<GiteaProject> {
    const repository = await gitea.repository(options)
    const project = new GiteaProject(
      repository,
      await registerRunner(gitea, repository),
      world.work,
    )
    world.work.commit('Add the workflow', { '.github/workflows/notes.yml': WORKFLOW })
    project.push('main')
    return project
  }

  push(...refspecs: string[]): void {
    world.work.git('push', '-q', this.repository.cloneUrl(), ...refspecs)
  }

  pushJob(commit: string): Promise<GiteaJob> {
    return this.job('push', ({ sha }) => sha === commit)
  }

  pullJob(action: string): Promise<GiteaJob> {
    return this.job('pull_request', ({ event }) => event.action === action)
  }

  /** Makes a branch of `base` with a commit for each subject, and leaves it checked out. */
  async openPull(
    branch: string,
    subjects: string[],
    base = 'main',
  ): Promise<{ number: number; commits: string[] }> {
    world.work.git('checkout', '-q', '-b', branch, base)
    const commits = subjects.map((subject) => world.work.commit(subject, { [subject]: subject }))
    this.push(branch)
    // Gitea learns of a branch a moment after its push.
    await this.pushJob(world.work.git('rev-parse', 'HEAD'))
    const { number } = await this.api('POST', '/pulls', { head: branch, base, title: branch })
    return { number, commits }
  }

  /** Waits until the pull request's timeline has the push, which comes a moment after it. */
  async pushLogged(number: number, commit: string): Promise<void> {
    for (let tries = 0; tries < 300; tries++) {
      const timeline = await this.api('GET', `/issues/${number}/timeline`)
      if (timeline.some(({ type, body }: Json) => type === 'pull_push' && body.includes(commit)))
        return
      await delay(200)
    }
    throw new Error(`Pull request ${number} has not got ${commit}.`)
  }

  /** Returns the job that the comment starts. */
  async comment(number: number, body: string, user = gitea.writer): Promise<GiteaJob> {
    const { id } = await this.api('POST', `/issues/${number}/comments`, { body }, user)
    return this.job('issue_comment', ({ event }) => event.comment.id === id)
  }

  async comments(number: number): Promise<string[]> {
    const comments = await this.api('GET', `/issues/${number}/comments`)
    return comments.map(({ body }: Json) => body)
  }

  /** For a step that has to succeed. */
  async succeed(job: GiteaJob, inputs: Step['inputs']): Promise<StepResult> {
    const result = await runInJob(world, job, inputs)
    if (result.code !== 0) throw new Error(`The Action failed:\n${result.stdout}${result.stderr}`)
    return result
  }
}
