import { refuseTokens, tokenForms } from '../git/transport/auth.js'

/** In a CI job, these variables hold its token. */
export function jobSecrets(): string[] {
  const { GITHUB_TOKEN, GH_TOKEN, CI_JOB_TOKEN } = process.env
  return tokenForms([GITHUB_TOKEN, GH_TOKEN, CI_JOB_TOKEN])
}

export function refuseToken(text: Buffer, what: string): void {
  refuseTokens(text, jobSecrets(), what)
}
