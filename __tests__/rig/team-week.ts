import { seededRandom } from './virtual-time.js'

export const PEOPLE = ['ann', 'bo', 'cy']
export const SEPARATORS = ['', '', '---', '\n---\n', '~ next ~', false] as const
const SHARED_LINES = ['Result: failed', 'Result: passed', 'Looks good', 'LGTM']

/** A ref in somebody's clone, or on the remote. */
export interface Place {
  owner: string
  ref: string
}

/** What the week is played on: the engine in memory, or dist/ with real git. */
export interface Stage {
  objects: readonly string[]
  write(place: Place, verb: 'append' | 'add', object: string, text: string): Promise<unknown>
  remove(place: Place, object: string): Promise<unknown>
  exchange(place: Place, verb: 'fetch' | 'sync'): Promise<unknown>
  /** On the remote, into `commits`. */
  merge(from: string): Promise<unknown>
  note(place: Place, object: string): Promise<string | undefined>
}

interface Entry {
  object: string
  text: string
  /** A line that no other entry has. */
  mark: string | undefined
}

const MAIN = { owner: 'remote', ref: 'commits' }

/** Three people and CI work on notes at random, beside a plain record of who has seen what. */
export class TeamWeek {
  readonly log: string[] = []
  private readonly random: () => number
  private readonly seen = new Map<string, Set<Entry>>()
  private readonly entries: Entry[] = []
  private readonly removed = new Set<Entry>()

  constructor(
    seed: number,
    private readonly stage: Stage,
  ) {
    this.random = seededRandom(seed)
  }

  /** Ends with everything merged and synced. Returns what is wrong with the notes then. */
  async play(steps: number): Promise<string[]> {
    for (let step = 0; step < steps; step++) await this.step()
    for (const owner of PEOPLE) {
      await this.exchange({ owner, ref: `team/${owner}` }, 'sync')
      await this.merge(`team/${owner}`)
      await this.exchange({ owner, ref: 'commits' }, 'sync')
    }
    const faults: string[] = []
    for (const object of this.stage.objects)
      faults.push(...this.faultsOf(object, (await this.stage.note(MAIN, object)) ?? ''))
    return faults
  }

  private pick<Item>(items: readonly Item[]): Item {
    return items[Math.floor(this.random() * items.length)]
  }

  private seenAt({ owner, ref }: Place): Set<Entry> {
    const key = `${owner} ${ref}`
    if (!this.seen.has(key)) this.seen.set(key, new Set())
    return this.seen.get(key)
  }

  private learn(learner: Place, from: Place): void {
    for (const entry of this.seenAt(from)) this.seenAt(learner).add(entry)
  }

  private async step(): Promise<void> {
    const owner = this.pick(PEOPLE)
    const own = { owner, ref: this.pick(['commits', `team/${owner}`]) }
    const writer = this.random() < 0.25 ? MAIN : own
    const object = this.pick(this.stage.objects)
    const roll = this.random()
    if (roll < 0.35) await this.write(writer, 'append', object)
    else if (roll < 0.42) await this.write(writer, 'add', object)
    else if (roll < 0.49) await this.remove(writer, object)
    else if (roll < 0.6) await this.exchange(own, 'fetch')
    else if (roll < 0.87) await this.exchange(own, 'sync')
    else await this.merge(`team/${owner}`)
  }

  private newEntry(object: string): Entry {
    const lines = Array.from({ length: this.pick([1, 1, 2, 3]) }, () => this.pick(SHARED_LINES))
    const mark = this.random() < 0.8 ? `Job ${this.entries.length}` : undefined
    if (mark) lines.splice(Math.floor(this.random() * (lines.length + 1)), 0, mark)
    const text = lines.reduce((above, line) => above + this.pick(['\n', '\n\n']) + line)
    return { object, text: `${text}\n`, mark }
  }

  private async write(place: Place, verb: 'append' | 'add', object: string): Promise<void> {
    const entry = this.newEntry(object)
    if (verb === 'add') {
      // A replacement that starts with the whole old note cannot be told from an append.
      const old = await this.stage.note(place, object)
      if (old && entry.text.startsWith(old)) return
      this.markRemoved(place, object)
    }
    this.entries.push(entry)
    this.seenAt(place).add(entry)
    this.log.push(`${place.owner} ${place.ref}: ${verb} ${object} ${JSON.stringify(entry.text)}`)
    await this.stage.write(place, verb, object, entry.text)
  }

  private async remove(place: Place, object: string): Promise<void> {
    this.markRemoved(place, object)
    this.log.push(`${place.owner} ${place.ref}: remove ${object}`)
    await this.stage.remove(place, object)
  }

  private markRemoved(place: Place, object: string): void {
    for (const entry of this.seenAt(place)) if (entry.object === object) this.removed.add(entry)
  }

  private async exchange(place: Place, verb: 'fetch' | 'sync'): Promise<void> {
    const remote = { owner: 'remote', ref: place.ref }
    this.learn(place, remote)
    if (verb === 'sync') this.learn(remote, place)
    this.log.push(`${place.owner} ${place.ref}: ${verb}`)
    await this.stage.exchange(place, verb)
  }

  private async merge(ref: string): Promise<void> {
    this.learn(MAIN, { owner: 'remote', ref })
    this.log.push(`merge ${ref}`)
    await this.stage.merge(ref)
  }

  private faultsOf(object: string, note: string): string[] {
    const lines = note.split('\n')
    return this.entries
      .filter((entry) => entry.object === object)
      .flatMap((entry) => {
        const fault = (what: string) => [
          `${JSON.stringify(entry.text)} ${what} in ${JSON.stringify(note)}`,
        ]
        const marks = lines.filter((line) => line === entry.mark).length
        if (this.removed.has(entry)) return marks > 0 ? fault('is back') : []
        if (!`\n${note}`.includes(`\n${entry.text}`)) return fault('is not whole')
        return marks > 1 ? fault('is repeated') : []
      })
  }
}
