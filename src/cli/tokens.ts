import { refuseTokens, tokenForms } from '../git/transport/auth.js'

/**
 * Returns the CI job's tokens, plain and base64-encoded, so that a note holding one can be refused.
 */
export function jobSecrets(): string[] {
  const { GITHUB_TOKEN, GH_TOKEN, CI_JOB_TOKEN } = process.env
  return tokenForms([GITHUB_TOKEN, GH_TOKEN, CI_JOB_TOKEN])
}

export function refuseToken(text: Buffer, what: string): void {
  refuseTokens(text, jobSecrets(), what)
}
