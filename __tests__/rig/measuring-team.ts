import { expect } from '@jest/globals'
import { carry } from '../../src/commands/carry.js'
import { findBuilds } from '../../src/commands/metrics/builds.js'
import { runMetrics } from '../../src/commands/metrics/run.js'
import { pullRequestFrom } from '../../src/github/pull-request.js'
import { eventFrom } from '../../src/github/read-event.js'
import { DEFAULT_SEPARATOR } from '../../src/notes/text.js'
import { warningsOf } from '../../src/render/comparison/warnings.js'
import { MemoryProject } from './memory-project.js'
import { range } from './setup.js'
import { seededRandom } from './virtual-time.js'

export const ref = 'refs/notes/metrics'

const repository = { default_branch: 'main' }

/** Random work on a project. Runs wait, and are played in any order, again, or never. */
export class MeasuringTeam {
  readonly project = new MemoryProject()
  readonly seen = {
    ordinary: 0,
    ordinaryThroughPull: 0,
    ordinaryInStack: 0,
    beforeItsBase: 0,
    behindInQueue: 0,
    withBaseCheckedOut: 0,
    withReplacedMerge: 0,
    carried: 0,
  }
  /** The files of heads whose run measured the base, and warned. They may have wrong numbers. */
  readonly assumedFiles = new Set<string>()
  private readonly measuredCommits = new Set<string>()
  private readonly filesOfMeasuredPulls = new Set<string>()
  private readonly random: () => number
  private readonly waiting: (() => Promise<void>)[] = []
  private pulls = []
  private serial = 0

  constructor(seed: number) {
    this.random = seededRandom(seed)
    const root = this.project.commit({ readme: 0 })
    for (const branch of ['main', 'release']) this.push(branch, root)
  }

  async step() {
    const play = () => this.play()
    await this.pick([
      () => this.commitTo(this.branch()),
      () => this.pushPulled(this.branch()),
      () => this.openPull(),
      () => this.openPull(),
      () => this.withPull((pull) => this.updatePull(pull)),
      () => this.withPull((pull) => this.land(pull)),
      () => this.withPull((pull) => this.land(pull)),
      () => this.withPull((pull) => this.stackOn(pull)),
      () => this.landThroughQueue(),
      () => this.dispatch(),
      ...range(14).map(() => play),
    ])()
  }

  /** It follows from the files alone. */
  truth(object: string): number {
    return Object.values(this.project.files.get(object)).reduce((sum, n) => sum + n ** 3, 0)
  }

  filesOf(object: string): string {
    return JSON.stringify(Object.entries(this.project.files.get(object)).sort())
  }

  private pick<T>(items: T[]): T {
    return items[Math.floor(this.random() * items.length)]
  }

  private branch = () => this.pick(['main', 'main', 'release'])
  private tip = (branch: string) => this.project.refs.get(`refs/heads/${branch}`)
  private earlier = (id: string) => this.pick([id, this.project.parents.get(id)[0] ?? id])

  private changed(parent: string) {
    return this.project.commit(
      { ...this.project.files.get(parent), [this.pick([...'abcdefgh'])]: ++this.serial },
      parent,
    )
  }

  private merged(first: string, second: string) {
    return this.project.commit(this.project.mergedFiles(first, second), first, second)
  }

  private withPull(act) {
    if (this.pulls.length > 0) act(this.pick(this.pulls))
  }

  private commitTo(branch: string) {
    this.push(branch, this.changed(this.tip(branch)))
  }

  private pushPulled(branch: string) {
    const before = this.tip(branch)
    this.push(branch, this.merged(this.changed(this.earlier(before)), before))
  }

  private push(branch: string, after: string) {
    const before = this.tip(branch)
    this.project.refs.set(`refs/heads/${branch}`, after)
    const payload = { ref: `refs/heads/${branch}`, before, after, repository }
    this.queueRun(
      { name: 'push', sha: after, payload },
      { shownCommit: after, built: after, start: before },
    )
    // GitHub makes new test merges when it gets round to it.
    for (const pull of this.pulls) if (this.random() < 0.5) this.testMerge(pull)
  }

  private dispatch() {
    const [sha, built] = [this.tip('main'), this.tip('release')]
    this.queueRun(
      { name: 'workflow_dispatch', sha, payload: {} },
      { shownCommit: sha, built, checkedOut: built },
    )
  }

  private openPull() {
    const base = this.branch()
    const isRelease = base === 'main' && this.random() < 0.25
    const head = isRelease ? this.tip('release') : this.changed(this.earlier(this.tip(base)))
    this.pulls.push({ number: ++this.serial, base, commits: [head] })
    this.queuePullRuns(this.pulls.at(-1))
  }

  /** In a native stack, the upper test merge stands on the lower test merge. */
  private stackOn(lower) {
    const head = this.changed(lower.commits.at(-1))
    const start = this.pick([lower.commits.at(-1), lower.testMerge])
    const sha = this.merged(start, head)
    const base = { ref: `topic-${lower.number}`, sha: lower.commits.at(-1) }
    const pull = { number: ++this.serial, head: { sha: head }, base }
    this.queueRun(
      { name: 'pull_request', sha, payload: { pull_request: pull } },
      { shownCommit: head, pull, built: sha, start, isStacked: true },
    )
  }

  /** Each entry is built on the one ahead of it, and all land in one push. */
  private landThroughQueue() {
    const entries = this.pulls.filter(({ base }) => base === 'main').slice(0, 3)
    let tip = this.tip('main')
    for (const { commits } of entries) {
      const start = tip
      tip = this.project.commit(this.project.mergedFiles(start, commits.at(-1)), start)
      const payload = { merge_group: { head_sha: tip, base_sha: start } }
      this.queueRun(
        { name: 'merge_group', sha: tip, payload },
        { shownCommit: tip, built: tip, start },
      )
    }
    this.pulls = this.pulls.filter((pull) => !entries.includes(pull))
    if (entries.length > 0) this.push('main', tip)
  }

  private updatePull(pull) {
    const head = pull.commits.at(-1)
    pull.commits.push(
      this.random() < 0.5 ? this.changed(head) : this.merged(head, this.tip(pull.base)),
    )
    this.queuePullRuns(pull)
  }

  private testMerge(pull) {
    const merge = this.merged(this.tip(pull.base), pull.commits.at(-1))
    this.project.refs.set(`refs/pull/${pull.number}/merge`, merge)
    return merge
  }

  private queuePullRuns(open) {
    const [shownCommit, start, sha] = [
      open.commits.at(-1),
      this.tip(open.base),
      this.testMerge(open),
    ]
    open.testMerge = sha
    const pull = {
      number: open.number,
      head: { sha: shownCommit },
      base: { ref: open.base, sha: this.earlier(start) },
    }
    const event = { name: 'pull_request', sha, payload: { pull_request: pull } }
    const workflow_run = {
      event: 'pull_request',
      head_sha: shownCommit,
      created_at: new Date(this.project.time * 1000).toISOString(),
    }
    const main = this.tip('main')
    const target = { ...event, name: 'pull_request_target', sha: main }
    this.pick([
      () =>
        this.queueRun(target, { shownCommit, pull, built: shownCommit, checkedOut: shownCommit }),
      () => this.queueRun(target, { shownCommit, pull, built: main, checkedOut: main }),
      () => this.queueRun(event, { shownCommit, pull, built: sha, start }),
      () => this.queueRun(event, { shownCommit, pull, built: sha, start, checkedOut: sha }),
      () =>
        this.queueRun(event, { shownCommit, pull, built: shownCommit, checkedOut: shownCommit }),
      () =>
        this.queueRun(
          { name: 'workflow_run', sha: main, payload: { workflow_run } },
          { shownCommit, pull, built: sha, start, checkedOut: main },
        ),
    ])()
  }

  private land(pull) {
    const { project } = this
    const [base, head] = [this.tip(pull.base), pull.commits.at(-1)]
    const way = this.pick(['merge', 'squash', 'rebase'])
    let tip =
      way === 'merge'
        ? this.merged(base, head)
        : way === 'rebase'
          ? base
          : project.commit(project.mergedFiles(base, head), base)
    const rewrites = pull.commits.map((from) => {
      if (way === 'rebase') tip = project.commit(project.mergedFiles(tip, from), tip)
      return { from, to: tip }
    })
    this.pulls = this.pulls.filter((other) => other !== pull)
    if (this.random() < 0.5) project.refs.delete(`refs/pull/${pull.number}/merge`)
    this.push(pull.base, tip)
    this.waiting.push(async () => {
      const request = {
        refs: [ref],
        rewrites,
        history: project.history,
        strategy: undefined,
        separator: DEFAULT_SEPARATOR,
      }
      this.seen.carried += (await carry(project, request)).result.carried.length
    })
  }

  private queueRun(event, job) {
    this.waiting.push(async () => {
      const doubt = this.causeOfDoubt(event, job)
      const { comparison, warnings, stored } = await this.runStep(event, job, 'track')
      const { rows, baseline, search } = comparison
      // A run on a head has no test merge to say where it starts.
      const start = job.start ?? search.wanted
      const isRight = start !== undefined && rows[0].baseline === this.truth(start)
      const mayBeWrong = baseline && this.assumedFiles.has(this.filesOf(baseline.object))
      if (baseline && !mayBeWrong) {
        expect(rows[0].baseline).toBe(this.truth(baseline.object))
        if (!isRight) expect(warnings).toMatch(/may be wrong/)
      }
      if (doubt === 'withBaseCheckedOut') {
        expect(warnings).toMatch(/is checked out/)
        this.assumedFiles.add(this.filesOf(job.shownCommit))
      } else if (doubt === undefined && start !== undefined && this.isMeasured(start, job)) {
        expect([warnings, isRight || mayBeWrong]).toEqual(['', true])
        this.seen.ordinary++
        this.seen.ordinaryThroughPull += Number(!this.measuredCommits.has(start))
        this.seen.ordinaryInStack += Number(job.isStacked ?? false)
      } else if (baseline && !isRight && doubt === undefined) {
        this.seen[event.name === 'merge_group' ? 'behindInQueue' : 'beforeItsBase']++
      }
      if (doubt) return void this.seen[doubt]++

      expect(stored).toBeDefined()
      if (job.pull) this.filesOfMeasuredPulls.add(this.filesOf(job.built))
      else this.measuredCommits.add(job.built)
      const { comparison: readBack } = await this.runStep(event, job, 'compare')
      if (!this.assumedFiles.has(this.filesOf(job.built)))
        expect(readBack.rows[0].value).toBe(this.truth(job.built))
    })
  }

  private causeOfDoubt({ name }, { shownCommit, built, pull }) {
    if (name === 'pull_request_target' && built !== shownCommit) return 'withBaseCheckedOut'
    const isReplaced =
      name === 'workflow_run' && this.project.refs.get(`refs/pull/${pull.number}/merge`) !== built
    return isReplaced ? 'withReplacedMerge' : undefined
  }

  /** A pull request's numbers cannot serve a run that has the same files, as they may be its own. */
  private isMeasured(start: string, { shownCommit, built }): boolean {
    const files = this.filesOf(start)
    const isByPull = this.filesOfMeasuredPulls.has(files) && files !== this.filesOf(built)
    return ![shownCommit, built].includes(start) && (this.measuredCommits.has(start) || isByPull)
  }

  /** `track` gets the number of what was built, and `compare` reads what is stored. */
  private async runStep(event, { shownCommit, built, pull, checkedOut }, verb) {
    const { project } = this
    const { history } = project
    const warnings = []
    const data = verb === 'track' ? [['n', `${this.truth(built)}`]] : []
    const result = await runMetrics(project, {
      verb,
      ref,
      sources: { folder: '.', files: [], sizes: [], messages: [], data, buildInfo: [] },
      checks: ['n rise <= 0'],
      walk: 100,
      revisions: { history },
      accept: () => undefined,
      findBuilds: () =>
        findBuilds({
          event: eventFrom(event),
          shownCommit,
          isNamed: false,
          pull: pull && pullRequestFrom(pull),
          checkedOut,
          tipOf: async (name) => project.refs.get(name),
          history,
        }),
      onCompared: (comparison) => void warnings.push(...warningsOf(comparison)),
      warn: (warning) => warnings.push(warning),
      notice: () => undefined,
    })
    return { ...result, warnings: warnings.join('\n') }
  }

  private async play() {
    if (this.waiting.length === 0) return
    const run = this.pick(this.waiting)
    if (this.random() < 0.8) this.waiting.splice(this.waiting.indexOf(run), 1)
    await run()
  }
}
