import type { WorkflowEvent } from '../github/event.js'
import type { RemoteStore } from '../store/remote/remote-store.js'

/**
 * Without a checkout, `HEAD` is resolved on the remote, where it is the tip of the default branch.
 * People who come from a shell step expect the commit of their run, so warn if the two differ.
 */
export async function warnOfRemoteHead(
  project: RemoteStore,
  event: WorkflowEvent,
  warn: (message: string) => void,
): Promise<void> {
  const tip = (await project.list(['HEAD'])).get('HEAD')
  if (tip === undefined || event.sha === undefined || tip === event.sha) return
  warn(
    `This job has no checkout, so "HEAD" is the default branch's tip, ${tip}, and not this run's commit. ` +
      `For the run's commit, write \${{ github.sha }} or leave "object" out. For the branch, write its name.`,
  )
}
