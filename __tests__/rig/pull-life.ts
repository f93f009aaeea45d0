import { commentEvent, signed } from './comments.js'
import { PullBranch, type MergeMethod } from './pull-branch.js'
import { world } from './setup.js'
import { seededRandom } from './virtual-time.js'

const METHODS: MergeMethod[] = ['squash', 'rebase', 'merge']

interface Entry {
  id: number
  login: string
  /** As it is stored, with its credit. */
  text: string
  /** The commit that its writer saw or named. */
  meant: string
  /** The commits whose note has it. */
  on: Set<string>
  fate: 'stands' | 'removed' | 'undone'
  /** The entries that its `--replace` took out. */
  replaced: Entry[]
}

/** A run that an event has started. It may be played late, again, or never. */
interface Job {
  name: string
  play: () => Promise<unknown>
  isOptional?: boolean
}

/** Two people and an author work on a pull request at random, beside a plain record of their entries. */
export class PullLife {
  readonly log: string[] = []
  readonly entries: Entry[] = []
  readonly gates: { isOpen: boolean; isSignedOff: boolean }[] = []
  readonly branch: PullBranch
  private readonly random: () => number
  private readonly waiting: Job[] = []
  private readonly played: Job[] = []
  /** Who has written or removed something, in the order of the runs. */
  private readonly deeds: { login: string; entry?: Entry }[] = []
  private lastId = 0
  /** The server's clock, in seconds. It is ahead of the runs', so that only the numbers of comments order them. */
  private time = Math.floor(Date.now() / 1000) + 3600

  constructor(
    private readonly seed: number,
    private readonly run: (
      inputs: object,
      options?: object,
    ) => Promise<{ outputs: Record<string, string> }>,
  ) {
    this.random = seededRandom(seed)
    this.branch = new PullBranch(run)
    this.recordPush(undefined)
  }

  get standing(): Entry[] {
    return this.entries.filter(({ fate }) => fate === 'stands').sort((a, b) => a.id - b.id)
  }

  async work(steps: number): Promise<void> {
    for (let step = 0; step < steps; step++) {
      const roll = this.random()
      if (roll < 0.55) this.comment()
      else if (roll < 0.7) this.push()
      else if (roll < 0.9) this.forcePush(this.pick(['amend', 'squashLocally', 'rebase'] as const))
      else if (this.played.length > 0) this.waiting.push(this.pick(this.played))
      while (this.waiting.length > 0 && this.random() < 0.65) await this.playOne()
    }
    while (this.waiting.length > 0) await this.playOne()
  }

  /** Returns the commits that main has gained, once `carry` has run and some runs have been repeated. */
  async land(): Promise<{ method: MergeMethod; landed: string[] }> {
    const method = METHODS[this.seed % METHODS.length]
    const landed = this.branch.merge(method)
    this.note(`${method}: ${landed.join(' ')}`)
    await (this.random() < 0.7 ? this.branch.carry() : this.branch.catchUp())
    const pushRuns = this.played.filter(({ isOptional }) => isOptional)
    if (pushRuns.length > 0) await this.pick(pushRuns).play()
    await this.branch.catchUp()
    return { method, landed }
  }

  async show(): Promise<string> {
    await this.run({ command: 'bot' }, commentEvent('/note --show', { id: ++this.lastId }))
    return world.github.comments.find(({ body }) => body.includes('git-notes-action:show')).body
  }

  /** Alice is the author, so the gate goes by Bob's newest answer for this very commit. */
  async askGate(object: string): Promise<void> {
    const inputs = {
      checks: 'QA == passed',
      where: 'Noted-by != @alice',
      'on-failed-check': 'warn',
    }
    const { outputs } = await this.run({ command: 'show', object, ...inputs })
    const answers = this.entries
      .filter(
        ({ login, meant, on, text }) =>
          login === 'bob' && meant === object && on.has(object) && text.includes('QA:'),
      )
      .sort((a, b) => a.id - b.id)
    const isSignedOff = answers.at(-1)?.text.includes('QA: passed') ?? false
    this.gates.push({ isOpen: outputs.passed === 'true', isSignedOff })
    this.note(`gate on ${object}: ${outputs.passed}`)
  }

  private note(line: string): void {
    this.log.push(line.replace(/\b([0-9a-f]{7})[0-9a-f]{33}\b/g, '$1'))
  }

  private pick<Item>(items: readonly Item[]): Item {
    return items[Math.floor(this.random() * items.length)]
  }

  private async playOne(): Promise<void> {
    const [job] = this.waiting.splice(Math.floor(this.random() * this.waiting.length), 1)
    this.note(`run ${job.name}`)
    await job.play()
    this.played.push(job)
    if (this.random() < 0.5) await this.askGate(this.branch.head)
  }

  private recordPush(before: string | undefined): void {
    world.github.pushes.push({ pull: 7, before, after: this.branch.head, time: (this.time += 10) })
  }

  private push(): void {
    const before = this.branch.head
    this.note(`push ${this.branch.push()}`)
    this.recordPush(before)
  }

  private forcePush(how: 'amend' | 'squashLocally' | 'rebase'): void {
    const { branch } = this
    const [before, olds] = [branch.head, branch.commits]
    const after = branch[how]()
    this.recordPush(before)
    const counterparts =
      how === 'squashLocally' ? [] : olds.map((old, index) => [old, branch.commits[index]])
    this.note(`${how} ${branch.commits.join(' ')}`)
    // A fork's run has a read-only token, which is as good as none.
    if (this.random() < 0.4) return
    const play = async () => {
      await branch.carryAfterPush(before, after)
      for (const [old, counterpart] of counterparts)
        for (const { on } of this.standing) if (on.has(old)) on.add(counterpart)
    }
    this.waiting.push({ name: `carry ${before} to ${after}`, play, isOptional: true })
  }

  private comment(): void {
    const [id, login] = [++this.lastId, this.pick(['alice', 'bob'])]
    const verb = this.pick(['', '', '', '', '--replace', '--remove', '--undo'])
    const holders = this.standing.flatMap(({ on }) => [...on])
    const isNamed = verb !== '--undo' && holders.length > 0 && this.random() < 0.4
    const commit = isNamed ? this.pick(holders) : this.branch.head
    const text = this.pick([
      `Entry ${id}.`,
      `Looks good\n\nEntry ${id}.\n\nQA: passed`,
      `Entry ${id}.\nQA: passed`,
      `QA: failed\nEntry ${id}.`,
      `Entry ${id}.\nLooks good`,
    ])
    const created_at = new Date((this.time += 10) * 1000).toISOString()
    const hasText = verb === '' || verb === '--replace'
    const words = ['/note', verb, isNamed ? `--commit ${commit}` : '', hasText ? text : '']
    const options = commentEvent(words.filter(Boolean).join(' '), {
      id,
      login,
      created_at,
      updated_at: created_at,
    })
    let isApplied = false
    const play = async () => {
      await this.run({ command: 'bot' }, options)
      if (isApplied) return
      const entry = {
        id,
        login,
        text: signed(text, id, login),
        meant: commit,
        on: new Set([commit]),
        fate: 'stands' as const,
        replaced: [],
      }
      isApplied = verb === '--undo' ? this.undo(id, login) : this.write(verb, commit, entry)
    }
    this.waiting.push({ name: `${id} ${login} ${verb} ${commit}`, play })
  }

  /** Returns whether the notes have changed. */
  private write(verb: string, commit: string, entry: Entry): boolean {
    const taken =
      verb === '' ? [] : this.entries.filter(({ id, on }) => id < entry.id && on.has(commit))
    entry.replaced = taken
    for (const one of taken) {
      one.on.delete(commit)
      if (one.fate === 'stands') one.fate = 'removed'
    }
    if (verb === '--remove') {
      if (taken.length > 0) this.deeds.push({ login: entry.login })
      return taken.length > 0
    }
    this.entries.push(entry)
    this.deeds.push({ login: entry.login, entry })
    return true
  }

  private undo(id: number, login: string): boolean {
    const own = this.entries.filter(
      (one) => one.login === login && one.id < id && one.fate !== 'undone',
    )
    const last = own.sort((a, b) => a.id - b.id).at(-1)
    const since = this.deeds.slice(this.deeds.findIndex(({ entry }) => entry === last))
    if (last?.fate !== 'stands' || since.some((deed) => deed.login === login && !deed.entry))
      return false
    for (const one of last.replaced) {
      one.fate = 'stands'
      for (const commit of last.on) one.on.add(commit)
    }
    last.on.clear()
    last.fate = 'undone'
    return true
  }
}
