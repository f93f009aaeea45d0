import type { Change } from '../../notes/changes.js'
import { isValidPerson, type Commit } from '../../notes/commit-format.js'
import { isOid, type Oid } from '../../notes/objects.js'
import { STRATEGIES, type JoinRule } from '../../notes/strategies.js'

/**
 * The version of the JSON that describes a queued change (see docs/reference/formats.md). Every
 * version that was ever released must stay readable.
 */
const VERSION = 1
const SUBJECT = 'Parked notes change'
const MAX_CHANGES = 1000
const MAX_CONTENT_BYTES = 256 * 1024

export interface QueuedChange {
  id: string
  ref: string
  /**
   * A commit of the notes ref that is known not to contain this change. To see whether the change
   * was already applied, only the later commits need to be searched.
   */
  base: Oid | undefined
  message: string
  changes: readonly Change[]
}

/**
 * Tells whether changes may be queued for another writer to apply. Large ones may not. Nor may one
 * that can fail, such as removing a note without `ignoreMissing`, because the process that asked
 * for the change has to report the failure.
 */
export function isQueueable(changes: readonly Change[]): boolean {
  const dependsOnCheck = (change: Change): boolean =>
    (change.kind !== 'remove' && change.strategy === 'manual') ||
    (change.kind !== 'write' && !change.ignoreMissing)
  const bytes = changes.reduce(
    (sum, change) => sum + (change.kind === 'write' ? change.content.length : 0),
    0,
  )
  return (
    changes.length <= MAX_CHANGES && bytes <= MAX_CONTENT_BYTES && !changes.some(dependsOnCheck)
  )
}

/** Encodes a change as a commit message with a JSON body. The queue stores changes in this form. */
export function formatQueuedChange({ id, ref, base, message, changes }: QueuedChange): string {
  const encoded = changes.map((change) => {
    const { kind, object } = change
    if (kind === 'remove') return { kind, object }
    const rule = { strategy: change.strategy, separator: change.separator.toString('base64') }
    return kind === 'copy'
      ? { kind, object, ...rule, from: change.from }
      : {
          kind,
          object,
          ...rule,
          content: change.content.toString('base64'),
          allowEmpty: change.allowEmpty,
        }
  })
  const body = { version: VERSION, id, ref, base: base ?? null, message, changes: encoded }
  return `${SUBJECT}\n\n${JSON.stringify(body)}\n`
}

/** Reads a queued change. Anyone who may push can queue anything, so every field is checked. */
export function parseQueuedChange(
  commit: Commit,
  ref: string,
): QueuedChange | 'unknown-version' | 'broken' {
  const oid = (value: unknown): Oid =>
    text(value, (id) => isOid(id) && id.length === commit.id.length)
  try {
    const body = record(JSON.parse(commit.message.slice(commit.message.indexOf('\n\n'))))
    if (typeof body.version === 'number' && body.version > VERSION) return 'unknown-version'
    insist(body.version === VERSION && body.ref === ref && Array.isArray(body.changes))
    for (const who of [commit.author, commit.committer]) {
      insist(isValidPerson(who) && /^\d{1,11} [+-]\d{4}$/.test(`${who.time} ${who.zone}`))
    }
    const changes = (body.changes as unknown[]).map((change) => parseChange(record(change), oid))
    insist(isQueueable(changes))
    return {
      id: text(body.id, (id) => /^[0-9a-f]{16,64}$/.test(id)),
      ref,
      base: body.base === null ? undefined : oid(body.base),
      message: text(body.message, (message) => message.trim() !== '' && !message.includes('\0')),
      changes,
    }
  } catch {
    return 'broken'
  }
}

function parseChange(fields: Record<string, unknown>, oid: (value: unknown) => Oid): Change {
  const { kind, allowEmpty } = fields
  const object = oid(fields.object)
  if (kind === 'remove') return { kind, object, ignoreMissing: true }
  const strategy = STRATEGIES.find((name) => name === fields.strategy)
  insist(strategy !== undefined)
  const rule: JoinRule = { object, strategy, separator: bytes(fields.separator) }
  if (kind === 'copy') return { kind, ...rule, from: oid(fields.from), ignoreMissing: true }
  insist(kind === 'write' && typeof allowEmpty === 'boolean')
  return { kind, ...rule, content: bytes(fields.content), allowEmpty }
}

function insist(condition: boolean): asserts condition {
  if (!condition) throw new Error('not a queued change')
}

function record(value: unknown): Record<string, unknown> {
  insist(typeof value === 'object' && value !== null)
  return value as Record<string, unknown>
}

function text(value: unknown, isValid: (text: string) => boolean): string {
  insist(typeof value === 'string' && isValid(value))
  return value
}

function bytes(value: unknown): Buffer {
  const isBase64 = (encoded: string): boolean =>
    Buffer.from(encoded, 'base64').toString('base64') === encoded
  return Buffer.from(text(value, isBase64), 'base64')
}
