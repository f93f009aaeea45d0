import { messageOf } from '../../base/errors.js'
import type { CommitStatus } from '../../github/api.js'
import { runUrl } from '../../github/build-info.js'
import { setUnlessOvertaken } from '../../github/newest-status.js'
import type { Oid } from '../../notes/objects.js'
import { shortNotesRef } from '../../notes/ref-names.js'
import type { Run } from '../run.js'

const MAX_DESCRIPTION = 140
const MAX_CONTEXT = 255

interface StepStatus {
  ref: string
  state: CommitStatus['state']
  describe: (commit: Oid) => string
}

/**
 * Sets a status on each commit, and only warns if that fails. The status is named
 * `notes/<ref> (<key>)`. The fixed prefix keeps a step that merely writes a note from imitating a
 * `notes-gate/...` status, which reports that the `checks` of a `show` step have passed.
 */
export async function setStatuses(
  commits: readonly Oid[],
  { ref, state, describe }: StepStatus,
  run: Run,
): Promise<void> {
  const { inputs, api, log, deadline } = run
  const context = `notes/${shortNotesRef(ref)}${inputs.key === undefined ? '' : ` (${inputs.key})`}`
  const asOf = deadline.now()
  try {
    for (const sha of commits)
      await setUnlessOvertaken(
        api,
        statusOfRun({ sha, state, context, description: describe(sha) }, run),
        asOf,
      )
  } catch (error) {
    log.warn(`No status was set. ${messageOf(error)}`)
  }
}

/** Returns the status with a link to this run, and with its texts cut to what GitHub accepts. */
export function statusOfRun(status: Omit<CommitStatus, 'target_url'>, { env }: Run): CommitStatus {
  return {
    ...status,
    context: statusLine(status.context, MAX_CONTEXT),
    description: statusLine(status.description, MAX_DESCRIPTION),
    target_url: runUrl(env) ?? null,
  }
}

/**
 * Makes a text fit in a status. GitHub refuses one that is too long, or has a character of four
 * bytes, such as an emoji.
 */
function statusLine(text: string, most: number): string {
  const line = text
    .replace(/[\u{10000}-\u{10ffff}]/gu, '\uFFFD')
    .replace(/[\s\p{Cc}\p{Cs}\p{Cf}]+/gu, ' ')
    .trim()
  return line.length > most ? `${line.slice(0, most - 1)}…` : line
}
