import type { Git } from '../git.js'

/** The value of the Authorization header, which has to be masked as well as the token. */
export function basicCredential(token: string): string {
  return Buffer.from(`x-access-token:${token}`).toString('base64')
}

/** A git that sends this token, and nothing else, to this repository, and to nowhere else. */
export function withToken(git: Git, url: string, token: string): Git {
  // The whole URL is the most specific key, so its empty value clears every inherited header.
  const key = `http.${url}`
  return git.with({
    env: { GIT_ASKPASS: '', SSH_ASKPASS: undefined },
    config: [
      [`${key}.extraheader`, ''],
      [`${key}.extraheader`, `AUTHORIZATION: basic ${basicCredential(token)}`],
      // Git would send the header on to the host that a redirect names.
      [`${key}.followRedirects`, 'false'],
      ['credential.helper', ''],
    ],
  })
}
