import { expect } from '@jest/globals'
import { setTimeout as delay } from 'node:timers/promises'
import { GiteaProject } from '../../rig/gitea-project.js'
import { testWith } from '../../rig/programs.js'
import { runInJob } from '../../rig/servers/gitea-jobs.js'
import { gitea, GITEA_PROGRAMS, useGitea } from '../../rig/servers/gitea.js'
import { range, useWorld, world } from '../../rig/setup.js'

useWorld()
useGitea()
const test = testWith(GITEA_PROGRAMS)

const asAdmin = () => ({ command: 'bot', token: gitea.admin.token })
/** Waits for the next second, as the server's timestamps are whole seconds. */
const nextSecond = () => delay(1100)

async function openPull(subjects = ['one', 'two']) {
  const project = await GiteaProject.create({ isPrivate: true })
  const { number, commits } = await project.openPull('topic', subjects)
  return { project, number, commits, head: commits.at(-1) ?? '' }
}

test("/note adds, shows and takes back a note, with an admin's token", async () => {
  const { project, number, head } = await openPull()
  const { token } = await gitea.withScopes(gitea.admin, ['write:repository', 'write:issue'])
  const say = async (body: string, user = gitea.writer) => {
    const job = await project.comment(number, body, user)
    expect((await project.succeed(job, { command: 'bot', token })).warnings).toBe('')
    return job.event.comment
  }

  const { html_url: address, id } = await say('/note Tested on staging')
  expect(project.note(head)).toBe(`Tested on staging\n\nNoted-by: @will ${address}\n`)
  expect(await project.api('GET', `/issues/comments/${id}/reactions`)).toContainEqual(
    expect.objectContaining({ content: 'rocket' }),
  )

  await say('/note --show')
  await say('/note --show', gitea.admin)
  const shown = (await project.comments(number)).filter((body) => body.includes(':show -->'))
  expect(shown).toEqual([expect.stringContaining(`href="${address}"`)])

  await say('/note --undo')
  expect(project.note(head)).toBeUndefined()

  const reply = await project.job('issue_comment', ({ event }) => /^<!--/.test(event.comment.body))
  expect((await project.succeed(reply, asAdmin())).stdout).toContain('holds no command')
})

test("/note is refused to a reader, to the job's user, and where the token cannot read roles", async () => {
  const { project, number, head } = await openPull()
  const byReader = await project.comment(number, '/note Mine', gitea.reader)
  expect((await project.succeed(byReader, asAdmin())).warnings).toContain('needs the role "write"')

  const job = await project.comment(number, '/note Tested')
  const before = gitea.requests(/permission/)
  const { code, errors } = await runInJob(world, job, { command: 'bot' })
  expect(code).toBe(1)
  expect(errors).toContain(`Set "token" to an admin's token`)
  expect(gitea.requests(/permission/) - before).toBeLessThanOrEqual(1)

  // Gitea starts no run for a comment of the job's user, so this event is put together.
  const comment = await gitea.api(
    job,
    'POST',
    `${project.repository.path}/issues/${number}/comments`,
    { body: '/note Hi' },
  )
  const byJob = await project.succeed({ ...job, event: { ...job.event, comment } }, asAdmin())
  expect(byJob.stdout).toContain('not written by a person')
  expect(project.note(head)).toBeUndefined()
})

test('/note in a review and on a line goes to the reviewed commit', async () => {
  const { project, number, commits } = await openPull()
  const [first = ''] = commits
  const lines = ['A remark', '/note On a line', '/note Another']
  const review = {
    event: 'COMMENT',
    body: '/note In a review',
    commit_id: first,
    comments: lines.map((body) => ({ path: 'one', new_position: 1, body })),
  }
  const { html_url } = await project.api('POST', `/pulls/${number}/reviews`, review, gitea.writer)

  const whole = await project.succeed(await project.job('pull_request_review'), asAdmin())
  expect(whole.warnings).toBe('')
  expect(project.note(first)).toBe(`In a review\n\nNoted-by: @will ${html_url}\n`)

  const line = await project.succeed(await project.job('pull_request_review_comment'), asAdmin())
  expect(line.warnings).toMatch(/^[^\n]*Post these again, each on its own: \S+$/)
  expect(project.note(first)).toMatch(/\n\nOn a line\n\nNoted-by: @will \S+#issuecomment-\d+\n$/)
})

test('/note goes to the head that its author saw, or is refused once a force-push hides that', async () => {
  const { project, number, head } = await openPull()
  await nextSecond()
  const [early, erased] = [
    await project.comment(number, '/note Seen'),
    await project.comment(number, '/note Seen too'),
  ]
  await nextSecond()
  world.work.commit('three', { three: '' })
  const unseen = world.work.commit('four', { four: '' })
  project.push('topic')
  await project.pushLogged(number, unseen)
  await project.succeed(early, asAdmin())
  expect(project.note(head)).toContain('Seen')

  await nextSecond()
  await project.succeed(await project.comment(number, '/note Later'), asAdmin())
  expect(project.note(unseen)).toMatch(/^Later/)

  world.work.later('commit', '--amend', '-qm', 'four again')
  project.push('+topic')
  await project.pushLogged(number, world.work.git('rev-parse', 'HEAD'))
  expect((await runInJob(world, erased, asAdmin())).errors).toContain(
    'name the commit with --commit',
  )
})

test('/note finds a commit and its own comment past the first page', async () => {
  const { project, number, commits } = await openPull(range(55).map((index) => `step${index}`))
  const [first = ''] = commits
  const { token } = await project.pullJob('opened')
  for (const index of range(55))
    await project.api(
      'POST',
      `/issues/${number}/comments`,
      { body: `Remark ${index}` },
      { login: '', token },
    )

  for (const commit of [first, commits[54]]) {
    const body = `/note --commit ${commit} On ${commit}\n/note --show`
    await project.succeed(await project.comment(number, body), asAdmin())
  }
  expect(project.note(first)).toContain(`On ${first}`)
  const shown = (await project.comments(number)).filter((body) => body.includes(':show -->'))
  expect(shown).toEqual([expect.stringMatching(new RegExp(`On ${first}[^]*On ${commits[54]}`))])
})
