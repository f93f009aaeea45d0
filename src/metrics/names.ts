/**
 * Returns a function that matches names against `pattern`, in which `*` stands for any text,
 * including dots. Unlike a regular expression, it never backtracks.
 */
export function nameMatcher(pattern: string): (name: string) => boolean {
  const [first = '', ...middle] = pattern.split('*')
  const last = middle.pop()
  if (last === undefined) return (name) => name === pattern
  return (name) => {
    if (!name.startsWith(first)) return false
    let at = first.length
    for (const part of middle) {
      at = name.indexOf(part, at)
      if (at < 0) return false
      at += part.length
    }
    return name.length - last.length >= at && name.endsWith(last)
  }
}

/**
 * Removes the prefix that the `key` input gives a metric's name: with the key `linux`,
 * `linux.tests.total` becomes `tests.total`. Returns undefined if the name lacks that prefix.
 */
export function belowKey(name: string, key: string | undefined): string | undefined {
  if (key === undefined) return name
  return name.startsWith(`${key}.`) ? name.slice(key.length + 1) : undefined
}

/**
 * Returns a metric's "family", which is the first part of its name, such as `coverage` or `bench`.
 * Two workflows seldom write the same family, so it hints at which workflow a metric is from.
 */
export function familyOf(name: string): string {
  return name.split('.', 1).join('')
}

/** Tells whether a name has no dot, like `warnings`, and so is the only member of its family. */
export function isBare(name: string): boolean {
  return familyOf(name) === name
}
