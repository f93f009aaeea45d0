import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { entriesAdded } from '../../../src/notes/entries/comment-entries.js'
import { takeBack } from '../../../src/notes/entries/take-back.js'
import { writeOnto } from '../../../src/notes/strategies.js'
import { EMPTY, separatorBytes } from '../../../src/notes/text.js'
import { range } from '../../rig/setup.js'

test.each(['union', 'combine', 'cat_sort_uniq', 'json'])(
  'under %s, undoing writes leaves the note as if they had never been made',
  (strategy) => {
    const entry = (n: number) =>
      Buffer.from(
        strategy === 'json'
          ? `{"all": {"key ${n}": ${n}}}`
          : `Text ${n}\n\nMore ${n}\n\nNoted-by: @ann url${n}\n`,
      )
    const holds = (undone: number[], given: string | false) => {
      const separator = separatorBytes(given)
      const written = (entries: number[]) =>
        entries.reduce(
          (old, n) => writeOnto(old, entry(n), { object: 'a', strategy, separator }),
          undefined,
        ) ?? EMPTY
      const wroteAt = (n: number) => {
        const edit = { before: written(range(n)), after: written(range(n + 1)) }
        return { edit, texts: entriesAdded(edit, separator).map(({ text }) => text) }
      }
      const result = undone.reduce(
        (note, n) => takeBack(note, wroteAt(n), separator),
        written(range(5)),
      )
      expect(`${result}`).toBe(`${written(range(5).filter((n) => !undone.includes(n)))}`)
    }
    fc.assert(
      fc.property(fc.shuffledSubarray(range(5)), fc.constantFrom('', '---', false), holds),
      { seed: 21, numRuns: 200 },
    )
  },
)
