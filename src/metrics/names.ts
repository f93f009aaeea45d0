/** Matches names against a pattern in which `*` is anything, dots too. It never backtracks. */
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

/** The name without the run's key; undefined if it is not below that key. */
export function belowKey(name: string, key: string | undefined): string | undefined {
  if (key === undefined) return name
  return name.startsWith(`${key}.`) ? name.slice(key.length + 1) : undefined
}

/** Such as `coverage` or `bench`. One workflow's metrics seldom share it with another's. */
export function familyOf(name: string): string {
  return name.split('.', 1).join('')
}

/** Such as `warnings`, whose family has no other member. */
export function isBare(name: string): boolean {
  return familyOf(name) === name
}
