/**
 * Returns a test for a pattern in which `*` matches anything, dots too. The test never backtracks.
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

/** Returns a metric's name without the run's key, or undefined if it is not below that key. */
export function belowKey(name: string, key: string | undefined): string | undefined {
  if (key === undefined) return name
  return name.startsWith(`${key}.`) ? name.slice(key.length + 1) : undefined
}

/**
 * Returns the first part of a metric's name, such as `coverage` or `bench`. The metrics of two
 * workflows are seldom of one family.
 */
export function familyOf(name: string): string {
  return name.split('.', 1).join('')
}

/** Tells whether a name has no dot, like `warnings`, and so is the only member of its family. */
export function isBare(name: string): boolean {
  return familyOf(name) === name
}
