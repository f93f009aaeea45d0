// These examples need events that only GitHub has. They run unchanged under act, against the rig's
// stand-in for GitHub.

import { describe, expect } from '@jest/globals'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { example, passWorkflow, standInStore, type WorkflowEvent } from '../../rig/act.js'
import { bundleOf, goTaking, jestCovering } from '../../rig/builds.js'
import { READ_TOKEN, WRITE_TOKEN } from '../../rig/git-server.js'
import { testWith } from '../../rig/programs.js'
import { Repo } from '../../rig/repo.js'
import { examplePayload, useWorld, world } from '../../rig/setup.js'

useWorld()
const test = testWith(['act'])

type Event = Pick<WorkflowEvent, 'name' | 'payload'> & Partial<WorkflowEvent>

function pass(name: string, event: Event, { programs = {}, token = WRITE_TOKEN } = {}) {
  const serverUrl = world.server.url
  return passWorkflow(example(name), {
    folder: world.folder,
    forge: { serverUrl, apiUrl: `${serverUrl}/api`, repository: 'octo/app', token },
    event: { sha: world.head, ref: 'refs/heads/main', ...event },
    programs,
  })
}

function pushToMain(): Event {
  const payload = { ref: 'refs/heads/main', before: world.commits[1], after: world.head }
  return { name: 'push', payload }
}

function endedRun(fields: object): Event {
  const payload = examplePayload('workflow_run', 'completed')
  Object.assign(payload.workflow_run, { id: 1, pull_requests: [], ...fields })
  return { name: 'workflow_run', payload, runId: 2 }
}

test('deployments records a success once, also after a re-run, and no failure', async () => {
  const payload = examplePayload('deployment_status', 'created')
  const [deployed, failed] = world.commits
  const report = (sha: string, state: string) => {
    Object.assign(payload.deployment, { sha, environment: 'production' })
    payload.deployment_status.state = state
    return pass('deployments', { name: 'deployment_status', payload, sha })
  }
  await report(deployed, 'success')
  await report(deployed, 'success')
  await report(failed, 'failure')
  expect(world.origin.note(deployed, 'deployments')).toBe(
    'Environment: production\n' +
      `Deployed-At: ${payload.deployment_status.created_at}\n` +
      `Deployed-By: ${payload.deployment.creator.login}\n`,
  )
  expect(world.origin.note(failed, 'deployments')).toBeUndefined()
})

test('coverage stops a merge group that lowers it', async () => {
  await pass('coverage', pushToMain(), jestCovering(90))
  const ref = 'refs/heads/gh-readonly-queue/main/pr-7'
  const sha = world.work.commit('Queued', { 'app.js': 'x' })
  world.work.git('push', '-q', 'origin', `HEAD:${ref}`)
  const merge_group = {
    head_sha: sha,
    head_ref: ref,
    base_sha: world.head,
    base_ref: 'refs/heads/main',
  }
  const event = { name: 'merge_group', payload: { merge_group }, sha, ref }
  await expect(pass('coverage', event, jestCovering(85))).rejects.toThrow(
    /::error.*coverage\.lines/,
  )
})

describe("a fork's pull request", () => {
  function openFromFork() {
    const head = world.work.commit('From a fork', { 'app.js': 'x' })
    const tree = `${head}^{tree}`
    const merge = world.work.git('commit-tree', '-m', 'Merge', '-p', world.head, '-p', head, tree)
    world.work.git('push', '-q', 'origin', `${head}:refs/pull/7/head`, `${merge}:refs/pull/7/merge`)
    const pull = { number: 7, base: world.head, head, label: 'fork:topic', fork: 'fork/app' }
    world.github.pulls = [pull]
    const payload = { action: 'opened', number: 7, pull_request: world.github.describe(pull) }
    return {
      head,
      opened: { name: 'pull_request', payload, sha: merge, ref: 'refs/pull/7/merge' },
      ended: endedRun({
        event: 'pull_request',
        head_sha: head,
        head_branch: 'topic',
        head_repository: { full_name: 'fork/app' },
      }),
    }
  }

  test('gets a comment from fork-metrics, and its numbers stay out of the notes', async () => {
    await pass('coverage', pushToMain(), jestCovering(90))
    const stored = world.origin.tip('refs/notes/metrics')
    const { opened, ended } = openFromFork()
    await pass('coverage', opened, { ...jestCovering(95), token: READ_TOKEN })
    world.github.comments = []
    await pass('fork-metrics', ended)
    expect(world.github.comments.map(({ body }) => body)).toEqual([
      expect.stringMatching(/coverage\.lines[^]*95%[^]*90%/),
    ])
    expect(world.origin.tip('refs/notes/metrics')).toBe(stored)
  })

  test('has its file stored by fork-results, on its head', async () => {
    const { head, ended } = openFromFork()
    new Repo(standInStore(world.folder), {}).write(
      'artifacts/1/results/results.json',
      '{"passed":3}',
    )
    await pass('fork-results', ended)
    expect(JSON.parse(world.origin.note(head, 'untrusted/results'))).toEqual({ passed: 3 })
  })

  test('passes carry with its read-only token, while a team note waits', async () => {
    const { head, opened } = openFromFork()
    world.origin.appendNote(world.head, 'From Ann', 'team/ann')
    const payload = { ...opened.payload, action: 'synchronize', before: world.head, after: head }
    const log = await pass('carry', { ...opened, payload }, { token: READ_TOKEN })
    expect(log).toContain('::warning')
    expect(world.origin.note(world.head)).toBeUndefined()
  })

  test('fails no workflow if its run ended before the upload', async () => {
    const { ended } = openFromFork()
    await pass('fork-metrics', ended)
    await pass('fork-results', ended)
    expect(world.github.comments).toEqual([])
    expect(world.origin.refs('refs/notes')).toEqual([])
  })
})

testWith(['act', 'jq'])('pages publishes the numbers of all three runs of a commit', async () => {
  const runs = [
    { workflowName: 'Coverage', name: 'coverage', build: jestCovering(90) },
    { workflowName: 'Bundle size', name: 'bundle-size', build: bundleOf(1000) },
    { workflowName: 'Benchmarks', name: 'benchmarks', build: goTaking(100) },
  ]
  const listed = [...runs, { workflowName: 'Slow tests' }].map(({ workflowName }) => ({
    workflowName,
    status: 'in_progress',
  }))
  const page = join(standInStore(world.folder), 'pages', world.head, 'index.html')
  for (const [index, { name, build }] of runs.entries()) {
    expect(existsSync(page)).toBe(false)
    await pass(name, pushToMain(), build)
    listed[index].status = 'completed'
    const programs = { gh: `echo '${JSON.stringify(listed)}'` }
    await pass('pages', endedRun({ event: 'push', head_sha: world.head }), { programs })
  }
  const [, data] = /id="data">(.*?)<\/script>/.exec(readFileSync(page, 'utf8'))
  expect(JSON.parse(data).series.map(({ path }) => path.join('.'))).toEqual(
    expect.arrayContaining([
      'coverage.lines',
      'web.size.app.gzip',
      expect.stringMatching(/^macos-latest\..*Parse/),
    ]),
  )
})
