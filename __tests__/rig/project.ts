import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, relative } from 'node:path'
import { deserialize, serialize } from 'node:v8'
import { isolatedEnv, Repo } from './repo.js'

export const ORIGIN = 'server/octo/app.git'

/** Real projects have branches and tags that read like git's and GitHub's complaints. */
export const MISLEADING_NAMES = [
  'GH042-fix-login',
  'GH013',
  'non-fast-forward',
  'fix/connection-timeout',
  'TLS',
  'SSL_read',
  'commit_refs',
  'HTTP/403',
  'DENIED',
  'error',
  'ok',
]

export interface ProjectOptions {
  format: string
  /** With hundreds of tags, branches and pull refs. */
  isLivedIn: boolean
}

interface Template {
  /** Undefined for a folder. */
  files: Map<string, Buffer | undefined>
  commits: string[]
}

const templates = new Map<string, Template>()

/** Lays out a server's repository and a developer's clone, and returns main's commits. */
export function layOutProject(folder: string, options: ProjectOptions): string[] {
  // Writing the files again is far quicker than running git again.
  const key = `${options.format}-${options.isLivedIn ? 'lived-in' : 'new'}`
  const template = templates.get(key) ?? buildOncePerRun(key, options)
  templates.set(key, template)
  for (const [name, content] of template.files) {
    mkdirSync(content ? dirname(join(folder, name)) : join(folder, name), { recursive: true })
    if (content) writeFileSync(join(folder, name), content)
  }
  const url = JSON.stringify(join(folder, ORIGIN))
  const config = join(folder, 'work/.git/config')
  writeFileSync(
    config,
    readFileSync(config, 'utf8').replace(/url = .*/, () => `url = ${url}`),
  )
  return template.commits
}

/** Jest gives each test file its own modules, so test files share a template through a file. */
function buildOncePerRun(key: string, options: ProjectOptions): Template {
  const runFolder = process.env.TEST_RUN_FOLDER
  if (!runFolder) return build(options)
  const path = join(runFolder, key)
  if (!existsSync(path)) {
    const unfinished = `${path}.${process.pid}`
    writeFileSync(unfinished, serialize(build(options)))
    renameSync(unfinished, path)
  }
  return deserialize(readFileSync(path))
}

function build({ format, isLivedIn }: ProjectOptions): Template {
  const folder = mkdtempSync(join(tmpdir(), 'notes-template-'))
  const env = isolatedEnv(folder)
  const origin = Repo.init(join(folder, ORIGIN), env, '--bare', `--object-format=${format}`)
  const work = Repo.init(join(folder, 'work'), env, `--object-format=${format}`)
  const commits = ['First', 'Second', 'Third'].map((subject) =>
    work.commit(subject, { 'file.txt': `${subject}\n`, 'src/main.c': 'int main;\n' }),
  )
  work.git('remote', 'add', 'origin', origin.path)
  work.git('push', '-q', 'origin', 'main')
  if (isLivedIn) {
    origin.run(['fast-import', '--quiet'], { input: yearsOfWork(commits[0] ?? '') })
    origin.git('pack-refs', '--all')
  }
  // Each test writes these files and removes them, and a pack is far fewer files than loose objects.
  for (const repo of [origin, work])
    repo.git('repack', '-a', '-d', '-n', '-q', '--no-write-bitmap-index')
  const files: Template['files'] = new Map()
  for (const entry of readdirSync(folder, { recursive: true, withFileTypes: true })) {
    const path = join(entry.parentPath, entry.name)
    files.set(relative(folder, path), entry.isFile() ? readFileSync(path) : undefined)
  }
  rmSync(folder, { recursive: true, force: true })
  return { files, commits }
}

function yearsOfWork(root: string): string {
  const numbered = (count: number, name: (n: number) => string) =>
    Array.from({ length: count }, (_, n) => name(n))
  const tips = [
    ...MISLEADING_NAMES.map((name) => `refs/heads/${name}`),
    ...numbered(90, (n) => `refs/heads/topic/${n}`),
    ...numbered(100, (n) => `refs/pull/${1000 + n}/head`),
  ]
  const who = 'Test <test@example.com> 1700000100 +0000'
  const data = (text: string) => `data ${text.length}\n${text}\n`
  const commits = tips.map(
    (ref, n) =>
      `commit ${ref}\nmark :${n + 1}\ncommitter ${who}\n${data(`Work on ${ref}`)}from ${root}\n` +
      `M 100644 inline src/part${n % 7}.c\n${data(`int part = ${n};`)}`,
  )
  const tags = [...MISLEADING_NAMES.map((name) => `v-${name}`), ...numbered(110, (n) => `r0.${n}`)]
  const tagged = tags.map((name, n) =>
    n % 2 === 0
      ? `tag ${name}\nfrom :${(n % 100) + 1}\ntagger ${who}\n${data(name)}`
      : `reset refs/tags/${name}\nfrom :${(n % 100) + 1}\n`,
  )
  return [...commits, ...tagged].join('')
}
