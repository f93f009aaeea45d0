import { findLandings } from '../../src/github/landings.js'
import { eventFrom } from '../../src/github/read-event.js'
import { apiClient } from './api-client.js'
import { withLocalStore } from './engine.js'
import { succeedHere } from './in-process.js'
import { world } from './setup.js'
import { InstantClock } from './virtual-time.js'

/** The tip of main before the event. */
export let before: string

export function startFrom(commit: string): string {
  return (before = commit)
}

/** A pull request whose commits each add a file and have a note. */
export function openPull(number: number, subjects: string[], start = 'main') {
  const { work, origin } = world
  work.git('checkout', '-q', '-B', `pr${number}`, start)
  const commits = subjects.map((subject, index) =>
    work.commit(subject, { [`src/${number}/${index}.txt`]: `${index}\n` }),
  )
  work.git('checkout', '-q', 'main')
  work.git('push', '-q', '-f', 'origin', `pr${number}:refs/pull/${number}/head`)
  commits.forEach((commit, index) => origin.setNote(commit, `note ${number}.${index}\n`))
  const pull = { number, commits, head: commits.at(-1), base: work.tip('main'), landed: undefined }
  world.github.pulls.push(pull)
  return pull
}

export function openStack() {
  const lower = openPull(1, ['A', 'B'])
  const upper = openPull(2, ['C', 'D'], lower.head)
  moveMain()
  return [lower, upper]
}

/** Changes a pull request's branch, and pushes it. */
export function onBranchOf(pull, change: () => unknown) {
  const { work } = world
  work.git('checkout', '-q', `pr${pull.number}`)
  change()
  pull.head = work.tip('HEAD')
  work.git('checkout', '-q', 'main')
  work.git('push', '-q', '-f', 'origin', `${pull.head}:refs/pull/${pull.number}/head`)
}

export function squash(pull) {
  pull.landed = [pushSquash(pull)]
}

/** A squash of which the server does not know that it is one. */
export function pushSquash(pull, subject = `Squashed (#${pull.number})`) {
  world.work.git('merge', '-q', '--squash', pull.head)
  return world.work.commit(subject)
}

/**
 * Makes the API answer as GitHub does where the stand-in is simpler: it names the heads' branches,
 * lists pull requests by their base, and knows those that hold a commit which main lacks.
 */
export function answerAsGitHub() {
  const { github, origin, server } = world
  const describe = github.describe.bind(github)
  github.describe = (pull) => {
    const described = describe(pull)
    return { ...described, head: { ...described.head, ref: `pr${pull.number}` } }
  }
  const has = (tip: string, commit: string) =>
    origin.attempt(['merge-base', '--is-ancestor', commit, tip]).status === 0
  const list = (pulls) => ({
    status: 200,
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(pulls.map((pull) => github.describe(pull))),
  })
  server.api = (exchange) => {
    const base = new URL(exchange.url, server.url).searchParams.get('base')
    const [, commit] = /commits\/(\w+)\/pulls/.exec(exchange.url) ?? []
    if (base) return list(github.pulls.filter(({ baseRef, landed }) => landed && baseRef === base))
    if (!commit || has('main', commit)) return github.handle(exchange)
    return list(
      github.pulls.filter(({ head, landed }) => landed?.includes(commit) || has(head, commit)),
    )
  }
}

export const API_STYLES = [
  ['a server that knows only landed commits', () => undefined],
  ['GitHub', answerAsGitHub],
] as const

/** An open pull request, 1, with a commit of its own on either side of the landing of another, 2. */
export function openNested(landInner: (pull) => unknown) {
  const outer = openPull(1, ['A'])
  const inner = Object.assign(openPull(2, ['B', 'C'], outer.head), {
    base: outer.head,
    baseRef: 'pr1',
  })
  onBranchOf(outer, () => {
    landInner(inner)
    world.work.commit('D', { 'd.txt': 'x' })
  })
  moveMain()
  return [outer, inner]
}

export function rebase(pull, commits = pull.commits) {
  pull.landed = commits.map(
    (commit) => (world.work.later('cherry-pick', commit), world.work.tip('HEAD')),
  )
}

export function mergeCommit(pull) {
  world.work.later('merge', '-q', '--no-ff', '-m', `Merge pull request #${pull.number}`, pull.head)
  pull.landed = [world.work.tip('HEAD')]
}

/** Somebody else's commit lands before the event. */
export function moveMain(
  subject = 'Unrelated',
  files: Record<string, string> = { 'other.txt': subject },
) {
  return startFrom(world.work.commit(subject, files))
}

/** Commits on a side branch, and returns the merge commit that brings them to main. */
export function throughSideBranch(commit: () => void) {
  const { work } = world
  work.git('checkout', '-q', '-B', 'side', 'main')
  commit()
  work.git('checkout', '-q', 'main')
  moveMain()
  work.later('merge', '-q', '--no-ff', '-m', 'Merge side', 'side')
  return work.tip('main')
}

export const fromDist = (inputs, options) => world.succeed(inputs, options)

export function onPush(inputs = {}, event = {}, run = succeedHere) {
  world.work.git('push', '-q', 'origin', 'main')
  const after = world.work.tip('main')
  return run(
    { command: 'carry', ...inputs },
    { sha: after, event: { ref: 'refs/heads/main', before, after, ...event } },
  )
}

export function onMerged(pull, inputs = {}, run = succeedHere) {
  world.work.git('push', '-q', 'origin', 'main')
  const event = { action: 'closed', pull_request: world.github.describe(pull) }
  return run({ command: 'carry', ...inputs }, { eventName: 'pull_request', event })
}

export function onSchedule(inputs = {}, run = succeedHere) {
  world.work.git('push', '-q', 'origin', 'main')
  return run({ command: 'carry', ...inputs }, { eventName: 'schedule' })
}

/** What `carry` learns from a push of main, or from another event, and how long it has waited. */
export function landingsOf(payload = {}, name = 'push') {
  world.work.git('push', '-q', 'origin', 'main')
  const sha = world.work.tip('main')
  const push = name === 'push' && { ref: 'refs/heads/main', before, after: sha }
  const event = eventFrom({ name, payload: { ...push, ...payload }, sha, repository: 'octo/app' })
  return withLocalStore(world.origin, async (store) => {
    const clock = new InstantClock(300_000)
    const api = apiClient(clock)
    const warnings: string[] = []
    const landings = await findLandings(event, {
      api,
      clock,
      objects: store.objects,
      history: store.history,
      git: store.repository.git,
      listRefs: (names) => store.list(names),
      warn: (message) => void warnings.push(message),
    })
    return { ...landings, warnings, waited: 300_000 - clock.remaining() }
  })
}

export const notesOn = (commits: string[]) => commits.map((commit) => world.origin.note(commit))
