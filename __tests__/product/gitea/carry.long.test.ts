import { expect } from '@jest/globals'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { GiteaProject } from '../../rig/gitea-project.js'
import { testWith } from '../../rig/programs.js'
import { gitea, GITEA_PROGRAMS, useGitea } from '../../rig/servers/gitea.js'
import { range, useWorld, world } from '../../rig/setup.js'

useWorld()
useGitea()
const test = testWith(GITEA_PROGRAMS)

/** Opens a pull request of two commits with a note each, and moves its base branch on. */
async function notedPull() {
  const project = await GiteaProject.create({ isPrivate: true })
  const { number, commits } = await project.openPull('topic', ['one', 'two'])
  commits.forEach((commit, index) => world.work.setNote(commit, `Note ${index + 1}\n`))
  world.work.git('checkout', '-q', 'main')
  world.work.commit('Meanwhile', { meanwhile: '' })
  project.push('main', 'refs/notes/commits')
  return { project, number, commits }
}

/** Returns the notes of the latest commits of a branch on the server, newest first. */
function latestNotes(project: GiteaProject, branch: string, count: number) {
  world.work.git('fetch', '-q', project.repository.cloneUrl(), branch)
  const commits = world.work.lines('rev-list', '--topo-order', `-${count}`, 'FETCH_HEAD')
  return commits.map((commit) => project.note(commit))
}

const NOTES_AFTER = {
  merge: [undefined, 'Note 2\n', 'Note 1\n'],
  squash: ['Note 1\n\nNote 2\n', undefined],
  rebase: ['Note 2\n', 'Note 1\n', undefined],
  'rebase-merge': [undefined, 'Note 2\n', 'Note 1\n'],
}

for (const event of ['push', 'pull_request']) {
  for (const [style, notes] of Object.entries(NOTES_AFTER)) {
    test(`carry on ${event} follows a ${style}`, async () => {
      const { project, number } = await notedPull()
      const landed = await project.merge(number, style)
      const job = await (event === 'push' ? project.pushJob(landed) : project.pullJob('closed'))
      expect((await project.succeed(job, { command: 'carry' })).warnings).toBe('')
      expect(latestNotes(project, 'main', notes.length)).toEqual(notes)
    })
  }

  test(`carry on ${event} follows a force-push`, async () => {
    const { project } = await notedPull()
    world.work.later('rebase', '-q', 'main', 'topic')
    project.push('+topic')
    const head = world.work.git('rev-parse', 'topic')
    const job = await project.job(event, ({ sha }) => sha === head)
    expect((await project.succeed(job, { command: 'carry' })).warnings).toBe('')
    expect(latestNotes(project, 'topic', 3)).toEqual(NOTES_AFTER.rebase)
  })
}

test('carry leaves out what a branch gained after its squash', async () => {
  const { project, number } = await notedPull()
  const squash = await project.merge(number, 'squash')
  world.work.git('checkout', '-q', 'topic')
  const later = world.work.commit('three', { three: '' })
  world.work.setNote(later, 'Not merged\n')
  project.push('topic', 'refs/notes/commits')
  await project.pushJob(later)
  await project.succeed(await project.pushJob(squash), { command: 'carry' })
  expect(project.note(squash)).toBe('Note 1\n\nNote 2\n')
})

test('a /note reaches the release notes through a squash of two nested pull requests', async () => {
  const project = await GiteaProject.create()
  const outer = await project.openPull('outer', ['one'])
  const inner = await project.openPull('inner', ['two', 'three'], 'outer')
  const comment = await project.comment(inner.number, '/note Faster starts')
  await project.succeed(comment, { command: 'bot', token: gitea.admin.token })
  const innerSquash = await project.merge(inner.number, 'squash')
  await project.pushLogged(outer.number, innerSquash)
  const squash = await project.merge(outer.number, 'squash')
  const job = await project.pushJob(squash)
  await project.succeed(job, { command: 'carry' })

  const range = `${job.event.before}..${squash}`
  await project.succeed(job, { command: 'log', range, 'output-file': 'release.md' })
  expect(readFileSync(join(world.workspace, 'release.md'), 'utf8')).toBe(
    `- Faster starts ([#${inner.number}](${project.repository.url}/pulls/${inner.number}))\n`,
  )
})

test('carry finds a force-push late in a long conversation, and warns of one that the server erased', async () => {
  const { project, number } = await notedPull()
  const { token } = await project.pullJob('opened')
  for (const index of range(55))
    await project.api(
      'POST',
      `/issues/${number}/comments`,
      { body: `Remark ${index}` },
      { login: '', token },
    )
  const forcePush = async (...rewrite: string[]) => {
    world.work.later(...rewrite)
    project.push('+topic')
    await project.pushLogged(number, world.work.git('rev-parse', 'topic'))
    return project.pullJob('synchronized')
  }

  const job = await forcePush('rebase', '-q', 'main', 'topic')
  await project.succeed(job, { command: 'carry' })
  expect(latestNotes(project, 'topic', 3)).toEqual(NOTES_AFTER.rebase)

  await forcePush('commit', '-q', '--amend', '-m', 'two again')
  const { warnings } = await project.succeed(job, { command: 'carry' })
  expect(warnings).toContain('Run "carry" on "push" for every branch')
})
