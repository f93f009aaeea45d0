import { isOid, isZeroOid, type Oid } from '../notes/objects.js'

/**
 * Returns the id, or undefined for "no commit", which the server writes as zeros, as null, or not
 * at all.
 */
export function realId(id: string | null | undefined): Oid | undefined {
  return id && isOid(id) && !isZeroOid(id) ? id : undefined
}

/** Converts a server's timestamp to seconds since 1970, which is how git counts time. */
export function secondsOf(timestamp: string | null | undefined): number | undefined {
  return Date.parse(timestamp ?? '') / 1000 || undefined
}
