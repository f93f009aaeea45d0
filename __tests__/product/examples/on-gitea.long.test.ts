// Examples run unchanged under act, with an event and a token that a real Gitea has made. The
// stories that a guide tells are in guides.long.test.ts.

import { describe, expect } from '@jest/globals'
import { bundleOf, digestOf, WITHOUT_TOKEN } from '../../rig/builds.js'
import { WorkflowProject } from '../../rig/gitea-workflows.js'
import { testWith } from '../../rig/programs.js'
import { useGitea } from '../../rig/servers/gitea.js'
import { useWorld } from '../../rig/setup.js'

useWorld()
useGitea()
const test = testWith(['act', 'gitea'])

async function commentsOn(project: WorkflowProject, pull: number): Promise<string[]> {
  return (await project.api('GET', `/issues/${pull}/comments`)).map(({ body }) => body)
}

function publishNote(project: WorkflowProject, object: string, text: string, ref = 'commits') {
  project.work.appendNote(object, text, ref)
  project.work.git('push', '-q', 'origin', `refs/notes/${ref}`)
}

describe('writing', () => {
  test('build-metadata records the run and the digest', async () => {
    const project = await WorkflowProject.create(['build-metadata'])
    await project.pass('build-metadata', 'push')
    const note = project.note(project.first, 'builds')
    expect(note).toMatch(/^Image built\n\nWorkflow: Build\n/)
    expect(note).toContain(`Run-URL: ${project.repository.url}/actions/runs/`)
    expect(note).toContain(`Image-Digest: ${digestOf(project.first)}\n`)
  })

  test('matrix-json has a key for every cell, also for one that failed', async () => {
    const project = await WorkflowProject.create(['matrix-json'])
    const failOnce = '[ "$1" = ci ] || ! mkdir "$HOME/failed" 2>/dev/null'
    const programs = { npm: `${WITHOUT_TOKEN}\n${failOnce}` }
    await project.run('matrix-json', 'push', { programs })
    const cells = JSON.parse(project.note(project.first, 'ci/tests'))
    expect(Object.keys(cells).sort()).toEqual(
      ['macos', 'ubuntu', 'windows'].flatMap((os) => [20, 24].map((n) => `${os}-latest-node${n}`)),
    )
    const states = Object.values(cells).map(({ status }) => status)
    expect(states.sort()).toEqual(['failure', ...Array(5).fill('success')])
  })

  test('skip-tested-tree tests the same files once, and other files again', async () => {
    const project = await WorkflowProject.create(['skip-tested-tree'])
    const programs = { npm: `${WITHOUT_TOKEN}\necho Testing` }
    const run = () => project.pass('skip-tested-tree', 'push', { programs })
    expect(await run()).toContain('| Testing')
    project.push('The same files')
    expect(await run()).not.toContain('| Testing')
    project.push('Other files', { 'new.txt': 'x' })
    expect(await run()).toContain('| Testing')
  })

  test('sync publishes what plain git has added to a note', async () => {
    const project = await WorkflowProject.create(['sync'])
    publishNote(project, project.first, 'Reviewed')
    await project.dispatch('sync')
    await project.pass('sync', 'workflow_dispatch')
    expect(project.note(project.first)).toBe('Reviewed\n\nReleased\n')
  })
})

describe('numbers', () => {
  test('bundle-size fails a pull request that grows the bundle, until it gets the label', async () => {
    const project = await WorkflowProject.create(['bundle-size'])
    await project.pass('bundle-size', 'push', bundleOf(1000))
    const { number } = await project.openPull({ 'app.js': 'x' })
    expect((await project.run('bundle-size', 'pull_request', bundleOf(2000))).code).toBe(1)
    const { id } = await project.api('POST', '/labels', { name: 'size-accepted', color: '#00aa00' })
    await project.api('POST', `/issues/${number}/labels`, { labels: [id] })
    await project.pass('bundle-size', 'pull_request', bundleOf(2000))
    expect(await commentsOn(project, number)).toEqual([expect.stringContaining('size.app.gzip')])
  })
})

describe('reading', () => {
  test("show-notes puts a pull request's notes of every ref in the summary", async () => {
    const project = await WorkflowProject.create(['show-notes'])
    const { head } = await project.openPull({ 'new.txt': 'x' })
    publishNote(project, head, 'Tried on a phone', 'qa')
    publishNote(project, project.first, 'Already on main')
    const log = await project.pass('show-notes', 'pull_request')
    expect(log).toMatch(/Summary - [^]*Tried on a phone/)
    expect(log).not.toContain('Already on main')
  })

  test('release-notes publishes the notes since the last version', async () => {
    const project = await WorkflowProject.create(['release-notes'])
    publishNote(project, project.first, 'In the first version')
    project.work.git('tag', 'v1.0')
    publishNote(project, project.push('Fix the crash'), 'No more crash on start')
    project.work.git('tag', '-a', '-m', 'Second', 'v1.1')
    const programs = { gh: 'echo "gh $*"; sed "s/^/Published: /" release-notes.md' }
    for (const tag of ['v1.0', 'v1.1']) project.work.git('push', '-q', 'origin', tag)
    await project.pass('release-notes', 'push', { programs })
    const log = await project.pass('release-notes', 'push', { programs })
    expect(log).toContain('gh release create v1.1 ')
    expect(log).toMatch(/Published: .*No more crash on start/)
    expect(log).not.toContain('In the first version')
  })

  test("deploy-by-digest deploys a tag's image, and in-production then names it", async () => {
    const project = await WorkflowProject.create(['deploy-by-digest', 'in-production'])
    const [vars, digest] = [{ IMAGE: 'app' }, digestOf(project.first)]
    await project.pass('deploy-by-digest', 'push', { vars })
    project.work.git('tag', '-a', '-m', 'Release', 'shipped')
    project.work.git('push', '-q', 'origin', 'shipped')
    project.push('Never built')
    await project.dispatch('deploy-by-digest', { commit: 'shipped' })
    expect(await project.pass('deploy-by-digest', 'workflow_dispatch', { vars })).toContain(
      `to deploy app@${digest}`,
    )
    await project.dispatch('in-production')
    expect(await project.pass('in-production', 'workflow_dispatch')).toContain(
      `"Image-Digest":"${digest}"`,
    )
  })
})

describe('pull requests', () => {
  test('carry takes what people wrote across a force-push, and leaves test results', async () => {
    const project = await WorkflowProject.create(['carry'])
    const { head } = await project.openPull({ 'new.txt': 'x' })
    publishNote(project, head, 'Tried on a phone')
    publishNote(project, head, '{"linux":"passed"}', 'ci/tests')
    project.work.write('new.txt', 'never tested')
    project.work.later('commit', '-q', '-a', '--amend', '--no-edit')
    project.work.git('push', '-q', '-f', 'origin', 'topic')
    await project.pass('carry', 'pull_request')
    expect(project.note('topic')).toBe('Tried on a phone\n')
    expect(project.note('topic', 'ci/tests')).toBeUndefined()
  })

  test('carry catches up when started by hand', async () => {
    const project = await WorkflowProject.create(['carry'])
    const { number, head } = await project.openPull({ 'new.txt': 'x' })
    publishNote(project, head, 'Tried on a phone')
    const squash = await project.squash(number)
    await project.dispatch('carry', { range: 'main~1..main' })
    await project.pass('carry', 'workflow_dispatch')
    expect(project.note(squash)).toBe('Tried on a phone\n')
  })

  for (const order of [
    ['carry', 'merge-team-notes'],
    ['merge-team-notes', 'carry'],
  ])
    test(`a team note reaches the squash once, where ${order[0]} runs first`, async () => {
      const project = await WorkflowProject.create(order)
      const { number, head } = await project.openPull({ 'new.txt': 'x' })
      publishNote(project, head, 'From Ann', 'team/ann')
      const squash = await project.squash(number)
      for (const name of order) await project.pass(name, 'push', { sha: squash })
      expect(project.note(squash)).toBe('From Ann\n')
    })
})
