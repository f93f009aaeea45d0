import { world } from './setup.js'

export const store = (object: string, value: object) =>
  world.origin.setNote(object, `${JSON.stringify(value)}\n`, 'metrics')
export const stored = (object = world.head) =>
  JSON.parse(world.origin.note(object, 'metrics') ?? 'null')
export const rowsOf = ({ outputs }) => JSON.parse(outputs.metrics)

/** It left main at the first commit, names the second as its base, and was test-merged into the third. */
export function openPull(label = 'octo:topic/1') {
  const { origin, commits, github } = world
  commits.forEach((commit, n) => store(commit, { n }))
  const head = origin.tip('topic/1')
  const merge = origin.git('commit-tree', '-m', 'Merge', '-p', 'main', '-p', head, 'main^{tree}')
  origin.git('update-ref', 'refs/pull/7/merge', merge)
  github.pulls = [{ number: 7, head, base: commits[1], label }]
  const pull = github.describe(github.pulls[0])
  return {
    head,
    merge,
    pull,
    options: { eventName: 'pull_request', event: { pull_request: pull }, sha: merge },
  }
}
export const checkoutAt = (commit: string) => {
  const checkout = world.clone('--depth=1')
  checkout.git('fetch', '-q', '--depth=1', 'origin', commit)
  checkout.git('checkout', '-q', commit)
  return checkout.path
}

export const commitOn = (tree: string, ...parents: string[]) =>
  world.origin.git('commit-tree', '-m', 'Work', ...parents.flatMap((id) => ['-p', id]), tree)

export const newTree = (text: string) =>
  world.origin.run(['mktree'], { input: `100644 blob ${world.origin.blob(text)}\tfile\n` })

/** The event of a pull request whose test merge has this tree. */
export function pullRun(
  number: number,
  head: string,
  { baseRef = 'main', base = world.origin.tip(baseRef), tree = newTree(`merge ${number}`) } = {},
) {
  const sha = commitOn(tree, base, head)
  world.origin.git('update-ref', `refs/pull/${number}/merge`, sha)
  const pull_request = world.github.describe({ number, head, base, baseRef })
  return { eventName: 'pull_request', event: { pull_request }, sha }
}
