import { expect, test } from '@jest/globals'
import { parseChecks } from '../../src/metrics/checks.js'
import { Comparer } from '../../src/metrics/comparison.js'
import { fakeId } from '../rig/setup.js'

const metrics = (names: string) => new Map(names.split(' ').map((name) => [name, { digits: '1' }]))

test.each([
  [
    'is gone if the run measured others of its family',
    'bench.a',
    ['bench.a bench.b coverage.lines'],
    ['bench.b'],
  ],
  [
    "is not gone if it may be another workflow's, though a check matches it",
    'bench.a',
    ['bench.a todos'],
    [],
  ],
  [
    'without a dot is gone if it is checked and the run has other such names',
    'warnings',
    ['warnings todos'],
    ['todos'],
  ],
  [
    'of an older commit is gone unless a nearer commit had its family',
    'bench.a size.a',
    ['size.a', 'bench.a bench.b size.a size.b'],
    ['bench.b'],
  ],
])('a missing metric %s', (_, measured, ancestors, gone) => {
  const comparer = new Comparer(metrics(measured), parseChecks(['* rise <= 5%']), undefined)
  ancestors.forEach((names, n) =>
    comparer.add({ object: fakeId(n), distance: n + 1 }, metrics(names)),
  )
  const { rows } = comparer.result()
  expect(rows.filter(({ status }) => status === 'gone').map(({ name }) => name)).toEqual(gone)
})
