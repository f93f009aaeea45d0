import { compactJson, type Json, type JsonObject } from './json-format.js'

export const CONFLICT = Symbol('conflict')

/** Stands for a key or a note that does not exist. */
type Absent = undefined

/** Objects merge key by key at every depth; any other value is replaced. */
export function overlayJson(old: Json | Absent, added: Json): Json {
  if (!(old instanceof Map) || !(added instanceof Map)) return added
  const merged: JsonObject = new Map(old)
  for (const [key, value] of added) merged.set(key, overlayJson(old.get(key), value))
  return merged
}

/**
 * Merges two values by key against their base. A key that the sides changed in different ways is a
 * conflict, and deleting a key counts as changing it.
 */
export function mergeJson(
  base: Json | Absent,
  ours: Json | Absent,
  theirs: Json | Absent,
): Json | Absent | typeof CONFLICT {
  if (ours instanceof Map && theirs instanceof Map) {
    const merged: JsonObject = new Map()
    for (const key of new Set([...ours.keys(), ...theirs.keys()])) {
      const baseValue = base instanceof Map ? base.get(key) : undefined
      const value = mergeJson(baseValue, ours.get(key), theirs.get(key))
      if (value === CONFLICT) return CONFLICT
      if (value !== undefined) merged.set(key, value)
    }
    return merged
  }
  if (isSameJson(ours, theirs) || isSameJson(base, theirs)) return ours
  return isSameJson(base, ours) ? theirs : CONFLICT
}

export function isSameJson(a: Json | Absent, b: Json | Absent): boolean {
  return a === undefined || b === undefined ? a === b : compactJson(a) === compactJson(b)
}
