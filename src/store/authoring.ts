import { createHash } from 'node:crypto'
import type { Identity } from '../git/identity.js'
import type { Signer } from '../git/signing.js'
import { formatCommit, type Commit } from '../notes/commit-format.js'
import { kindInMessage, withKind } from '../notes/entries/write-kind.js'
import type { ObjectStore } from '../notes/objects.js'
import type { Draft } from './store.js'

/** The author, message and signature to use for new commits on a notes ref. */
export interface Authoring {
  identity: Identity
  /**
   * The user's commit message. It replaces the default, such as "Notes added by 'git notes add'".
   */
  message?: string | undefined
  sign?: Signer | undefined
}

/**
 * Adds a `Notes-Change-Id` trailer, which identifies one write to a remote. Without it, two CI jobs
 * that write the same note in the same second would make identical commits, and each job would
 * believe that the one commit on the remote is its own.
 */
export function withChangeId(message: string, id: string): string {
  const text = message.trim()
  // If the message ends in a `Notes-Kind` trailer, add no blank line after it. Git takes only the
  // last paragraph for trailers, so both trailers must be in that paragraph.
  const gap = /\n\nNotes-Kind: \S+$/.test(text) ? '\n' : '\n\n'
  return `${text}${gap}Notes-Change-Id: ${id}\n`
}

/**
 * Returns the user's commit message, or the default, `ours`, if there is none. A default message
 * says whether the note was appended to, for example. To keep that fact, the user's message gets a
 * trailer such as `Notes-Kind: append` where needed.
 */
export function messageFor({ message }: Authoring, ours: string): string {
  const kind = kindInMessage(ours)
  return message === undefined || kind === 'unknown' ? (message ?? ours) : withKind(message, kind)
}

/**
 * Returns the `Notes-Change-Id` for the write that a GitHub comment asks for. The id is a hash of
 * the comment's URL, so a re-run of the workflow can see that the write was already made.
 */
export function changeIdFor(url: string): string {
  return createHash('sha256').update(url).digest('hex').slice(0, 32)
}

export function changeIdOf({ message }: Commit): string | undefined {
  return /\nNotes-Change-Id: ([0-9a-f]+)\n$/.exec(message)?.[1]
}

export function commitMaker(
  objects: ObjectStore,
  authoring: Authoring,
  id?: string,
): Draft['commit'] {
  return async (tree, parents, subject) => {
    const text = messageFor(authoring, subject)
    const message = id === undefined ? text : withChangeId(text, id)
    const fields = { tree, parents, message, ...(await authoring.identity()) }
    return authoring.sign?.(fields) ?? objects.write('commit', formatCommit(fields))
  }
}
