import { cpSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs'
import { delimiter, dirname, join } from 'node:path'
import { TOOL_FOLDERS } from './locate.js'
import { writeRelease, type RELEASES } from './releases.js'
import { identity, type Env, type Repo } from './repo.js'
import { execute, GNOTES } from './runner.js'
import { world } from './setup.js'
import { GNOTES_COMMAND } from './terminal.js'

// A person at a shell in `world.work`, with gnotes installed, whose origin is the test's server.

export function sitDown(): void {
  world.work.git('remote', 'set-url', 'origin', world.url)
  world.work.git('branch', '-q', '--set-upstream-to=origin/main')
  world.work.script('../bin/gnotes', `exec ${GNOTES_COMMAND} "$@"`)
}

interface ShellOptions {
  repo?: Repo
  env?: Env
}

export function shell(line: string, { repo = world.work, env }: ShellOptions = {}) {
  const PATH = [join(world.folder, 'bin'), process.env.PATH, ...TOOL_FOLDERS].join(delimiter)
  return execute(['sh', '-ec', line], {
    cwd: repo.path,
    env: { ...world.env, ...identity(), ...world.credentials, PATH, ...env },
  })
}

/** As `shell`, for a line that has to succeed. */
export async function type(line: string, options?: ShellOptions) {
  const run = await shell(line, options)
  if (run.code !== 0) throw new Error(`${line} failed:\n${run.stdout}${run.stderr}`)
  return run
}

/** How often Node starts for this line. */
export async function nodeStarts(line: string) {
  const { work } = world
  work.write('../count.cjs', "require('fs').appendFileSync(`${__dirname}/starts`, 'x')")
  work.write('../starts', '')
  await type(line, { env: { NODE_OPTIONS: `--require ${join(world.folder, 'count.cjs')}` } })
  return readFileSync(join(world.folder, 'starts')).length
}

/** Runs the gnotes of an earlier release from a folder that `upgrade` can then put today's in. */
export function installRelease(release: keyof typeof RELEASES) {
  const { gnotes } = writeRelease(release, world.folder)
  return {
    gnotes: (args: string) => type(`'${process.execPath}' '${gnotes}' ${args}`),
    upgrade() {
      rmSync(dirname(gnotes), { recursive: true })
      cpSync(dirname(GNOTES), dirname(gnotes), { recursive: true })
    },
  }
}

/** Adds a remote, with main as origin has it. */
export function addRemote(name: string): Repo {
  const remote = world.repository(`octo/${name}`)
  world.work.git('push', '-q', remote.path, 'main')
  // Newer gits refuse to add a remote below another's name, and still use one that is there.
  world.work.git('config', `remote.${name}.url`, `${world.server.url}/octo/${name}`)
  world.work.git('config', `remote.${name}.fetch`, `+refs/heads/*:refs/remotes/${name}/*`)
  return remote
}

/** All that setup may touch in the clone. */
export function setupState() {
  const top = join(world.work.path, '.git')
  const files = readdirSync(top, { recursive: true, encoding: 'utf8' })
    .filter((name) => /^(?:config$|hooks|gnotes)/.test(name))
    .sort()
    .map((name) => {
      const stats = statSync(join(top, name))
      return [name, stats.mode, stats.isFile() && readFileSync(join(top, name), 'utf8')]
    })
  return [files, world.work.refs('refs/gnotes')]
}
