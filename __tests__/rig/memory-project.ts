import { formatCommit } from '../../src/notes/commit-format.js'
import { History } from '../../src/notes/history.js'
import { hashObject } from '../../src/notes/objects.js'
import { refMatcher } from '../../src/notes/ref-names.js'
import { outcomeOfPlan } from '../../src/store/store.js'

type Files = Record<string, number>

/** A project and its notes in memory, for the commands to run on. A file is a number. */
export class MemoryProject {
  readonly refs = new Map<string, string>()
  time = 0
  /** How far the clock moves between two commits. */
  tick = () => 10
  private commitCount = 0
  private readonly stored = new Map<string, Buffer>()
  /** Of each commit and each tree. */
  readonly files = new Map<string, Files>()
  readonly parents = new Map<string, string[]>()
  readonly objects = {
    format: 'sha1' as const,
    read: async (ids) => ids.map((id) => this.stored.get(id)),
    write: (type, content) => {
      const id = hashObject('sha1', type, content)
      this.stored.set(id, content)
      return id
    },
  }
  readonly history = new History(this.objects)

  async list(patterns: readonly string[]) {
    return new Map([...this.refs].filter(([ref]) => refMatcher(patterns)(ref)))
  }

  async update(job) {
    const tips = await this.list(job.refs)
    const commit = async (tree, parents, message) => this.writeCommit(tree, parents, message)
    const plan = await job.plan({ objects: this.objects, history: this.history, tips, commit })
    for (const [ref, tip] of plan.updates) this.refs.set(ref, tip)
    return { ...outcomeOfPlan(tips, plan), attempts: 1 }
  }

  commit(files: Files, ...parents: string[]): string {
    const tree = hashObject(
      'sha1',
      'tree',
      Buffer.from(JSON.stringify(Object.entries(files).sort())),
    )
    const id = this.writeCommit(tree, parents, 'Work\n')
    this.files.set(tree, files).set(id, files)
    this.parents.set(id, parents)
    return id
  }

  /** Of a file that both have, the later version wins. */
  mergedFiles(...commits: string[]): Files {
    const entries = commits.flatMap((id) => Object.entries(this.files.get(id)))
    return Object.fromEntries(entries.sort((a, b) => a[1] - b[1]))
  }

  writeCommit(tree: string, parents: string[], message: string): string {
    const author = {
      name: 'Test',
      email: `test${this.commitCount++}@example.com`,
      time: (this.time += this.tick()),
      zone: '+0000',
    }
    return this.objects.write(
      'commit',
      formatCommit({ tree, parents, author, committer: author, message }),
    )
  }
}
