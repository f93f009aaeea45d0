import { expect } from '@jest/globals'
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { testWith } from './rig/programs.js'
import { registerRunner, runInJob } from './rig/servers/gitea-jobs.js'
import { gitea, GITEA_PROGRAMS, useGitea } from './rig/servers/gitea.js'
import { useWorld, world } from './rig/setup.js'

useWorld()
useGitea()

testWith(GITEA_PROGRAMS)("a build's note shows on the commit's page", async () => {
  const repository = await gitea.repository()
  const runner = await registerRunner(gitea, repository)
  mkdirSync(join(world.work.path, '.github/workflows'), { recursive: true })
  writeFileSync(
    join(world.work.path, '.github/workflows/notes.yml'),
    'on: push\njobs:\n  note:\n    runs-on: ubuntu-latest\n    steps:\n      - run: "true"\n',
  )
  world.work.git('add', '.github')
  world.work.git('commit', '-qm', 'Add the workflow')
  world.work.git('push', '-q', repository.cloneUrl(), 'main')

  const job = await runner.nextJob()
  expect(job).toMatchObject({ workflow: 'notes.yml', name: 'note', eventName: 'push' })
  const { code, errors } = await runInJob(world, job, { message: 'Built in 42 s' })
  await job.end()

  expect({ code, errors }).toEqual({ code: 0, errors: '' })
  const page = await fetch(`${repository.url}/commit/${job.sha}`)
  expect(await page.text()).toContain('Built in 42 s')
})
