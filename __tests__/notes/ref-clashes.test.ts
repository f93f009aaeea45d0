import { expect, test } from '@jest/globals'
import { findClashes } from '../../src/notes/ref-clashes.js'

test.each([
  ['ci ci/x other', false, 'ci ci/x'],
  ['ci CI ci-x', false, ''],
  ['ci CI ci-x', true, 'ci CI'],
  ['CI/Windows ci/linux ci/mac other', true, 'CI/Windows ci/linux ci/mac'],
  ['ci/Linux ci/linux ci/mac', true, 'ci/Linux ci/linux'],
  ['CI ci/x', true, 'CI ci/x'],
  ['ci/a ci/b ci/a', true, ''],
])(
  'among the refs %s (ignoring case: %s), these cannot be stored together: %s',
  (names, ignoreCase, clashing) => {
    expect([...findClashes(names.split(' '), { ignoreCase }).keys()].join(' ')).toBe(clashing)
  },
)
