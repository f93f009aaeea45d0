import { withoutCredentials } from '../../git/transport/wording.js'
import { doubtsAboutRef } from '../../notes/doubtful-input.js'
import type { Oid } from '../../notes/objects.js'
import { describeChanges, describeWhatHistoryKeeps } from '../../render/changes.js'
import type { RefOutcome } from '../../store/change-job.js'
import type { CommandContext } from '../context.js'
import { complain, print, warn } from '../terminal.js'

// A write under --remote prints these messages in addition to those of `git notes`.

/** Warns if the remote lacks the annotated object, as others cannot use its note yet. */
export async function warnIfUnpushed(object: Oid, context: CommandContext): Promise<void> {
  const { repository, options } = context
  if (context.isLocal || !repository) return
  const name = options.remote ?? ''
  const tracking = [
    'for-each-ref',
    '--count=1',
    `--contains=${object}`,
    '--',
    `refs/remotes/${name}/`,
  ]
  if ((await repository.git.run(tracking)).stdout.length > 0) return
  const remote = context.remoteStore()
  await remote.objectFormat()
  const { objects } = remote
  if ((await objects.offered([object])).size === 0 && (await objects.servesById()))
    warn(
      `${withoutCredentials(name)} does not have ${object} yet. Push it, or "prune" there would remove its note.`,
    )
}

/**
 * Prints the closing line of a write to a remote, but only on a terminal or in a dry run. A script
 * learns the outcome from the exit code.
 */
export function conclude(line: string, { isLocal, options }: CommandContext): void {
  if (isLocal) return
  const sentence = `${line.replace(/\.$/, '')} on ${withoutCredentials(options.remote ?? '')}.`
  if (options.dryRun) print(sentence)
  else if (process.stderr.isTTY) complain(sentence)
}

export function concludeChanges(outcomes: readonly RefOutcome[], context: CommandContext): void {
  const { isLocal, options } = context
  if (isLocal || outcomes.length === 0) return
  conclude(describeChanges(outcomes, options.dryRun), context)
  for (const doubt of doubtsAboutRef(options.ref ?? '')) warn(doubt)
  for (const line of describeWhatHistoryKeeps(outcomes)) complain(line)
}
