// Races several real runs of the Action on a temporary repository. It needs only Node and git.
import { execFile, execFileSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { promisify } from 'node:util'

const ACTION = fileURLToPath(new URL('../dist/index.js', import.meta.url))
const JOBS = [
  'linux, node 20',
  'linux, node 24',
  'macos, node 20',
  'macos, node 24',
  'windows, node 20',
  'windows, node 24',
]

const folder = mkdtempSync(join(tmpdir(), 'git-notes-demo-'))
const repository = join(folder, 'octo', 'app')
const inherited = Object.entries(process.env).filter(
  ([name]) => !/^(GIT_|GITHUB_|INPUT_)/.test(name),
)
const env = Object.fromEntries(inherited)

function git(...args) {
  const identity = ['-c', 'user.name=Demo', '-c', 'user.email=demo@example.com']
  return execFileSync('git', [...identity, ...args], {
    cwd: repository,
    env,
    input: '',
    encoding: 'utf8',
  }).trim()
}

async function runJob(name, commit) {
  const outputs = join(folder, `${name}.txt`)
  writeFileSync(outputs, '')
  await promisify(execFile)(process.execPath, [ACTION], {
    cwd: folder,
    env: {
      ...env,
      GITHUB_SERVER_URL: pathToFileURL(folder).href,
      GITHUB_API_URL: pathToFileURL(folder).href,
      GITHUB_REPOSITORY: 'octo/app',
      GITHUB_SHA: commit,
      GITHUB_OUTPUT: outputs,
      RUNNER_TEMP: folder,
      INPUT_MESSAGE: `Tests passed on ${name}`,
      INPUT_SEPARATOR: '---',
      INPUT_REF: 'ci',
    },
  })
  const [, attempts] = /^attempts<<.*\r?\n(\d+)/m.exec(readFileSync(outputs, 'utf8'))
  console.log(`  ${name}: landed after ${attempts} ${attempts === '1' ? 'push' : 'pushes'}`)
}

try {
  mkdirSync(repository, { recursive: true })
  git('init', '--quiet', '--bare')
  const commit = git('commit-tree', '--no-gpg-sign', '-m', 'Add the feature', git('mktree'))
  git('update-ref', 'HEAD', commit)
  console.log(`${JOBS.length} jobs append to the note of one commit, all at once:\n`)
  await Promise.all(JOBS.map((name) => runJob(name, commit)))
  console.log(`\n$ git log --notes=ci\n${git('log', '--notes=ci')}`)
} finally {
  rmSync(folder, { recursive: true, force: true })
}
