import type { CommitStatus } from '../../github/api.js'
import { runUrl } from '../../github/build-info.js'
import { messageOf } from '../../notes/errors.js'
import type { Oid } from '../../notes/objects.js'
import { shortNotesRef } from '../../notes/ref-names.js'
import type { Run } from '../run.js'

const MAX_DESCRIPTION = 140
const MAX_CONTEXT = 255

export interface StepStatus {
  ref: string
  state: CommitStatus['state']
  /** Stands in for the context that all writes to this ref and key share. */
  context?: string
  describe: (commit: Oid) => string
}

/** One for each ref and key, always below `notes/`, so that no write can pass for a gate. A refusal only warns. */
export async function setStatuses(
  commits: readonly Oid[],
  { ref, state, context: ownContext, describe }: StepStatus,
  { inputs, env, api, log }: Run,
): Promise<void> {
  const context =
    ownContext ?? `notes/${shortNotesRef(ref)}${inputs.key === undefined ? '' : ` (${inputs.key})`}`
  try {
    for (const sha of commits) {
      await api.setStatus({
        sha,
        state,
        context: statusLine(context, MAX_CONTEXT),
        description: statusLine(describe(sha), MAX_DESCRIPTION),
        target_url: runUrl(env) ?? null,
      })
    }
  } catch (error) {
    log.warn(`No status was set. ${messageOf(error)}`)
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
