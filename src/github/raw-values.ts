import { isOid, isZeroOid, type Oid } from '../notes/objects.js'

/** The server writes "no commit" as zeros, as null, or not at all. */
export function realId(id: string | null | undefined): Oid | undefined {
  return id && isOid(id) && !isZeroOid(id) ? id : undefined
}

/** One of the server's timestamps, in the seconds that git counts. */
export function secondsOf(timestamp: string | null | undefined): number | undefined {
  return Date.parse(timestamp ?? '') / 1000 || undefined
}
