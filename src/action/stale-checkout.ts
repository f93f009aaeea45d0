// A self-hosted runner keeps its workspace, so a job that checks nothing out can find the outdated
// checkout of an earlier job.

import { hasCode, quoted } from '../base/errors.js'
import type { Repository } from '../git/repository.js'
import type { WorkflowEvent } from '../github/event.js'
import type { History } from '../notes/history.js'
import type { Oid } from '../notes/objects.js'
import type { RemoteStore } from '../store/remote/remote-store.js'
import { refCandidates } from '../store/revisions/syntax.js'

const REMEDY = 'Run actions/checkout in this job, or give a full id, as in "object".'

interface Sources {
  checkout: Repository
  event: WorkflowEvent
  project: RemoteStore
  history: History
  warn: (message: string) => void
}

/** Finds the names, such as `main`, that the checkout has at an outdated commit. */
export class StaleNames {
  private readonly checked = new Set<string>()
  private readonly replacements = new Map<string, Oid>()

  constructor(private readonly sources: Sources) {}

  /**
   * Warns of each name, such as `main`, that points to an outdated commit in the checkout. If an
   * earlier job has certainly left the checkout, the result maps the name to this run's commit.
   */
  async check(names: readonly string[]): Promise<ReadonlyMap<string, Oid>> {
    const { checkout, event } = this.sources
    const unchecked = [...new Set(names)].filter((name) => !this.checked.has(name))
    if (unchecked.length === 0 || event.sha === undefined) return this.replacements
    for (const name of unchecked) this.checked.add(name)

    const ofRun = [event.sha, event.commit ?? event.sha].map((id) => `${id}^{commit}`)
    const [head, sha, commit, ...ids] = await checkout.resolve(['HEAD', ...ofRun, ...unchecked])
    if (head === event.sha) return this.replacements
    const knowsThisRun = (sha ?? commit) !== undefined
    const others = new Map<string, Oid>()
    for (const [index, name] of unchecked.entries()) {
      const local = ids[index]
      if (local === undefined) continue
      if (await this.isBranchOfRun(name))
        await this.compareWithRun({ name, local, current: event.sha }, knowsThisRun)
      else if (!knowsThisRun && name !== 'HEAD') others.set(name, local)
    }
    await this.compareWithRemote(others)
    return this.replacements
  }

  private async isBranchOfRun(name: string): Promise<boolean> {
    const { checkout, event } = this.sources
    if (event.branchOfRun === undefined) return false
    const branch = `refs/heads/${event.branchOfRun}`
    if (name !== 'HEAD') return refCandidates(name).includes(branch)
    const { stdout } = await checkout.git.run(['symbolic-ref', '--quiet', 'HEAD'])
    return stdout.toString().trim() === branch
  }

  private async compareWithRun(
    { name, local, current }: { name: string; local: Oid; current: Oid },
    knowsThisRun: boolean,
  ): Promise<void> {
    const { history, warn } = this.sources
    const shared = await history.mergeBase(local, current)
    const isBehind = shared === local
    // The checkout is not outdated if this job has committed on top of the commit that triggered
    // the workflow, or has amended that commit.
    if (shared === current || (knowsThisRun && !isBehind)) return
    const fact = `The checkout has ${quoted(name)} at ${local}, and this run is for ${current}.`
    // An earlier job must have left this checkout: it is behind the commit that triggered the
    // workflow, and does not even have that commit. So use the triggering commit instead.
    if (isBehind && !knowsThisRun) {
      this.replacements.set(name, current)
      warn(
        `${fact} The checkout is left from an earlier job, so the run's commit is used. ${REMEDY}`,
      )
    } else {
      warn(`${fact} The checkout's is used, though it may be left from an earlier job. ${REMEDY}`)
    }
  }

  private async compareWithRemote(locals: ReadonlyMap<string, Oid>): Promise<void> {
    const { project, history, warn } = this.sources
    if (locals.size === 0) return
    const refs = await project
      .list([...locals.keys()].flatMap(refCandidates))
      .catch((error: unknown) => {
        if (!hasCode(error, 'unreadable')) throw error
        return undefined
      })
    for (const [name, local] of locals) {
      const ref = refCandidates(name).find((candidate) => refs?.has(candidate)) ?? ''
      const remote = refs?.get(ref)
      if (remote === undefined || remote === local) continue
      if (ref.startsWith('refs/heads/') && (await history.contains(local, remote))) continue
      warn(
        `The checkout has ${quoted(name)} at ${local}, and the remote at ${remote}. ` +
          `The checkout's is used, though it may be left from an earlier job. ${REMEDY}`,
      )
    }
  }
}
