// Each test does what its page tells a reader to do in the browser. The workflows, the commands and
// the outputs come from the page itself.

import { expect } from '@jest/globals'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { goTaking, jestCovering, lcov } from '../../rig/builds.js'
import { withoutLinks } from '../../rig/guides/outputs.js'
import { follow, type Reader } from '../../rig/guides/reader.js'
import { gitea, useGitea } from '../../rig/servers/gitea.js'
import { useWorld, world } from '../../rig/setup.js'

useWorld()
useGitea()

const guide = (name: string) => `docs/guides/${name}.md`

function publishNote({ clone }: Pick<Reader, 'clone'>, ref: string, text: string) {
  clone.appendNote('HEAD', text, ref)
  clone.git('push', '-q', 'origin', `refs/notes/${ref}`)
}

follow('README.md', async (reader) => {
  const { project } = reader
  const first = reader.addWorkflows('notes')
  await project.pass('notes', 'push')
  reader.sees(await reader.status(first, 'notes/commits'))
  await reader.types()

  reader.addSteps('build', 'push')
  await project.pass('build', 'push')
  await reader.types()

  reader.addSteps('merge', 'push')
  await reader.types()
  publishNote(reader, 'team/will', 'Tried on a phone')
  await reader.seesRun('merge', 'push')

  reader.addSteps('bot', 'issue_comment')
  const { pull } = await reader.openPull('Add the search')
  await reader.comment('bot', { pull, body: '/note Tested on staging', user: gitea.writer })
  reader.sees(withoutLinks(await reader.lastComment(pull)))

  // These two are for a clone of this project. The demo has a test of its own.
  expect(reader.page.take('commands').text).toMatch(/^npm run demo .*\nnpm ci && npm test /)
})

follow(guide('deploy-by-digest'), async (reader) => {
  const { project } = reader
  const vars = { IMAGE: 'registry.example.com/octo/app' }
  reader.addWorkflows('deploy-by-digest')
  await reader.seesRun('deploy-by-digest', 'push', { vars })
  await reader.types()

  await project.dispatch('deploy-by-digest', { commit: 'main' })
  await reader.seesRun('deploy-by-digest', 'workflow_dispatch', { vars })

  reader.push('Never built')
  await project.dispatch('deploy-by-digest', { commit: 'main' })
  await reader.seesFailedRun('deploy-by-digest', 'workflow_dispatch', { vars })

  reader.clone.git('fetch', '-q', 'origin', 'refs/notes/*:refs/notes/*')
  publishNote(reader, 'builds', 'Image-Digest:')
  await project.dispatch('deploy-by-digest', { commit: 'main' })
  const { code, log } = await project.run('deploy-by-digest', 'workflow_dispatch', { vars })
  expect([code, log.includes('to deploy')]).toEqual([1, false])
})

follow(guide('in-production'), async (reader) => {
  const { project } = reader
  const deploy = (tag: string, environment = 'production') =>
    project.dispatch('deploy', { environment }, `refs/tags/${tag}`)
  reader.addWorkflows('deploy', 'in-production')
  await reader.types()

  await deploy('v1.1')
  await reader.seesRun('deploy', 'workflow_dispatch')
  await deploy('v1.0')
  await project.pass('deploy', 'workflow_dispatch')
  await reader.types()

  await deploy('v1.1', 'staging')
  await project.pass('deploy', 'workflow_dispatch')
  await project.dispatch('in-production')
  await reader.seesRun('in-production', 'workflow_dispatch')
})

follow(guide('sign-offs'), async (reader) => {
  const { project } = reader
  const gateOf = (commit: string) => reader.status(commit, 'notes-gate/sign-offs (QA)')
  reader.addWorkflows('sign-off')
  const { pull, head } = await reader.openPull('Add the search')
  const sign = (text: string, user = gitea.writer) =>
    reader.comment('sign-off', { pull, body: `/sign ${text}`, user })
  await project.pass('sign-off', 'pull_request')
  reader.sees(await gateOf(head))

  await sign('QA: passed')
  reader.sees(withoutLinks(await reader.lastComment(pull)))
  reader.sees(await gateOf(head))
  await reader.types()

  const later = reader.push('One more change')
  await project.pass('sign-off', 'pull_request', { sha: later })
  await sign('QA: passed', gitea.admin)
  expect(await gateOf(later)).toMatch(/^●/)
  await sign(`--commit ${later.slice(0, 7)} QA: passed`)
  expect(await gateOf(later)).toMatch(/^✓/)
  await sign('QA: failed')
  expect(await gateOf(later)).toMatch(/^✗/)
  await sign('--undo')
  expect(await gateOf(later)).toMatch(/^✓/)

  await project.squash(pull)
  const fetch = `git fetch -q origin 'refs/notes/*:refs/notes/*' && git fetch -q origin refs/pull/${pull}/head`
  expect(await reader.runScript(`${fetch} && git notes --ref sign-offs show FETCH_HEAD`)).toContain(
    'Noted-by: @will',
  )
})

follow(guide('notes-from-comments'), async (reader) => {
  reader.addWorkflows('bot', 'carry')
  const { pull } = await reader.openPull('Add the search')
  await reader.comment('bot', { pull, body: '/note Tested on staging', user: gitea.writer })
  reader.sees(withoutLinks(await reader.lastComment(pull)))

  await reader.seesRun('carry', 'push', { sha: await reader.project.squash(pull) })
  await reader.types()
})

follow(guide('release-notes'), async (reader) => {
  const { project, clone } = reader
  reader.addWorkflows('release-notes', 'bot', 'carry')
  const { pull } = await reader.openPull('Read the config')
  const note = (text: string) =>
    reader.comment('bot', { pull, body: `/note ${text}`, user: gitea.writer })
  await note('Fixed the crash on an empty config file.')
  // The first entry also has to outlive a force-push that drops its commit.
  clone.git('reset', '-q', '--hard', 'main')
  clone.commit('Another way', { 'app.js': 'second try' })
  clone.git('push', '-qf')
  await project.pass('carry', 'pull_request')
  await note('Drops Node 18.')
  await project.pass('carry', 'push', { sha: await project.squash(pull) })

  await reader.types()
  const published = join(world.folder, 'release.md')
  const gh = `[ "$*" = 'release create v1.0 --verify-tag --notes-file release-notes.md' ] && cp release-notes.md '${published}'`
  await reader.seesRun('release-notes', 'push', { programs: { gh } })
  reader.sees(readFileSync(published, 'utf8'))
})

follow(guide('team-notes'), async (reader) => {
  const { project } = reader
  reader.addWorkflows('merge-team-notes')
  await project.pass('merge-team-notes', 'push')
  await reader.types()
  await reader.types(reader.cloneAs(gitea.writer))
  await project.dispatch('merge-team-notes')
  await reader.seesRun('merge-team-notes', 'workflow_dispatch')
  await reader.types()

  await reader.types()
  await project.dispatch('merge-team-notes')
  await project.pass('merge-team-notes', 'workflow_dispatch')
  await reader.types()

  reader.addWorkflows('carry')
  const { pull } = await reader.openPull('Add the search')
  publishNote(reader, 'team/ada', 'Tried on a phone')
  const squash = await project.squash(pull)
  await project.pass('carry', 'push', { sha: squash })
  expect(project.note(squash)).toBe('Tried on a phone\n')
})

follow(guide('move-from-a-shell-step'), async (reader) => {
  reader.addSteps('build', 'push')
  await reader.project.pass('build', 'push')
  reader.project.stage('build', reader.page.take('workflow', 'build').text)
  reader.push('Use the Action')
  await reader.seesRun('build', 'push')
  await reader.types()
})

follow(guide('coverage-and-benchmarks'), async (reader) => {
  const { project, clone } = reader
  reader.addWorkflows('coverage')
  await reader.seesRun('coverage', 'push', jestCovering(90))
  const untested = await reader.openPull('Add the search')
  await reader.seesFailedRun('coverage', 'pull_request', jestCovering(85))
  reader.sees(withoutLinks(await reader.lastComment(untested.pull)))

  clone.git('checkout', '-q', 'main')
  reader.addWorkflows('benchmarks')
  await project.pass('benchmarks', 'push', goTaking(400))
  const slower = await reader.openPull('Parse dates')
  await project.pass('benchmarks', 'pull_request', goTaking(430))
  reader.sees(withoutLinks(await reader.lastComment(slower.pull)))
})

follow(guide('remove-a-secret'), async (reader) => {
  const { project, clone } = reader
  const other = reader.addWorkflows('purge-note')
  publishNote(reader, 'commits', 'Stays')
  const commit = reader.push('Add the search')
  publishNote(reader, 'team/ada', 'The password is hunter2')
  clone.git('notes', 'merge', 'team/ada')
  clone.git('push', '-q', 'origin', 'refs/notes/commits')

  const search = reader.page.take('commands').text
  reader.sees(await reader.runScript(search))
  await project.dispatch('purge-note', { commit, refs: 'refs/notes/commits refs/notes/team/ada' })
  await reader.seesRun('purge-note', 'workflow_dispatch')
  expect(await reader.runScript(search)).toBe('')

  await reader.types()
  await reader.types()
  expect(clone.git('cat-file', '--batch-all-objects', '--batch')).not.toContain('hunter2')
  expect(clone.note(other)).toBe('Stays\n')
})

follow(guide('notes-on-your-machine'), async (reader) => {
  reader.push('Add the search')
  const colleague = reader.cloneAs(gitea.writer)
  publishNote({ clone: colleague }, 'commits', 'Tests passed')
  publishNote({ clone: colleague }, 'builds', 'Version: 1.4.2')
  await reader.types()
  await reader.types()

  await reader.types()
  await reader.runScript('gnotes setup', colleague)
  await reader.types()
  await reader.types()
  await reader.types(colleague)
})

follow(guide('other-ci-systems'), async (reader) => {
  const { project } = reader
  reader.push('Add the search')
  const job = reader.cloneAs(gitea.reader)
  job.write('coverage/lcov.info', lcov(90))
  const variables = {
    NOTES_URL: project.repository.url,
    NOTES_TOKEN: gitea.writer.token,
    JOB_URL: 'https://ci.example.com/jobs/7',
  }
  reader.sees(await reader.types(job, variables))
  await reader.types()
})
