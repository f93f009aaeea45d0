import { afterEach, describe, expect, jest, test } from '@jest/globals'
import { Log } from '../../src/action/log.js'
import { refuseTokensInInputs, secretsOf } from '../../src/action/tokens.js'

const TOKEN = 'ghs_0123456789abcdefghij'
const OTHER_TOKEN = 'ghp_jihgfedcba9876543210'
const ENV = { INPUT_TOKEN: ` ${TOKEN}\n`, 'INPUT_GITHUB-TOKEN': OTHER_TOKEN }

afterEach(() => {
  jest.restoreAllMocks()
  process.exitCode = undefined
})

function printed(level: string, message: string): string {
  const write = jest.spyOn(process.stdout, 'write').mockReturnValue(true)
  new Log(secretsOf(ENV))[level](message)
  const text = write.mock.calls.map(([chunk]) => chunk).join('')
  write.mockRestore()
  return text.trimEnd()
}

describe('a plain line', () => {
  test.each([
    '::error::one',
    '  ::add-mask::one',
    'first\n::error::two',
    'first\r::error::two',
    '##[error]one',
    'mid ##[error]one',
    'first\n##[group]two',
  ])('%j is printed while the runner reads no commands', (message) => {
    const [, resume] = /^::stop-commands::(\S{32,})\n/.exec(printed('info', message)) ?? []
    expect(resume).toBeDefined()
    const again = printed('info', message)
    expect(again.replace(/[\da-f-]{36}/g, 'KEY')).toBe(`::stop-commands::KEY\n${message}\n::KEY::`)
    // A note could hold a key that is used twice, and so turn commands on again.
    expect(again).not.toContain(resume)
  })

  test('without a command is printed as it is', () => {
    expect(printed('info', 'Build #7: [ok]')).toBe('Build #7: [ok]')
  })
})

test.each([
  ['notice', 'notice'],
  ['warn', 'warning'],
  ['fail', 'error'],
])('the text given to %s starts no second command', (level, command) => {
  expect(printed(level, '##[error]a ##[group]b\n::error::c\r::error::d')).toBe(
    `::${command}::## [error]a ## [group]b%0A::error::c%0D::error::d`,
  )
})

test.each(['info', 'notice', 'warn', 'fail'])('%s shows neither of the tokens', (level) => {
  for (const lead of ['', '::error::']) {
    const message = `${lead}${TOKEN} ${TOKEN} ${OTHER_TOKEN} ${btoa(`x-access-token:${TOKEN}`)}`
    expect(printed(level, message)).toMatch(/\*\*\* \*\*\* \*\*\* \*\*\*$/m)
  }
})

test.each([TOKEN, OTHER_TOKEN])('only the inputs for tokens may hold %s', (token) => {
  expect(() => refuseTokensInInputs({ ...ENV, GITHUB_TOKEN: token })).not.toThrow()
  expect(() => refuseTokensInInputs({ ...ENV, INPUT_KEY: `a ${token}` })).toThrow(
    `The input "key" holds the job's token`,
  )
})
