import { prepareOutputFile } from '../../../base/files.js'
import { report } from '../../../commands/report.js'
import { DEFAULT_REPORT_WALK } from '../../../notes/limits.js'
import { checkNotesPattern } from '../../../notes/ref-names.js'
import { counted } from '../../../render/counts.js'
import { formatFor } from '../../../render/history/formats.js'
import type { CommandContext } from '../../context.js'
import { repositoryUrl } from '../../repository-url.js'
import type { Arguments } from '../../syntax/arguments.js'
import { countOption } from '../../syntax/shared-options.js'
import { print } from '../../terminal.js'

export async function runReport(args: Arguments, context: CommandContext): Promise<void> {
  args.allowOperands(1)
  const output = args.text('output')
  if (!output) throw args.misuse('name the report with -o, such as -o history.html')
  const format = formatFor(output)
  const url = repositoryUrl(args, context)
  const write = prepareOutputFile('.', output)
  const refs = context.refs.map(checkNotesPattern)
  const [given] = args.operands
  const revisions = context.revisions()
  const commits = await (given?.includes('..')
    ? revisions.ranges.firstParentsIn(given)
    : revisions.history.firstParents(
        await context.commit(given),
        countOption(args, 'walk') ?? DEFAULT_REPORT_WALK,
      ))
  const history = await report(context.anyRefStore(), { refs, commits })
  await write(format(history, url))
  const hint =
    history.noteCount === 0
      ? ` There are none in ${refs.join(', ')}; --ref '*' takes every notes ref.`
      : ''
  print(
    `Reported ${counted(history.noteCount, 'note')} on ${counted(commits.length, 'commit')} in ${output}.${hint}`,
  )
}
