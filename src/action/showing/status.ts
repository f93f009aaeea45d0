import { runUrl } from '../../github/build-info.js'
import { messageOf } from '../../notes/errors.js'
import type { Oid } from '../../notes/objects.js'
import { shortNotesRef } from '../../notes/ref-names.js'
import type { Run } from '../run.js'

const MAX_DESCRIPTION = 140
const MAX_CONTEXT = 255

export interface StepStatus {
  ref: string
  hasFailed: boolean
  describe: (commit: Oid) => string
}

/** One for each ref and key. A refusal only warns. */
export async function setStatuses(
  commits: readonly Oid[],
  { ref, hasFailed, describe }: StepStatus,
  { inputs, env, api, log }: Run,
): Promise<void> {
  const context = `notes/${shortNotesRef(ref)}${inputs.key === undefined ? '' : ` (${inputs.key})`}`
  try {
    for (const sha of commits) {
      await api.setStatus({
        sha,
        state: hasFailed ? 'failure' : 'success',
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
