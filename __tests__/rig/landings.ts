import { succeedHere } from './in-process.js'
import { world } from './setup.js'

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

export const notesOn = (commits: string[]) => commits.map((commit) => world.origin.note(commit))
