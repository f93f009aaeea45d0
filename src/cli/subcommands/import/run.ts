import { toUtf8 } from '../../../base/encoding.js'
import { importMetrics } from '../../../commands/metrics/import.js'
import {
  goFunctionsWithoutPackage,
  metricsByCommit,
  parseBenchmarkHistory,
  type Bench,
} from '../../../metrics/formats/benchmarks/benchmark-history.js'
import { idLength, isOid, type Oid } from '../../../notes/objects.js'
import { textOf } from '../../../notes/text.js'
import { counted } from '../../../render/counts.js'
import { absentFrom } from '../../../store/remote/absence.js'
import type { CommandContext } from '../../context.js'
import type { Arguments } from '../../syntax/arguments.js'
import { fatal, printAll, readFileOrDie, readStdin, warn } from '../../terminal.js'
import { goPackages } from './go-packages.js'

/**
 * The size limit for the file of benchmark results to import. GitHub refuses to store a larger
 * file, so a file that comes from a branch on GitHub always fits.
 */
const MAX_HISTORY_BYTES = 100 * 1024 * 1024

export async function runImport(args: Arguments, context: CommandContext): Promise<void> {
  const [path] = args.operands
  if (path === undefined) throw args.misuse('name the data.js to import')
  args.allowOperands(1)
  const name = path === '-' ? 'The standard input' : `The file "${path}"`
  const checkSize = (bytes: number): void => {
    if (bytes > MAX_HISTORY_BYTES)
      throw fatal(`${name} is larger than 100 MiB, which is the most that import reads. Split it.`)
  }
  const bytes =
    path === '-' ? await readStdin(checkSize) : readFileOrDie({ file: path, path }, checkSize)
  const text = textOf(toUtf8(bytes, { name }))
  if (text === undefined) throw fatal(`${name} is not UTF-8 text. Save it as UTF-8.`)
  const { benches, unusable } = parseBenchmarkHistory(text, name)
  const all = metricsByCommit(benches, await packagesFor(benches, args.text('go-package'), context))

  const store = await context.store('import')
  const present = await existing([...all.keys()], context)
  const { dryRun } = context.options
  const metrics = new Map([...all].filter(([id]) => present.has(id)))
  const { values, commits, kept, notJson } = (
    await importMetrics(store, { ref: context.ref, metrics, dryRun })
  ).result
  const lacking = all.size - metrics.size
  const lines = [
    `${dryRun ? 'Would import' : 'Imported'} ${counted(values, 'value')} on ${counted(commits, 'commit')} into ${context.ref}.`,
    kept > 0 && `Kept ${counted(kept, 'value')} that the notes had already.`,
    lacking > 0 && `Skipped ${counted(lacking, 'commit')} that the repository lacks.`,
    notJson.length > 0 &&
      `Skipped ${counted(notJson.length, 'commit')} whose note is not a JSON object, such as ${notJson[0] ?? ''}.`,
    unusable > 0 && `Skipped ${counted(unusable, 'result')} without a name or a number.`,
  ]
  printAll(lines.filter((line) => line !== false))
  if (lacking > 0 && context.isLocal && (await context.local().repository.isShallow()))
    warn('this clone is shallow; run "git fetch --unshallow" and import again')
}

async function packagesFor(
  benches: readonly Bench[],
  given: string | undefined,
  { git, repository }: CommandContext,
): Promise<Map<string, string>> {
  const functions = goFunctionsWithoutPackage(benches)
  if (given !== undefined || functions.length === 0)
    return new Map(functions.map((name) => [name, given ?? '']))
  const packages = repository ? await goPackages(git) : new Map<string, string>()
  const unknown = functions.filter((name) => !packages.has(name))
  if (unknown.length > 0)
    warn(
      `no Go package is known for ${counted(unknown.length, 'benchmark')}, such as ${unknown[0] ?? ''}; for "track" to continue them, give --go-package`,
    )
  return packages
}

async function existing(given: readonly string[], context: CommandContext): Promise<Set<Oid>> {
  if (context.isLocal) return context.local().repository.objects.existing(given.filter(isOid))
  const remote = context.remoteStore()
  const length = idLength(await remote.objectFormat())
  const ids = given.filter((id) => isOid(id) && id.length === length)
  const { missing, undecided } = await absentFrom([remote], ids)
  const absent = new Set([...missing, ...undecided])
  return new Set(ids.filter((id) => !absent.has(id)))
}
