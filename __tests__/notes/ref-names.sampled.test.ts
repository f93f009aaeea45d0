import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { spawnSync } from 'node:child_process'
import { expandNotesRef, isValidRefName, refMatcher } from '../../src/notes/ref-names.js'
import { sampled } from '../rig/sets.js'

test('accepts the ref names that git accepts', () => {
  const name = fc
    .array(fc.constantFrom(...'aaaé./-@{ ~*\\', '.lock'), { maxLength: 5 })
    .map((parts) => `refs/notes/${parts.join('')}`)
  fc.assert(
    fc.property(name, (ref) => {
      expect(isValidRefName(ref)).toBe(spawnSync('git', ['check-ref-format', ref]).status === 0)
    }),
    sampled({ quick: { seed: 1, numRuns: 15 }, long: { seed: 15, numRuns: 200 } }),
  )
})

test.each(['ci', 'notes/ci', 'refs/notes/ci'])('%s means refs/notes/ci', (name) => {
  expect(expandNotesRef(name)).toBe('refs/notes/ci')
})

test.each([
  ['team/*', 'team/a/b', true],
  ['ci', 'ci/x', false],
  ['v1.0+', 'v1x0', false],
  ['c?-[a-c]', 'ci-b', true],
  ['[!a]', 'a', false],
])('whether the glob %s matches the ref %s is %s', (glob, ref, expected) => {
  expect(refMatcher([glob])(ref)).toBe(expected)
})
