import { goneChecked, type Comparison, type Row } from '../../metrics/comparison.js'
import { quoted } from '../../notes/errors.js'
import { grouped } from '../counts.js'
import { doubtAboutBaseline } from './baseline.js'
import { PLAIN } from './verdict.js'

const NAMED_IN_WARNING = 3

/** Every reason why a comparison's verdict may not be the right one. */
export function warningsOf(comparison: Comparison): string[] {
  return [
    describeGone(goneChecked(comparison)),
    doubtAboutBaseline(comparison, PLAIN.commit),
  ].filter((warning) => warning !== undefined)
}

function describeGone(gone: readonly Row[]): string | undefined {
  if (gone.length === 0) return undefined
  const names = gone
    .slice(0, NAMED_IN_WARNING)
    .map(({ name }) => quoted(name))
    .join(', ')
  const more =
    gone.length > NAMED_IN_WARNING ? ` and ${grouped(gone.length - NAMED_IN_WARNING)} more` : ''
  return `Not checked, as this run lacks what the baseline has: ${names}${more}. Check that the tool ran to its end.`
}
