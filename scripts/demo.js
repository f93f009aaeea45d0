// Races real runs of the Action on a temporary repository, tracks a short history there, and leaves
// its page. It needs only Node and git.
import { execFile, execFileSync, spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { promisify } from 'node:util'

const ACTION = fileURLToPath(new URL('../dist/index.js', import.meta.url))
const GNOTES = fileURLToPath(new URL('../dist/gnotes/index.js', import.meta.url))
const JOBS = [
  'linux, node 20',
  'linux, node 24',
  'macos, node 20',
  'macos, node 24',
  'windows, node 20',
  'windows, node 24',
]
/** Made-up commits, with their coverage, size and start-up time. */
const HISTORY = [
  ['Parse the settings', 78.2, 40_100, 131],
  ['Test the parser', 82.4, 40_100, 128],
  ['Add the search', 82.1, 40_800, 140],
  ['Load the editor lazily', 82.3, 36_200, 96],
  ['Test the search', 85.0, 36_200, 99],
  ['Fix a typo', 85.0, 36_200, 94],
  ['Format dates', 84.8, 36_500, 97],
  ['Add a date picker', 84.6, 44_900, 103],
]
const CHECKS = ['coverage.lines drop <= 0.5', 'size.* rise <= 2%']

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

/** Runs the Action as the runner would, and returns its outputs. */
async function runAction(name, commit, inputs) {
  const outputs = join(folder, `${name}.txt`)
  writeFileSync(outputs, '')
  const variables = Object.entries(inputs).map(([key, value]) => [
    `INPUT_${key.toUpperCase()}`,
    value,
  ])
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
      ...Object.fromEntries(variables),
    },
  })
  return readFileSync(outputs, 'utf8')
}

function gnotes(...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [GNOTES, ...args], {
    cwd: repository,
    env,
    encoding: 'utf8',
  })
  // Exit 1 is a failed check.
  if (status > 1) throw new Error(stderr)
  return stdout.trimEnd()
}

function commit(subject, ...parents) {
  const id = git(
    'commit-tree',
    '--no-gpg-sign',
    '-m',
    subject,
    ...parents.flatMap((parent) => ['-p', parent]),
    git('mktree'),
  )
  git('update-ref', 'HEAD', id)
  return id
}

async function race() {
  const first = commit('Add the feature')
  console.log(`${JOBS.length} jobs append to the note of one commit, all at once:\n`)
  const job = async (name) => {
    const outputs = await runAction(name, first, {
      message: `Tests passed on ${name}`,
      separator: '---',
      ref: 'ci',
    })
    const [, attempts] = /^attempts<<.*\r?\n(\d+)/m.exec(outputs)
    console.log(`  ${name}: landed after ${attempts} ${attempts === '1' ? 'push' : 'pushes'}`)
  }
  await Promise.all(JOBS.map(job))
  console.log(`\n$ git log --notes=ci\n${git('log', '--notes=ci')}`)
}

function track() {
  console.log(`\n${HISTORY.length} more commits track their numbers. The last one fails a check:\n`)
  const tables = HISTORY.map(([subject, lines, bytes, startup]) => {
    commit(subject, 'HEAD')
    const metrics = {
      coverage: { lines: { value: lines, unit: '%' } },
      size: { app: { value: bytes, unit: 'B' } },
      startup: { value: startup, unit: 'ms' },
    }
    return gnotes(
      'track',
      '-m',
      JSON.stringify(metrics),
      ...CHECKS.flatMap((check) => ['--check', check]),
    )
  })
  console.log(tables.at(-1))
}

try {
  mkdirSync(repository, { recursive: true })
  git('init', '--quiet', '--bare')
  await race()
  track()
  const page = join(mkdtempSync(join(tmpdir(), 'git-notes-page-')), 'history.html')
  gnotes('--ref', '*', 'report', '-o', page)
  console.log(`\nThe charts and the notes are on one page. Open it in a browser:\n${page}`)
} finally {
  rmSync(folder, { recursive: true, force: true })
}
