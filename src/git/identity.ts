import { hostname, userInfo } from 'node:os'
import { NotesError, quoted } from '../base/errors.js'
import {
  isValidPerson,
  parseSignature,
  type CommitFields,
  type Person,
  type Signature,
} from '../notes/commit-format.js'
import type { Git } from './git.js'

/** Returns the author and committer for a new commit, dated at the time of the call. */
export type Identity = () => Promise<Pick<CommitFields, 'author' | 'committer'>>

export function parsePerson(text: string): Person {
  const [, name = '', email = ''] = /^([^<>]*)<([^<>]*)>$/.exec(text.trim()) ?? []
  const person = { name: name.trim(), email: email.trim() }
  if (isValidPerson(person)) return person
  throw new NotesError('bad-input', `${quoted(text)} is not an author. Write "Name <email>".`)
}

function now(person: Person): Signature {
  return { ...person, time: Math.floor(Date.now() / 1000), zone: '+0000' }
}

export function fixedIdentity(author: Person, committer = author): Identity {
  return () => Promise.resolve({ author: now(author), committer: now(committer) })
}

/**
 * Uses the name, email and date that git itself would use. Where git has no identity, the login
 * name is used.
 */
export function configuredIdentity(git: Git): Identity {
  const ask = async (variable: string): Promise<Signature> => {
    const { code, stdout, stderr } = await git.with({ env: { LC_ALL: 'C' } }).run(['var', variable])
    if (code === 0) return parseSignature(stdout.toString())
    if (/^fatal: invalid date/m.test(stderr))
      throw new NotesError('bad-input', stderr.replace(/^fatal: /, '').trim())
    const name = loginName()
    return now({ name, email: `${name}@${hostname()}` })
  }
  return async () => {
    const [author, committer] = await Promise.all([
      ask('GIT_AUTHOR_IDENT'),
      ask('GIT_COMMITTER_IDENT'),
    ])
    return { author, committer }
  }
}

function loginName(): string {
  try {
    return userInfo().username
  } catch {
    // Containers often run under a user id that has no name.
    return 'gnotes'
  }
}
