import { sync } from '../../../commands/sync.js'
import { privateRefs } from '../../../git/notes-settings.js'
import { isUnderDryRun } from '../../../git/outer-push.js'
import { withoutCredentials } from '../../../git/transport/wording.js'
import { hasCode, messageOf } from '../../../notes/errors.js'
import { ALL_NOTES_REFS, NOTES_PREFIX } from '../../../notes/ref-names.js'
import { DEFAULT_SEPARATOR } from '../../../notes/text.js'
import { describeTransfers } from '../../../render/transfers.js'
import type { CommandContext } from '../../context.js'
import { complain, readStdinLines, warn } from '../../terminal.js'
import { jobSecrets } from '../../tokens.js'

/** Syncs all notes while git waits to push. Whatever happens, git is to go on. */
export async function runPrePush(given: string, context: CommandContext): Promise<void> {
  const updates = process.stdin.isTTY ? [] : await readStdinLines()
  // Git has read the remote's refs already, and would find that we had moved them.
  const pushesNotes = updates.some((line) => line.split(' ').at(-2)?.startsWith(NOTES_PREFIX))
  if (pushesNotes || isUnderDryRun()) return
  const remote = withoutCredentials(given)
  try {
    const { result } = await sync(context.local(), context.remote(given), {
      refs: [ALL_NOTES_REFS],
      except: privateRefs(context.config),
      secrets: jobSecrets(),
      strategy: undefined,
      separator: DEFAULT_SEPARATOR,
      dryRun: false,
    })
    for (const line of describeTransfers(result, { dryRun: false, remote }))
      complain(`gnotes: ${line}`)
  } catch (error) {
    if (hasCode(error, 'interrupted')) throw error
    const [cause] = messageOf(error).split(/[.:]?\n|\. /, 1)
    warn(`notes were not synced: ${cause ?? ''}. Run "gnotes sync --all ${remote}".`)
  }
}
