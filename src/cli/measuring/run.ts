import { prepareOutputFile } from '../../base/files.js'
import { plainBuild } from '../../commands/metrics/builds.js'
import { runMetrics, type MetricsRequest } from '../../commands/metrics/run.js'
import { buildInfo } from '../../github/build-info.js'
import { comparisonJson } from '../../metrics/comparison.js'
import { doubtsAboutData } from '../../notes/doubtful-input.js'
import { parseFields } from '../../notes/fields.js'
import { DEFAULT_WALK } from '../../notes/limits.js'
import type { Oid } from '../../notes/objects.js'
import { comparisonText } from '../../render/comparison/text.js'
import { warningsOf } from '../../render/comparison/warnings.js'
import type { CommandContext } from '../context.js'
import type { Arguments } from '../syntax/arguments.js'
import { countOption } from '../syntax/shared-options.js'
import { Exit, printAll, terminalWidth, warn } from '../terminal.js'
import { refuseToken } from '../tokens.js'
import { concludeChanges, warnIfUnpushed } from '../writing/remote-feedback.js'

export async function runTrackOrCompare(
  verb: 'track' | 'compare',
  args: Arguments,
  context: CommandContext,
): Promise<void> {
  args.allowOperands(1)
  const [key, baseline, output] = ['key', 'baseline', 'output'].map(
    (name) => args.text(name) || undefined,
  )
  const writeOutput = output === undefined ? undefined : prepareOutputFile('.', output)
  const { comparison, stored, denial } = await runMetrics(await context.store(verb), {
    verb,
    ref: context.ref,
    sources: sourcesIn(args),
    key,
    checks: args.all('check'),
    walk: countOption(args, 'walk') ?? DEFAULT_WALK,
    baseline,
    revisions: context.revisions(),
    accept(measured) {
      if (measured) refuseToken(measured.content, 'What is to be tracked')
      else if (verb === 'track') throw args.misuse('nothing to track; give -F, --size or --data')
    },
    async findBuilds() {
      const object = await context.commit(args.operands[0])
      if (verb === 'track') await warnOfTarget(object, args, context)
      return [plainBuild(object, context.revisions().history)]
    },
    async onCompared(judged) {
      warningsOf(judged).forEach(warn)
      await writeOutput?.([comparisonJson(judged)])
    },
    warn,
    notice: warn,
  })
  printAll(
    args.flag('json')
      ? [comparisonJson(comparison)]
      : comparisonText(comparison, { showsAll: args.flag('verbose'), width: terminalWidth(), key }),
  )
  if (denial) throw denial
  if (stored && !args.flag('json')) concludeChanges(stored.result, context)
  if (!comparison.passed) throw new Exit(1)
}

async function warnOfTarget(object: Oid, args: Arguments, context: CommandContext): Promise<void> {
  if (args.operands.length === 0 && (await context.repository?.hasChangedFiles()))
    warn(
      `the numbers go on ${object}, though files have changed since. Commit them, and track again.`,
    )
  await warnIfUnpushed(object, context)
}

function sourcesIn(args: Arguments): MetricsRequest['sources'] {
  const files = args.all('file')
  for (const data of args.all('data')) doubtsAboutData(data, 'The value of --data').forEach(warn)
  return {
    folder: process.cwd(),
    files: files.filter((path) => path !== '-'),
    piped: files.includes('-')
      ? { name: 'The standard input', open: () => process.stdin }
      : undefined,
    allowsPipes: true,
    encoding: args.text('encoding') || 'utf-8',
    sizes: args.all('size'),
    messages: args
      .all('message')
      .map((text) => ({ name: 'The text of -m', content: Buffer.from(text) })),
    data: args.all('data').flatMap((text) => parseFields(text, 'The value of --data')),
    buildInfo: args.flag('build-info') ? buildInfo(process.env, { asJson: true }) : [],
  }
}
