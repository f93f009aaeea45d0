import { succeedHere } from './in-process.js'
import { world } from './setup.js'

export type MergeMethod = 'squash' | 'rebase' | 'merge'

/** Pull request 7 and its branch, as its author and GitHub's merge button change them. */
export class PullBranch {
  readonly pull = { number: 7, base: world.work.tip('main'), head: '', landed: undefined }
  /** The branch's commits, oldest first. */
  commits: string[] = []
  private mainBefore = ''
  private files = 0

  constructor(private readonly run = succeedHere) {
    world.github.pulls = [this.pull]
    world.github.roles = { alice: 'write', bob: 'write' }
    world.work.git('checkout', '-q', '-B', 'pr7', 'main')
    this.push()
  }

  get head(): string {
    return this.pull.head
  }

  push(): string {
    const name = `pr7/${this.files++}.txt`
    world.work.commit(`Add ${name}`, { [name]: name })
    return this.publish()
  }

  amend(): string {
    world.work.later('commit', '-q', '--amend', '--no-edit')
    return this.publish()
  }

  /** All commits become one, which is none of theirs. */
  squashLocally(): string {
    world.work.git('reset', '-q', '--soft', this.pull.base)
    return this.push()
  }

  rebase(): string {
    const { work } = world
    work.git('checkout', '-q', 'main')
    this.pull.base = work.commit('Unrelated', { [`main/${this.files++}.txt`]: 'x' })
    work.later('rebase', '-q', 'main', 'pr7')
    return this.publish()
  }

  /** Returns the commits that main has gained, oldest first. */
  merge(method: MergeMethod): string[] {
    const { work } = world
    work.git('checkout', '-q', 'main')
    this.mainBefore = work.commit('Before the merge', { [`main/${this.files++}.txt`]: 'x' })
    if (method === 'rebase') work.later('cherry-pick', ...this.commits)
    else work.later('merge', '-q', method === 'squash' ? '--squash' : '--no-commit', 'pr7')
    if (method !== 'rebase') work.commit('Topic (#7)')
    work.git('push', '-q', 'origin', 'main')
    const gained = ['--reverse', '--topo-order', `${this.mainBefore}..main`]
    this.pull.landed = work.lines('rev-list', '--first-parent', ...gained)
    return work.lines('rev-list', ...gained)
  }

  /** The run that a force-push starts. */
  carryAfterPush(before: string, after = this.head, inputs = {}) {
    const pull_request = world.github.describe({ ...this.pull, head: after, landed: undefined })
    const event = { action: 'synchronize', before, after, pull_request }
    return this.run({ command: 'carry', ...inputs }, { eventName: 'pull_request', event })
  }

  /** The run that the merge starts. */
  carry(inputs = {}, run = this.run) {
    const after = this.pull.landed.at(-1)
    const event = { ref: 'refs/heads/main', before: this.mainBefore, after }
    return run({ command: 'carry', ...inputs }, { sha: after, event })
  }

  catchUp() {
    const range = `${this.mainBefore}..${this.pull.landed.at(-1)}`
    return this.run({ command: 'carry', range }, { eventName: 'schedule' })
  }

  private publish(): string {
    const { work } = world
    work.git('push', '-q', '-f', 'origin', 'main', 'pr7:refs/pull/7/head')
    this.commits = work.lines('rev-list', '--reverse', `${this.pull.base}..pr7`)
    return (this.pull.head = this.commits.at(-1))
  }
}
