import type { Environment } from '../git/git.js'
import { refuseTokens, tokenForms } from '../git/transport/auth.js'

const TOKEN_INPUTS = ['INPUT_TOKEN', 'INPUT_GITHUB-TOKEN']

/**
 * Returns the strings that must be kept out of the log and the notes: the inputs `token` and
 * `github-token`, both as given and in encodings such as base64.
 */
export function secretsOf(env: Environment): string[] {
  return tokenForms(TOKEN_INPUTS.map((name) => env[name]?.trim()))
}

/**
 * Refuses an input that holds a token. Call this before any other check, whose error message might
 * quote a part of the token.
 */
export function refuseTokensInInputs(env: Environment): void {
  const secrets = secretsOf(env)
  for (const [name, value = ''] of Object.entries(env)) {
    if (!name.startsWith('INPUT_') || TOKEN_INPUTS.includes(name)) continue
    const input = name.slice('INPUT_'.length).toLowerCase()
    refuseTokens(Buffer.from(value), secrets, `The input "${input}"`)
  }
}
