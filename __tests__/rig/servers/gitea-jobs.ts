// Gitea's real jobs, taken as a runner takes them, so that a test has their events and tokens.

import { setTimeout as delay } from 'node:timers/promises'
import type { Env } from '../repo.js'
import { runStep, type Step, type StepResult } from '../runner.js'
import type { World } from '../world.js'
import { requestJson, type Gitea, type GiteaRepository, type Json } from './gitea.js'

export interface GiteaJob {
  /** The name of the workflow's file, as `notes.yml`. */
  workflow: string
  /** The job's key in that file. */
  name: string
  eventName: string
  event: Json
  sha: string
  ref: string
  runId: string
  runNumber: string
  /** The job's own token, which works until the job ends. */
  token: string
  /** The variables that Gitea's runner sets for each step. */
  env: Env
  end(result?: 'success' | 'failure'): Promise<void>
}

export interface GiteaRunner {
  /** Takes the oldest job that waits. Throws if none comes within a minute. */
  nextJob(): Promise<GiteaJob>
  /** As `nextJob`, but undefined if none waits right now. */
  waitingJob(): Promise<GiteaJob | undefined>
}

/** A runner for one repository's jobs that run on `ubuntu-latest`, or on these labels. */
export async function registerRunner(
  gitea: Gitea,
  repository: GiteaRepository,
  labels = ['ubuntu-latest'],
): Promise<GiteaRunner> {
  const headers: Env = {}
  const call = (name: string, body: object) =>
    requestJson(`${gitea.url}/api/actions/runner.v1.RunnerService/${name}`, {
      method: 'POST',
      headers,
      body,
    })
  const tokenPath = `${repository.path}/actions/runners/registration-token`
  const { token } = await gitea.api(gitea.admin, 'POST', tokenPath)
  const { runner } = await call('Register', { name: 'tests', token, labels })
  Object.assign(headers, { 'x-runner-uuid': runner.uuid, 'x-runner-token': runner.token })

  const waitingJob = async (): Promise<GiteaJob | undefined> => {
    const { task } = await call('FetchTask', {})
    if (!task) return undefined
    const { context, id } = task
    return {
      workflow: context.workflow,
      name: context.job,
      eventName: context.event_name,
      event: context.event,
      sha: context.sha,
      ref: context.ref,
      runId: String(context.run_id),
      runNumber: String(context.run_number),
      token: context.token,
      env: variablesOf(context),
      end: async (result = 'success') => {
        const stoppedAt = new Date().toISOString()
        await call('UpdateTask', {
          state: { id, result: `RESULT_${result.toUpperCase()}`, stoppedAt },
        })
      },
    }
  }
  const nextJob = async (): Promise<GiteaJob> => {
    for (const deadline = Date.now() + 60_000; Date.now() < deadline; await delay(100)) {
      const job = await waitingJob()
      if (job) return job
    }
    throw new Error(`No job has started in ${repository.name}.`)
  }
  return { nextJob, waitingJob }
}

/** Runs dist/ as a step of the job, without a checkout unless `workspace` is one. */
export function runInJob(
  world: World,
  job: GiteaJob,
  inputs: Step['inputs'],
  { workspace = world.workspace, env = {} }: Partial<Pick<Step, 'workspace' | 'env'>> = {},
): Promise<StepResult> {
  return runStep({
    inputs,
    event: job.event,
    folder: world.folder,
    workspace,
    token: job.token,
    env: { ...world.env, ...job.env, ...env },
  })
}

function variablesOf(context: Json): Env {
  const names = [
    ...['actor', 'api_url', 'base_ref', 'event_name', 'head_ref', 'job', 'ref', 'ref_name'],
    ...['ref_type', 'repository', 'repository_owner', 'run_attempt', 'run_id', 'run_number'],
    ...['server_url', 'sha', 'workflow'],
  ]
  return {
    CI: 'true',
    GITHUB_ACTIONS: 'true',
    GITEA_ACTIONS: 'true',
    RUNNER_OS: 'Linux',
    ...Object.fromEntries(
      names.map((name) => [`GITHUB_${name.toUpperCase()}`, String(context[name] ?? '')]),
    ),
    // The context's address ends with a slash, which the runner drops.
    GITHUB_SERVER_URL: context.server_url.replace(/\/$/, ''),
  }
}
