import { GitHubApi } from '../../src/github/api.js'
import { findLandings } from '../../src/github/landings.js'
import { eventFrom } from '../../src/github/read-event.js'
import { withLocalStore } from './engine.js'
import { WRITE_TOKEN } from './git-server.js'
import { succeedHere } from './in-process.js'
import { world } from './setup.js'
import { InstantClock } from './virtual-time.js'

/** The tip of main before the event. */
export let before: string

export function startFrom(commit: string): string {
  return (before = commit)
}

/** A pull request whose commits each add a file and have a note. */
export function openPull(number: number, subjects: string[]) {
  const { work, origin } = world
  work.git('checkout', '-q', '-B', `pr${number}`, 'main')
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

export function squash(pull) {
  world.work.git('merge', '-q', '--squash', pull.head)
  pull.landed = [world.work.commit(`Squashed (#${pull.number})`)]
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
    const api = new GitHubApi({
      url: world.env.GITHUB_API_URL,
      token: WRITE_TOKEN,
      repository: 'octo/app',
      clock,
      signal: new AbortController().signal,
      isReadOnly: false,
    })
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
