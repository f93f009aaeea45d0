import type { Environment } from '../git/git.js'
import type { Fields } from '../notes/fields.js'
import { isGiteaApi } from './gitea/detect.js'

/**
 * Returns the fields that describe this workflow run in a note, such as `Workflow` and `Run-URL`.
 * Only a fixed list of environment variables is read, because others may hold secrets. With
 * `asJson`, the keys are in lower case.
 */
export function buildInfo(env: Environment, { asJson }: { asJson: boolean }): Fields {
  return Object.entries(valuesIn(env)).flatMap(([key, value]): Fields =>
    value ? [[asJson ? key.toLowerCase() : key, value]] : [],
  )
}

/** Returns the names of all fields that `buildInfo` can give, in lower case. */
export function buildFieldNames(): string[] {
  return Object.keys(valuesIn({})).map((name) => name.toLowerCase())
}

function valuesIn(env: Environment): Record<string, string | undefined> {
  return {
    Workflow: env.GITHUB_WORKFLOW,
    Job: env.GITHUB_JOB,
    'Run-URL': runUrl(env),
    'Run-Attempt': env.GITHUB_RUN_ATTEMPT,
    Event: env.GITHUB_EVENT_NAME,
    Ref: env.GITHUB_REF,
    Actor: env.GITHUB_ACTOR,
    'Runner-OS': env.RUNNER_OS,
    'Runner-Arch': env.RUNNER_ARCH,
  }
}

export function runUrl(env: Environment): string | undefined {
  const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: repository } = env
  // On Gitea, a run's URL holds its number within the repository, and not its id.
  const run = isGiteaApi(env.GITHUB_API_URL) ? env.GITHUB_RUN_NUMBER : env.GITHUB_RUN_ID
  return server && repository && run ? `${server}/${repository}/actions/runs/${run}` : undefined
}
