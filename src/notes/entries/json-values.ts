import type { Json, JsonObject } from '../json-format.js'

type ValueTest = (value: Json, other: Json | undefined) => boolean

/** The part of an object whose values, at any depth, pass a test against the same place in another. */
export function pickValues(
  object: JsonObject,
  other: Json | undefined,
  isPicked: ValueTest,
): JsonObject {
  const picked: JsonObject = new Map()
  for (const [key, value] of object) {
    const counterpart = other instanceof Map ? other.get(key) : undefined
    if (value instanceof Map && value.size > 0) {
      const inner = pickValues(value, counterpart, isPicked)
      if (inner.size > 0) picked.set(key, inner)
    } else if (isPicked(value, counterpart)) picked.set(key, value)
  }
  return picked
}
