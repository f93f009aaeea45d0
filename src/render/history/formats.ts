import { NotesError, quoted } from '../../base/errors.js'
import type { BranchHistory } from '../../commands/report.js'
import { historyCsv } from './csv.js'
import { historyJson } from './json.js'
import { historyPage } from './page.js'

type Format = (history: BranchHistory, repositoryUrl: string | undefined) => AsyncIterable<string>

const BY_ENDING = new Map<string, Format>([
  ['html', historyPage],
  ['htm', historyPage],
  ['csv', historyCsv],
  ['json', historyJson],
])

export function formatFor(path: string): Format {
  const format = BY_ENDING.get(/\.(\w+)$/.exec(path)?.[1]?.toLowerCase() ?? '')
  if (format) return format
  throw new NotesError(
    'bad-input',
    `The report ${quoted(path)} has no format. End its name in .html, .csv or .json.`,
  )
}
