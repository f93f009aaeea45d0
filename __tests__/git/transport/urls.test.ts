import { expect, test } from '@jest/globals'
import { webUrl } from '../../../src/git/transport/urls.js'

test.each([
  ['git@example.com:octo/app.git', 'https://example.com/octo/app'],
  ['ssh://git@example.com:2222/octo/app.git', 'https://example.com/octo/app'],
  ['https://me:secret@example.com:8443/octo/app.git/', 'https://example.com:8443/octo/app'],
  ['../my.project/app.git', undefined],
  ['javascript:alert(1)', undefined],
])('the remote %s is linked as %s', (remote, address) => {
  expect(webUrl(remote)).toBe(address)
})
