import { expect } from '@jest/globals'
import { cpSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { identity, Repo } from './repo.js'
import { execute, GNOTES } from './runner.js'
import { world } from './setup.js'

/** A command line: words, with `_` for a space and `''` for an empty word. */
type Line =
  string | { line: string; input?: string; env?: object; in?: string } | ((repo: Repo) => unknown)

const EDITOR = 'f() { cat "$1"; printf "edited  \\n# comment\\n" >> "$1"; }; f'

/** Runs the lines in a copy of the repository, and returns all that a script could see. */
async function transcript(program: string[], lines: Line[]) {
  const path = join(world.folder, 'copy')
  for (const old of [path, `${path}-linked`]) rmSync(old, { recursive: true, force: true })
  cpSync(world.work.path, path, { recursive: true })
  const repo = new Repo(path, world.env)
  const seen = []
  for (const entry of lines) {
    if (typeof entry === 'function') {
      seen.push(entry(repo))
      continue
    }
    const {
      line,
      input,
      env,
      in: folder = '.',
    } = typeof entry === 'string' ? { line: entry } : entry
    const args = line
      .split(' ')
      .filter(Boolean)
      .map((word) => word.replaceAll("''", '').replace(/(?<!cat|sort)_/g, ' '))
    const { code, stdout, stderr } = await execute([...program, ...args], {
      cwd: join(path, folder),
      env: { ...world.env, ...identity(), GIT_EDITOR: EDITOR, ...env },
      input,
    })
    // The usage itself names the program, and our further options.
    const withoutUsage = (text: string) => text.replace(/^usage: [^]*/m, 'usage')
    // Releases of git differ in this one message's capital letter and full stop.
    const evened = stderr.replace(/There (was a problem with the editor '.*')\./, 'there $1')
    seen.push({ line, code, stdout: withoutUsage(stdout), stderr: withoutUsage(evened) })
  }
  const refs = repo.refs('refs/notes')
  // Equal ids mean equal trees, parents and messages all the way down.
  return [
    ...seen,
    refs.map((ref) => [ref, repo.tip(ref), repo.git('reflog', '--format=%H %gs', ref)]),
  ]
}

export async function expectSameAsGit(lines: Line[]) {
  const stock = await transcript(['git', 'notes'], lines)
  expect(await transcript([process.execPath, GNOTES], lines)).toEqual(stock)
}
