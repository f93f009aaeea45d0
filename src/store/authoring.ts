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
  /** Stands in for git's wording. */
  message?: string | undefined
  sign?: Signer | undefined
}

/**
 * A remote write ends its message with its id. Without it, two jobs that write the same text in the
 * same second would make the same commit, and one would take the other's for its own.
 */
export function withChangeId(message: string, id: string): string {
  const text = message.trim()
  // Git reads only the last paragraph as trailers.
  const gap = /\n\nNotes-Kind: \S+$/.test(text) ? '\n' : '\n\n'
  return `${text}${gap}Notes-Change-Id: ${id}\n`
}

/** The user's message if there is one, which then has to tell the kind of write as ours would. */
export function messageFor({ message }: Authoring, ours: string): string {
  const kind = kindInMessage(ours)
  return message === undefined || kind === 'unknown' ? (message ?? ours) : withKind(message, kind)
}

/** A comment's change is known by its address, so that a re-run finds it. */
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
