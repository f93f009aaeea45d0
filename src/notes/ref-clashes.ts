/**
 * Maps each ref that cannot be stored beside another ref to that other ref. Two refs clash if one
 * is a folder of the other. On a disk that ignores case, they also clash if they spell a folder or
 * a file in two ways.
 */
export function findClashes(
  refs: Iterable<string>,
  { ignoreCase }: { ignoreCase: boolean },
): Map<string, string> {
  /**
   * Maps each file or folder path (in lower case if the disk ignores case) to its spellings, and
   * each spelling to the refs that use it. A folder is spelled with a final slash, so that
   * `refs/notes/a` and `refs/notes/a/` count as two spellings, which is a clash.
   */
  const uses = new Map<string, Map<string, string[]>>()
  for (const ref of new Set(refs)) {
    const parts = ref.split('/')
    for (let depth = 1; depth <= parts.length; depth++) {
      const path = parts.slice(0, depth).join('/')
      const key = ignoreCase ? path.toLowerCase() : path
      const spelling = depth < parts.length ? `${path}/` : path
      const spellings = uses.get(key) ?? new Map<string, string[]>()
      uses.set(key, spellings)
      if (!spellings.get(spelling)?.push(ref)) spellings.set(spelling, [ref])
    }
  }
  const clashes = new Map<string, string>()
  for (const spellings of uses.values()) {
    const groups = [...spellings.values()]
    for (const group of groups) {
      const other = groups.find((candidate) => candidate !== group)?.[0]
      if (other !== undefined) for (const ref of group) clashes.set(ref, other)
    }
  }
  return clashes
}
