import { refuseTokens, tokenForms } from '../git/transport/auth.js'

/** Returns the CI job's token in each form in which it could leak into a note. */
export function jobSecrets(): string[] {
  const { GITHUB_TOKEN, GH_TOKEN, CI_JOB_TOKEN } = process.env
  return tokenForms([GITHUB_TOKEN, GH_TOKEN, CI_JOB_TOKEN])
}

export function refuseToken(text: Buffer, what: string): void {
  refuseTokens(text, jobSecrets(), what)
}
