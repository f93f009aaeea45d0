import { createHash } from 'node:crypto'
import type { Identity } from '../git/identity.js'
import type { Signer } from '../git/signing.js'
import { formatCommit, type Commit } from '../notes/commit-format.js'
import { kindInMessage, withKind } from '../notes/entries/write-kind.js'
import type { ObjectStore } from '../notes/objects.js'
import type { Draft } from './store.js'

/** How this run's notes commits are made. */
export interface Authoring {
  identity: Identity
  /** The user's commit message, which replaces git's wording. */
  message?: string | undefined
  sign?: Signer | undefined
}

/**
 * Ends the message of a remote write with the id of its change. Without the id, two jobs that write
 * the same text in the same second would make the same commit, and one would take the other's
 * commit for its own.
 */
export function withChangeId(message: string, id: string): string {
  const text = message.trim()
  // Git reads only the last paragraph as trailers.
  const gap = /\n\nNotes-Kind: \S+$/.test(text) ? '\n' : '\n\n'
  return `${text}${gap}Notes-Change-Id: ${id}\n`
}

/**
 * Returns the user's commit message if there is one, and otherwise ours. The user's gets a trailer
 * for the kind of write, which our own message tells by its wording.
 */
export function messageFor({ message }: Authoring, ours: string): string {
  const kind = kindInMessage(ours)
  return message === undefined || kind === 'unknown' ? (message ?? ours) : withKind(message, kind)
}

/**
 * Derives the id of a comment's change from the comment's URL, so that a re-run finds the change.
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
