// These tests run several examples together, as a team would, on a real Gitea under act.

import { expect } from '@jest/globals'
import { setTimeout as delay } from 'node:timers/promises'
import { WorkflowProject } from '../../rig/gitea-workflows.js'
import { testWith } from '../../rig/programs.js'
import { gitea, useGitea } from '../../rig/servers/gitea.js'
import { useWorld } from '../../rig/setup.js'

useWorld()
useGitea()
const test = testWith(['act', 'gitea'])

/** Posts the comment, and carries out the run that it starts. On Gitea the bot needs an admin's token. */
async function comment(project: WorkflowProject, workflow: string, { pull, body, user }) {
  // The server's times are whole seconds, and the bot refuses a comment from the second of a push.
  await delay(1100)
  const { id } = await project.api('POST', `/issues/${pull}/comments`, { body }, user)
  await project.pass(workflow, 'issue_comment', { token: gitea.admin.token, comment: id })
}

test('a /note outlives a force-push and a squash, and ends in the release notes', async () => {
  const project = await WorkflowProject.create(['bot', 'carry', 'release-notes'])
  const { work } = project
  const { number: pull, head } = await project.openPull({ 'app.js': 'first try' })
  await comment(project, 'bot', { pull, body: '/note Fixed the crash', user: gitea.writer })

  work.git('reset', '-q', '--hard', 'main')
  const rewritten = work.commit('Another way', { 'app.js': 'second try' })
  work.git('push', '-qf', 'origin', 'HEAD')
  await project.pass('carry', 'pull_request')
  await comment(project, 'bot', { pull, body: '/note Starts faster', user: gitea.admin })
  const squash = await project.squash(pull)
  await project.pass('carry', 'push', { sha: squash })
  expect(new Set([head, rewritten, squash]).size).toBe(3)
  expect(project.note(squash)).toMatch(
    /^Fixed the crash\n\nNoted-by: @will .*\n\nStarts faster\n\nNoted-by: @ada .*\n$/,
  )

  work.git('push', '-q', 'origin', `${squash}:refs/tags/v1.0`)
  const programs = { gh: 'sed "s/^/Published: /" release-notes.md' }
  const log = await project.pass('release-notes', 'push', { programs })
  const link = `([#${pull}](${project.repository.url}/pulls/${pull}))`
  expect(log.match(/(?<=Published: )- .*/g)).toEqual([
    `- Fixed the crash ${link}`,
    `- Starts faster ${link}`,
  ])
})

test('after a rollback, production is the older commit with its own image', async () => {
  const project = await WorkflowProject.create(['deploy-by-digest', 'in-production'])
  const vars = { IMAGE: 'app' }
  const older = project.first
  await project.pass('deploy-by-digest', 'push', { vars })
  const newer = project.push('Add a feature', { 'app.js': 'x' })
  await project.pass('deploy-by-digest', 'push', { vars })
  const deployAndAsk = async (commit: string) => {
    await project.dispatch('deploy-by-digest', { commit })
    const deployed = await project.pass('deploy-by-digest', 'workflow_dispatch', { vars })
    await project.dispatch('in-production')
    const asked = await project.pass('in-production', 'workflow_dispatch')
    return {
      deployed: /\| .*to deploy app@(\S+)/.exec(deployed)?.[1],
      commit: /\bobject=(\w+)/.exec(asked)?.[1],
      digest: /\bvalue=(\S+)/.exec(asked)?.[1],
    }
  }
  for (const commit of [older, newer, older]) {
    const digest = `sha256:${commit}`
    expect(await deployAndAsk(commit)).toEqual({ deployed: digest, commit, digest })
  }
})

test("the gate opens only for another person's sign-off on the current head", async () => {
  const project = await WorkflowProject.create(['sign-off'])
  const { number: pull, head } = await project.openPull({ 'app.js': 'x' })
  const gateOf = async (commit: string) => {
    const { statuses } = await project.api('GET', `/commits/${commit}/status`)
    return statuses.find(({ context }) => context === 'notes-gate/sign-offs (QA)')?.status
  }
  const sign = (user) => comment(project, 'sign-off', { pull, body: '/sign QA: passed', user })
  await project.pass('sign-off', 'pull_request')
  await sign(gitea.admin)
  expect(await gateOf(head)).toBe('pending')
  await sign(gitea.writer)
  expect(await gateOf(head)).toBe('success')

  const later = project.push('One more change', { 'app.js': 'y' })
  await project.pass('sign-off', 'pull_request', { sha: later })
  expect(await gateOf(later)).toBe('pending')
  await sign(gitea.writer)
  expect(await gateOf(later)).toBe('success')
})
