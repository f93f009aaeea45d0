import { prepareOutputFile } from '../../../commands/files.js'
import { report } from '../../../commands/report.js'
import { remoteNames, remoteUrls, webUrl } from '../../../git/transport/urls.js'
import { DEFAULT_REPORT_WALK } from '../../../notes/limits.js'
import { checkNotesPattern } from '../../../notes/ref-names.js'
import { counted } from '../../../render/counts.js'
import { formatFor } from '../../../render/history/formats.js'
import type { CommandContext } from '../../context.js'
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
    ? revisions.firstParentsIn(given)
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

function repositoryUrl(args: Arguments, { config, options }: CommandContext): string | undefined {
  const given = args.text('url')
  const url = given === undefined ? undefined : webUrl(given)
  if (given !== undefined && url === undefined)
    throw args.misuse(`--url takes the repository's web address, not '${given}'`)
  const names = remoteNames(config)
  const remote = options.remote ?? (names.includes('origin') ? 'origin' : names[0])
  if (url !== undefined || remote === undefined) return url
  // A rewrite may lead to a mirror, or be what spells out a short name.
  const typed = config.get(`remote.${remote}.url`) ?? remote
  return webUrl(typed) ?? webUrl(remoteUrls(config, remote).fetch)
}
