import { describe, expect, test } from '@jest/globals'
import { GitConfig } from '../../src/git/config.js'
import { Git } from '../../src/git/git.js'
import { refuseTokens, tokenForms } from '../../src/git/transport/auth.js'
import { routeTo } from '../../src/git/transport/route.js'
import { webUrl } from '../../src/git/transport/urls.js'
import { withoutCredentials } from '../../src/git/transport/wording.js'

// No test here starts git or sends a request.
const SERVER = 'http://127.0.0.1:1'
const ADDRESS = `${SERVER}/octo/app`
const TOKEN = 'ghs_0123456789abcdefghij'
const HEADER = `AUTHORIZATION: basic ${btoa(`x-access-token:${TOKEN}`)}`

/** The settings that git is given for the remote, as `key=value`. */
function settingsFor(token: string | undefined, own: string[][] = [], env = {}): string[] {
  const config = new GitConfig(own.map(([key, value]) => ({ scope: 'local', key, value })))
  const given = routeTo(new Git({ env }), { url: ADDRESS, name: undefined, token, config }).git.env
  return Array.from(
    { length: Number(given.GIT_CONFIG_COUNT) },
    (_, index) => `${given[`GIT_CONFIG_KEY_${index}`]}=${given[`GIT_CONFIG_VALUE_${index}`]}`,
  )
}

describe('the token', () => {
  test('is sent to its own repository alone, and follows no redirect', () => {
    const settings = settingsFor(TOKEN)
    expect(settings.filter((setting) => setting.includes(HEADER))).toEqual([
      `http.${ADDRESS}.extraheader=${HEADER}`,
      `http.${ADDRESS}.git.extraheader=${HEADER}`,
    ])
    expect(settings).toContain(`http.${ADDRESS}.followRedirects=false`)
    expect(settings).toContain(`http.${ADDRESS}.git.followRedirects=false`)
  })

  test('is the only credential, as no credential helper is asked', () => {
    const settings = settingsFor(TOKEN, [
      ['credential.helper', 'store'],
      ['http.extraheader', 'Authorization: basic other'],
    ])
    expect(settings.findLast((setting) => setting.startsWith('credential.'))).toBe(
      `credential.${SERVER}.helper=`,
    )
    expect(settings.join('\n')).not.toContain('basic other')
  })

  test.each([
    ['as it is', TOKEN],
    ['in base64', btoa(TOKEN)],
    ['in base64 after one letter', btoa(`a${TOKEN}!`)],
    ['in base64 after two letters', btoa(`ab${TOKEN}!`)],
    ['wrapped over lines', TOKEN.replace(/.{5}/g, '$&\r\n')],
    ['in UTF-16', Buffer.from(TOKEN, 'utf16le')],
  ])('is refused in a note %s', (_, text) => {
    expect(() => refuseTokens(Buffer.from(text), tokenForms([TOKEN]), 'The text')).toThrow(
      "The text holds the job's token",
    )
  })
})

test.each([
  'http://127.0.0.1:2/',
  'https://127.0.0.1:1/',
  'http://127.0.0.2:1/',
  `${SERVER}/octo/other`,
  `${SERVER}/octo/ap`,
])("the checkout's header for %s is not sent to another address", (other) => {
  const settings = settingsFor(undefined, [[`http.${other}.extraheader`, 'Authorization: secret']])
  expect(settings.join('\n')).not.toContain('secret')
})

test("a folder's name reaches the shell of a credential helper as one word", () => {
  const env = { GIT_DIR: "/a b/$(c)'d" }
  expect(settingsFor(undefined, [['credential.helper', 'store']], env)).toContain(
    "credential.helper=!GIT_DIR='/a b/$(c)'\\''d'; git credential-store",
  )
})

test('our own transfers run no hook, from a folder or from the settings', () => {
  const settings = settingsFor(undefined, [['hook.lint.event', 'pre-push']])
  expect(settings).toContain('hook.lint.enabled=false')
  expect(settings).toContainEqual(expect.stringMatching(/^core\.hooksPath=./))
})

test.each([TOKEN, `ann:${TOKEN}`, `ann@home:${TOKEN}`])(
  'an address is shown without the login %s',
  (login) => {
    const address = ADDRESS.replace('//', `//${login}@`)
    expect(withoutCredentials(`${address} and ${address}`)).toBe(`${ADDRESS} and ${ADDRESS}`)
    expect(webUrl(address)).toBe(ADDRESS)
  },
)
