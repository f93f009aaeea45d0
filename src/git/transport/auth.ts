import { NotesError } from '../../base/errors.js'

/**
 * Notes are searched for leaked tokens. A token shorter than this is not searched for, as it could
 * match an ordinary word.
 */
const SHORTEST_TOKEN = 8

/** Returns the credential for a basic Authorization header. */
export function basicCredential(token: string): string {
  return Buffer.from(`x-access-token:${token}`).toString('base64')
}

/**
 * Returns the forms in which these tokens can turn up in a log: plain, and inside any base64 text.
 */
export function tokenForms(tokens: readonly (string | undefined)[]): string[] {
  return [...new Set(tokens)].flatMap((token = '') => {
    if (token.length < SHORTEST_TOKEN) return []
    // Base64 encodes groups of three bytes, so inside a longer text a token can be encoded in three
    // ways, depending on where in a group it starts. The partial groups at its two ends are left
    // out, as their encoding depends on the text around the token.
    const encoded = [0, 1, 2].map((skip) => {
      const bytes = Buffer.from(token).subarray(skip)
      return bytes.subarray(0, bytes.length - (bytes.length % 3)).toString('base64')
    })
    return [token, basicCredential(token), ...encoded]
  })
}

/**
 * Throws if the text contains an access token. `forms` lists the token's plain and base64
 * spellings. The error message describes the text as `what`, and never quotes it.
 */
export function refuseTokens(text: Buffer, forms: readonly string[], what: string): void {
  if (forms.length === 0) return
  // Line breaks and zero bytes are dropped before the search. A token may be split across lines in
  // base64 or in a log, and UTF-16 has a zero byte beside each letter.
  const joined = Buffer.allocUnsafe(text.length)
  let length = 0
  for (const byte of text) if (byte !== 0 && byte !== 0x0a && byte !== 0x0d) joined[length++] = byte
  if (!forms.some((form) => joined.subarray(0, length).includes(form))) return
  throw new NotesError(
    'bad-input',
    `${what} holds the job's token, which a note would publish. Take it out; a traced log often has it.`,
  )
}
