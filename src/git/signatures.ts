import { readAll, type Oid } from '../notes/objects.js'
import { asLines } from './git.js'
import type { Repository } from './repository.js'

/** The verdict for each letter that git's `%G?` format prints. */
const VERDICTS = {
  G: 'good',
  U: 'untrusted',
  B: 'bad',
  X: 'expired',
  Y: 'expired',
  R: 'revoked',
  E: 'unchecked',
} as const

export interface SignatureCheck {
  verdict: (typeof VERDICTS)[keyof typeof VERDICTS] | 'unsigned'
  /** The owner of the signing key, who need not be the commit's author. */
  signer: string | undefined
}

/**
 * Asks git to check the signatures of these commits against the keys that it is configured to
 * trust.
 */
export async function checkSignatures(
  commits: readonly Oid[],
  { git, objects }: Repository,
): Promise<Map<Oid, SignatureCheck>> {
  const contentOf = await readAll(objects, commits, { type: 'commit', generations: 1 })
  const signed = commits.filter((id) =>
    /^gpgsig/m.test(contentOf(id).toString('latin1').split('\n\n', 1).join('')),
  )
  const isSigned = new Set(signed)
  // Each commit with a signature counts as `unchecked` until git gives a verdict. Git may give
  // none: without gpg or a list of allowed SSH keys, it reports "no signature" or fails.
  const checks = new Map(
    commits.map((id): [Oid, SignatureCheck] => [
      id,
      { verdict: isSigned.has(id) ? 'unchecked' : 'unsigned', signer: undefined },
    ]),
  )
  if (signed.length === 0) return checks
  const { stdout } = await git.run(
    ['log', '--no-walk', '--stdin', '--no-show-signature', '--format=%H %G? %GS'],
    asLines(signed),
  )
  for (const [, id = '', letter, signer] of stdout.toString().matchAll(/^(\w+) ([GUBXYRE]) (.*)/gm))
    checks.set(id, {
      verdict: VERDICTS[letter as keyof typeof VERDICTS],
      signer: signer || undefined,
    })
  return checks
}
