import type { Json, JsonObject } from '../json-format.js'

type ValueTest = (value: Json, other: Json | undefined) => boolean

/**
 * Returns the part of `object` whose values, at any depth, pass a test. The test gets each value,
 * and the value at the same path in `other`.
 */
export function pickValues(
  object: JsonObject,
  other: Json | undefined,
  isPicked: ValueTest,
): JsonObject {
  const picked: JsonObject = new Map()
  for (const [key, value] of object) {
    const otherValue = other instanceof Map ? other.get(key) : undefined
    if (value instanceof Map && value.size > 0) {
      const inner = pickValues(value, otherValue, isPicked)
      if (inner.size > 0) picked.set(key, inner)
    } else if (isPicked(value, otherValue)) picked.set(key, value)
  }
  return picked
}
