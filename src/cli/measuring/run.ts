import { startingAt } from '../../commands/metrics/baseline.js'
import { compare } from '../../commands/metrics/compare.js'
import { prepareOutputFile } from '../../commands/files.js'
import { measure, type Measured } from '../../commands/metrics/measure.js'
import { track } from '../../commands/metrics/track.js'
import { buildInfo } from '../../github/build-info.js'
import { plainBuild } from '../../commands/metrics/builds.js'
import { parseChecks, type Check } from '../../metrics/checks.js'
import { comparisonJson, goneChecked } from '../../metrics/comparison.js'
import { doubtsAboutData } from '../../notes/doubtful-input.js'
import { parseFields } from '../../notes/fields.js'
import { DEFAULT_WALK } from '../../notes/limits.js'
import { comparisonText } from '../../render/comparison/text.js'
import { describeGone } from '../../render/comparison/verdict.js'
import type { CommandContext } from '../context.js'
import type { Arguments } from '../syntax/arguments.js'
import { countOption } from '../syntax/shared-options.js'
import { Exit, printAll, terminalWidth, warn } from '../terminal.js'
import { refuseToken } from '../tokens.js'
import { concludeChanges, warnIfUnpushed } from '../writing/remote-feedback.js'

export async function runMetrics(
  verb: 'track' | 'compare',
  args: Arguments,
  context: CommandContext,
): Promise<void> {
  args.allowOperands(1)
  const { ref } = context
  const [key, baseline, output] = ['key', 'baseline', 'output'].map(
    (name) => args.text(name) || undefined,
  )
  const walk = countOption(args, 'walk') ?? DEFAULT_WALK
  const checks = parseChecks(args.all('check'))
  const writeOutput = output === undefined ? undefined : prepareOutputFile('.', output)
  const measured = await measureOptions(args, key, checks)
  if (verb === 'track' && !measured)
    throw args.misuse('nothing to track; give -F, --size or --data')

  const store = await context.store(verb)
  const { history } = context.revisions()
  const object = await context.commit(args.operands[0])
  const plain = plainBuild(object, history)
  const build =
    baseline === undefined ? plain : startingAt(baseline, plain, context.revisions(), warn)
  const comparison = await compare(store, {
    ref,
    builds: [build],
    metrics: measured?.metrics,
    key,
    checks,
    walk,
    history,
  })
  const gone = goneChecked(comparison)
  if (gone.length > 0) warn(describeGone(gone))
  if (
    verb === 'track' &&
    args.operands.length === 0 &&
    (await context.repository?.hasChangedFiles())
  )
    warn(
      `the numbers go on ${object}, though files have changed since. Commit them, and track again.`,
    )
  const json = comparisonJson(comparison)
  await writeOutput?.([json])
  if (verb === 'track') await warnIfUnpushed(object, context)
  const stored =
    verb === 'track' && measured && (await track(store, { ref, object, content: measured.content }))
  printAll(
    args.flag('json')
      ? [json]
      : comparisonText(comparison, { showsAll: args.flag('verbose'), width: terminalWidth(), key }),
  )
  if (stored && !args.flag('json')) concludeChanges(stored.result, context)
  if (!comparison.passed) throw new Exit(1)
}

async function measureOptions(
  args: Arguments,
  key: string | undefined,
  checks: readonly Check[],
): Promise<Measured | undefined> {
  const files = args.all('file')
  for (const data of args.all('data')) doubtsAboutData(data, 'The value of --data').forEach(warn)
  const measured = await measure({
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
    key,
    checks,
    warn,
  })
  if (measured) refuseToken(measured.content, 'What is to be tracked')
  return measured
}
