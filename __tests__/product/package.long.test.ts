import { expect, test } from '@jest/globals'
import { execFileSync } from 'node:child_process'
import { cpSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { Repo } from '../rig/repo.js'
import { execute } from '../rig/runner.js'
import { posixTest, useWorld, world } from '../rig/setup.js'

useWorld()

/** Returns a copy of the project as a fresh clone has it, with nothing installed. */
function freshCopy() {
  const copy = Repo.init(join(world.folder, 'project'), world.env)
  for (const path of [
    'package.json',
    'package-lock.json',
    '.npmrc',
    '.gitattributes',
    'dist',
    'scripts',
  ])
    cpSync(resolve(path), join(copy.path, path), { recursive: true })
  copy.git('add', '.')
  copy.commit('Release')
  return copy
}

async function succeed(command: string[], cwd: string) {
  const run = await execute(command, {
    cwd,
    env: {
      ...world.env,
      ...world.credentials,
      npm_config_offline: 'true',
      npm_config_update_notifier: 'false',
    },
  })
  expect(run).toMatchObject({ code: 0 })
  return run.stdout
}

/** Builds the archive that a runner downloads. npm uses the same for an address on GitHub. */
function archiveOf(repo: Repo): string {
  const file = join(world.folder, 'archive.tar.gz')
  repo.git('archive', '--prefix=action/', '-o', file, 'HEAD')
  return file
}

posixTest(
  'the archive that a job downloads is under 950 kB, and the Action runs from it',
  async () => {
    const project = freshCopy()
    const tracked = execFileSync('git', ['ls-files'], { encoding: 'utf8' }).trim().split('\n')
    for (const path of tracked.filter((one) => !one.startsWith('dist/')))
      project.write(path, readFileSync(path))
    project.git('add', '.')
    project.commit('All files')
    const archive = archiveOf(project)
    expect(statSync(archive).size).toBeLessThan(950_000)
    await succeed(['tar', '-xzf', archive], world.folder)
    const script = join(world.folder, 'action/dist/index.js')
    await world.succeed({ message: 'Built', status: true }, { script })
    expect([world.origin.note(world.head), world.github.statuses.length]).toEqual(['Built\n', 1])
  },
)

posixTest.each(['npm pack', 'a git URL', 'the archive'])(
  'installed from %s, gnotes writes a note to a remote',
  async (way) => {
    const project = freshCopy()
    const { path } = project
    let source = way === 'the archive' ? archiveOf(project) : `git+${pathToFileURL(path)}`
    if (way === 'npm pack') {
      await succeed(['npm', 'pack'], path)
      source = join(
        path,
        readdirSync(path).find((name) => name.endsWith('.tgz')),
      )
    }
    const prefix = join(world.folder, 'global')
    await succeed(
      ['npm', 'install', '--global', '--allow-git=all', '--prefix', prefix, source],
      world.workspace,
    )
    await succeed(
      [join(prefix, 'bin/gnotes'), '--remote', world.url, 'add', '-m', way, 'main'],
      world.workspace,
    )
    expect(world.origin.note(world.head)).toBe(`${way}\n`)
    await succeed([join(prefix, 'bin/gnotes'), 'report', '-o', 'page.html'], world.work.path)
  },
)

test('the demo runs without an install, shows every job once and a failed check, and leaves a page', async () => {
  const output = await succeed([process.execPath, 'scripts/demo.js'], freshCopy().path)
  const lines = output.match(/^ {4}Tests passed on .*/gm)
  expect([lines.length, new Set(lines).size]).toEqual([6, 6])
  expect(output).toContain('1 of 2 checks failed: size.app is 44.9 kB')
  expect(readFileSync(output.trim().split('\n').at(-1), 'utf8')).toContain('Add a date picker')
})
