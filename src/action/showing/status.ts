import { messageOf } from '../../base/errors.js'
import type { CommitStatus } from '../../github/api.js'
import { runUrl } from '../../github/build-info.js'
import { setUnlessOvertaken } from '../../github/newest-status.js'
import type { Oid } from '../../notes/objects.js'
import { shortNotesRef } from '../../notes/ref-names.js'
import type { Run } from '../run.js'

const MAX_DESCRIPTION = 140
const MAX_CONTEXT = 255

export interface StepStatus {
  ref: string
  state: CommitStatus['state']
  describe: (commit: Oid) => string
}

/** One for each ref and key, always below `notes/`, so that no write can pass for a gate. A refusal only warns. */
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

/** Links to this run, and has texts that GitHub takes. */
export function statusOfRun(status: Omit<CommitStatus, 'target_url'>, { env }: Run): CommitStatus {
  return {
    ...status,
    context: statusLine(status.context, MAX_CONTEXT),
    description: statusLine(status.description, MAX_DESCRIPTION),
    target_url: runUrl(env) ?? null,
  }
}

/** GitHub refuses a longer text, and any character of four bytes. */
function statusLine(text: string, most: number): string {
  const line = text
    .replace(/[\u{10000}-\u{10ffff}]/gu, '\uFFFD')
    .replace(/[\s\p{Cc}\p{Cs}\p{Cf}]+/gu, ' ')
    .trim()
  return line.length > most ? `${line.slice(0, most - 1)}…` : line
}
