import { expect, test } from '@jest/globals'
import { parseChecks } from '../../src/metrics/checks.js'
import { Comparer } from '../../src/metrics/comparison.js'
import { fakeId } from '../rig/setup.js'

const metrics = (names: string) => new Map(names.split(' ').map((name) => [name, { digits: '1' }]))

test.each([
  ['one of its own family', 'bench.a', ['bench.a bench.b coverage.lines'], ['bench.b']],
  ["no other workflow's bare name, though a check matches it", 'bench.a', ['bench.a todos'], []],
  ['a checked bare name, beside others', 'warnings', ['warnings todos'], ['todos']],
  [
    'one that only an older commit had, unless a nearer one had its family',
    'bench.a size.a',
    ['size.a', 'bench.a bench.b size.a size.b'],
    ['bench.b'],
  ],
])('gone is %s', (_, measured, ancestors, gone) => {
  const comparer = new Comparer(metrics(measured), parseChecks(['* rise <= 5%']), undefined)
  ancestors.forEach((names, n) =>
    comparer.add({ object: fakeId(n), distance: n + 1 }, metrics(names)),
  )
  const { rows } = comparer.result()
  expect(rows.filter(({ status }) => status === 'gone').map(({ name }) => name)).toEqual(gone)
})
