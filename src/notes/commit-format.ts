import { NotesError } from '../base/errors.js'
import type { Oid } from './objects.js'

export interface Person {
  name: string
  email: string
}

export interface Signature extends Person {
  /** The time in seconds since the epoch. */
  time: number
  /** The offset from UTC, such as `+0100`. */
  zone: string
}

export interface CommitFields {
  tree: Oid
  parents: readonly Oid[]
  author: Signature
  committer: Signature
  message: string
}

export interface Commit extends CommitFields {
  id: Oid
}

export function isValidPerson({ name, email }: Person): boolean {
  return name.trim() !== '' && !/[<>\n\r\0]/.test(name + email)
}

export function parseSignature(text: string): Signature {
  const open = text.indexOf('<')
  const close = text.lastIndexOf('>')
  const [time, zone = '+0000'] = text
    .slice(close + 1)
    .trim()
    .split(' ')
  const name = text.slice(0, Math.max(open, 0)).trim()
  return { name, email: text.slice(open + 1, close), time: Number(time) || 0, zone }
}

export function formatSignature({ name, email, time, zone }: Signature): string {
  return `${name} <${email}> ${time} ${zone}`
}

export function parseCommit(id: Oid, content: Buffer): Commit {
  const text = content.toString()
  const blank = text.indexOf('\n\n')
  const headers = (blank < 0 ? text : text.slice(0, blank)).split('\n')
  const values = (key: string): string[] =>
    headers.filter((line) => line.startsWith(`${key} `)).map((line) => line.slice(key.length + 1))
  const [tree] = values('tree')
  if (tree === undefined) {
    throw new NotesError('corrupt', `Commit ${id} has no tree. Check it with "git fsck".`)
  }
  return {
    id,
    tree,
    parents: values('parent'),
    author: parseSignature(values('author')[0] ?? ''),
    committer: parseSignature(values('committer')[0] ?? ''),
    message: blank < 0 ? '' : text.slice(blank + 2),
  }
}

export function formatCommit({ tree, parents, author, committer, message }: CommitFields): Buffer {
  const headers = [
    `tree ${tree}`,
    ...parents.map((parent) => `parent ${parent}`),
    `author ${formatSignature(author)}`,
    `committer ${formatSignature(committer)}`,
  ]
  return Buffer.from(`${headers.join('\n')}\n\n${message}`)
}

export function subjectOf({ message }: { message: string }): string {
  const [firstParagraph = ''] = message.trim().split(/\r?\n\r?\n/, 1)
  return firstParagraph.replace(/\r?\n/g, ' ')
}

/** Returns a date whose UTC fields show the local time of the author or committer. */
export function wallClock({ time, zone }: Signature): Date {
  const minutes = Math.trunc(Number(zone) / 100) * 60 + (Number(zone) % 100)
  return new Date((time + minutes * 60) * 1000)
}
