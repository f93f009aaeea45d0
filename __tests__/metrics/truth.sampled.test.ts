import { expect, test } from '@jest/globals'
import { carry } from '../../src/commands/carry.js'
import { compare } from '../../src/commands/metrics/compare.js'
import { show } from '../../src/commands/show.js'
import { track } from '../../src/commands/metrics/track.js'
import { findBuilds } from '../../src/commands/metrics/builds.js'
import { pullRequestFrom } from '../../src/github/pull-request.js'
import { eventFrom } from '../../src/github/read-event.js'
import { storedMetrics } from '../../src/metrics/metric.js'
import { DEFAULT_SEPARATOR } from '../../src/notes/text.js'
import { MemoryProject } from '../rig/memory-project.js'
import { range, sampled } from '../rig/setup.js'
import { seededRandom } from '../rig/virtual-time.js'

const ref = 'refs/notes/metrics'

/** Random work on a project. Runs wait, and are played in any order, again, or never. */
class Team {
  readonly project = new MemoryProject()
  readonly seen = { baselines: 0, wantedBaselines: 0, onTrees: 0, carried: 0 }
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
      () => this.dispatch(),
      ...range(9).map(() => play),
    ])()
  }

  /** It follows from the files alone. */
  truth(object: string): number {
    return Object.values(this.project.files.get(object)).reduce((sum, n) => sum + n ** 3, 0)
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
    const payload = { ref: `refs/heads/${branch}`, before, after }
    this.queueRun(
      { name: 'push', sha: after, payload },
      { subject: after, built: after, start: before },
    )
    // GitHub makes new test merges when it gets round to it.
    for (const pull of this.pulls) if (this.random() < 0.5) this.testMerge(pull)
  }

  private dispatch() {
    const [sha, built] = [this.tip('main'), this.tip('release')]
    this.queueRun(
      { name: 'workflow_dispatch', sha, payload: {} },
      { subject: sha, built, checkedOut: built },
    )
  }

  private openPull() {
    const base = this.branch()
    const isRelease = base === 'main' && this.random() < 0.25
    const head = isRelease ? this.tip('release') : this.changed(this.earlier(this.tip(base)))
    this.pulls.push({ number: ++this.serial, base, commits: [head] })
    this.queuePullRuns(this.pulls.at(-1))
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
    const [subject, start, sha] = [open.commits.at(-1), this.tip(open.base), this.testMerge(open)]
    const pull = {
      number: open.number,
      head: { sha: subject },
      base: { ref: open.base, sha: this.earlier(start) },
    }
    const event = { name: 'pull_request', sha, payload: { pull_request: pull } }
    const workflow_run = {
      event: 'pull_request',
      head_sha: subject,
      created_at: new Date(this.project.time * 1000).toISOString(),
    }
    const main = this.tip('main')
    this.pick([
      () => this.queueRun(event, { subject, pull, built: sha, start }),
      () => this.queueRun(event, { subject, pull, built: sha, start, checkedOut: sha }),
      () => this.queueRun(event, { subject, pull, built: subject, checkedOut: subject }),
      () =>
        this.queueRun(
          { name: 'workflow_run', sha: main, payload: { workflow_run } },
          { subject, pull, built: sha, checkedOut: main },
        ),
    ])()
  }

  private land(pull) {
    const { project } = this
    const [base, head] = [this.tip(pull.base), pull.commits.at(-1)]
    const way = this.pick(['merge', 'squash', 'rebase', 'queue'])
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
    if (way === 'queue') {
      const payload = { merge_group: { head_sha: tip, base_sha: base } }
      this.queueRun(
        { name: 'merge_group', sha: tip, payload },
        { subject: tip, built: tip, start: base },
      )
    }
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

  private queueRun(
    event,
    { subject, built, pull = undefined, checkedOut = undefined, start = undefined },
  ) {
    const { project, seen } = this
    const { history } = project
    this.waiting.push(async () => {
      const tipOf = async (name: string) => project.refs.get(name)
      const builds = await findBuilds({
        event: eventFrom(event),
        subject,
        isNamed: false,
        pull: pull && pullRequestFrom(pull),
        checkedOut,
        tipOf,
        history,
      })
      const content = Buffer.from(`{"n": ${this.truth(built)}}\n`)
      const request = { ref, builds, key: undefined, checks: [], walk: 100, history }
      const { rows, baseline, wanted } = await compare(project, {
        ...request,
        metrics: storedMetrics(content),
      })
      if (baseline) expect(rows[0].baseline).toBe(this.truth(baseline.object))
      if (start && baseline) expect(wanted).toBe(start)
      seen.baselines += Number(baseline !== undefined)
      seen.wantedBaselines += Number(baseline !== undefined && baseline.object === wanted)

      const [{ holder }] = builds
      if (event.name !== 'workflow_run') expect(holder).toBeDefined()
      if (holder === undefined) return
      await track(project, { ref, object: holder, content })
      seen.onTrees += Number(!project.parents.has(holder))
      expect((await compare(project, { ...request, metrics: undefined })).rows[0].value).toBe(
        this.truth(built),
      )
    })
  }

  private async play() {
    if (this.waiting.length === 0) return
    const run = this.pick(this.waiting)
    if (this.random() < 0.8) this.waiting.splice(this.waiting.indexOf(run), 1)
    await run()
  }
}

test('whatever is stored or compared with is true of its files, in random histories', async () => {
  const seen = []
  for (const seed of sampled({ quick: range(8), long: range(300).map((n) => n + 8) })) {
    const team = new Team(seed)
    for (let steps = 0; steps < 120; steps++) await team.step()
    const { notes } = await show(team.project, { ref, objects: [...team.project.files.keys()] })
    const stored = notes.map(({ object, content }) => [seed, object, JSON.parse(`${content}`).n])
    expect(stored).toEqual(notes.map(({ object }) => [seed, object, team.truth(object)]))
    seen.push(team.seen)
  }
  for (const kind of Object.keys(seen[0]))
    expect([kind, seen.some((one) => one[kind] > 2)]).toEqual([kind, true])
})
