import { expect } from '@jest/globals'
import { Deadline } from '../../../src/base/clock.js'
import { GitHubApi } from '../../../src/github/api.js'
import { setUnlessOvertaken } from '../../../src/github/newest-status.js'
import { GiteaProject } from '../../rig/gitea-project.js'
import { testWith } from '../../rig/programs.js'
import { gitea, GITEA_PROGRAMS, useGitea, type Json } from '../../rig/servers/gitea.js'
import { range, useWorld, world } from '../../rig/setup.js'

useWorld()
useGitea()
const test = testWith(GITEA_PROGRAMS)

async function pushedProject() {
  const project = await GiteaProject.create()
  return { project, job: await project.pushJob(world.work.git('rev-parse', 'HEAD')) }
}

test("a build's note shows on the commit's page", async () => {
  const { project, job } = await pushedProject()
  await project.succeed(job, { message: 'Built in 42 s', 'build-info': true })
  await job.end()

  const page = await fetch(`${project.repository.url}/commit/${job.sha}`)
  expect(await page.text()).toMatch(/Built in 42 s[^]*Workflow: notes.yml/)
})

test('a status and the build info link to this run, whose number is not its id', async () => {
  await pushedProject()
  const { project, job } = await pushedProject()
  expect(job.runNumber).not.toBe(job.runId)
  const inputs = { message: 'Built', 'build-info': true, status: 'success' }
  expect((await project.succeed(job, inputs)).warnings).toBe('')

  const [run] = (await project.api('GET', '/actions/runs')).workflow_runs
  expect(project.note(job.sha)).toContain(`Run-URL: ${run.html_url}\n`)
  expect(await project.api('GET', `/commits/${job.sha}/statuses`)).toContainEqual(
    expect.objectContaining({
      context: 'notes/commits',
      status: 'success',
      target_url: run.html_url,
    }),
  )
})

test("a push merges the team's refs", async () => {
  const { project, job } = await pushedProject()
  world.work.setNote(job.sha, 'From Ada\n', 'team/ada')
  world.work.setNote(job.sha, 'From Will\n', 'team/will')
  project.push('refs/notes/team/*')
  await project.succeed(job, { command: 'merge', from: 'refs/notes/team/*' })
  expect(project.note(job.sha)).toBe('From Ada\n\nFrom Will\n')
})

test('a comment on a commit is one warning, and no request', async () => {
  const { project, job } = await pushedProject()
  const { warnings } = await project.succeed(job, { message: 'Built', comment: 'commit' })
  expect(warnings).toMatch(/^[^\n]*This server has no comments on commits[^\n]*$/)
  expect(gitea.requests(/commits\/\w+\/comments/)).toBe(0)
})

test("a push comments once, on its own branch's pull request", async () => {
  const project = await GiteaProject.create()
  const own = await project.openPull('own', ['one'])
  const other = await project.openPull('other', ['two'])
  world.work.git('checkout', '-q', 'own')
  const head = world.work.commit('three', { three: '' })
  project.push('own')
  const job = await project.pushJob(head)
  for (const message of ['Built', 'Tested']) await project.succeed(job, { message, comment: true })
  expect(await project.comments(own.number)).toEqual([expect.stringMatching(/Built[^]*Tested/)])

  world.work.git('checkout', '-q', '-b', 'without')
  const alone = world.work.commit('four', { four: '' })
  project.push('without')
  await project.succeed(await project.pushJob(alone), { message: 'Built', comment: true })
  expect(await project.comments(other.number)).toEqual([])
})

test('track compares the head of a pull request with where it forked', async () => {
  const { project, job } = await pushedProject()
  const track = (size: number) => ({ command: 'track', data: `size: ${size}`, comment: true })
  await project.succeed(job, track(100))
  const { number, commits } = await project.openPull('topic', ['one'])
  const opened = await project.pullJob('opened')
  await project.succeed(opened, track(110))
  const { outputs, warnings, summary } = await project.succeed(opened, track(120))

  expect(warnings).toBe('')
  expect(outputs).toMatchObject({ baseline: job.sha, object: commits[0] })
  expect(summary).toContain(`${project.repository.url}/commit/${job.sha}`)
  expect(await project.comments(number)).toEqual([expect.stringContaining('120')])
})

test("log on a branch's first push has the branch's own commits, however many the event lists", async () => {
  const { project, job: onMain } = await pushedProject()
  world.work.setNote(onMain.sha, 'On main\n')
  for (const [branch, count] of [
    ['short', 1],
    ['long', 7],
  ] as const) {
    world.work.git('checkout', '-q', '-b', branch, 'main')
    const commits = range(count).map((index) => world.work.commit(`${branch} ${index}`))
    for (const commit of commits) world.work.setNote(commit, 'Noted\n')
    project.push(branch, 'refs/notes/commits')
    const job = await project.pushJob(commits.at(-1) ?? '')
    const { outputs } = await project.succeed(job, { command: 'log' })
    expect(JSON.parse(outputs.notes ?? '').map(({ object }: Json) => object)).toEqual(
      commits.toReversed(),
    )
  }
})

test('a status that a later run has set stays on top', async () => {
  const { project, job } = await pushedProject()
  const status = { sha: job.sha, context: 'notes/commits', description: '', target_url: null }
  await project.api('POST', `/statuses/${job.sha}`, { ...status, state: 'failure' })
  const clock = new Deadline(60)
  const api = new GitHubApi({
    url: `${gitea.url}/api/v1`,
    token: job.token,
    repository: project.repository.name,
    clock,
    signal: clock.signal,
    isReadOnly: false,
  })
  await setUnlessOvertaken(api, { ...status, state: 'success' }, Date.now() - 60_000)
  clock.dispose()

  const listed = await project.api('GET', `/commits/${job.sha}/statuses`)
  expect(listed.filter(({ context }: Json) => context === status.context)).toMatchObject([
    { status: 'failure' },
  ])
})
