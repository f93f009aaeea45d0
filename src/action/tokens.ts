import type { Environment } from '../git/git.js'
import { refuseTokens, tokenForms } from '../git/transport/auth.js'

const TOKEN_INPUTS = ['INPUT_TOKEN', 'INPUT_GITHUB-TOKEN']

/** The job's tokens, in every form that must reach neither the log nor a note. */
export function secretsOf(env: Environment): string[] {
  return tokenForms(TOKEN_INPUTS.map((name) => env[name]?.trim()))
}

/** It comes before any other check, whose message might quote a part of the token. */
export function refuseTokensInInputs(env: Environment): void {
  const secrets = secretsOf(env)
  for (const [name, value = ''] of Object.entries(env)) {
    if (!name.startsWith('INPUT_') || TOKEN_INPUTS.includes(name)) continue
    const input = name.slice('INPUT_'.length).toLowerCase()
    refuseTokens(Buffer.from(value), secrets, `The input "${input}"`)
  }
}
