import { existsSync } from 'node:fs'
import { dirname, isAbsolute, join, relative, resolve } from 'node:path'

/** Returns the file that a path in a report leads to, or undefined if there is none. */
export type Locate = (path: string, roots: readonly string[]) => string | undefined

/**
 * Returns a function that finds the source files named by the report in `folder`. It looks below
 * the roots that the report gives, below the report's folder or one above it, and below the
 * workspace. Its result is relative to the workspace, as a tool that ran there would write it.
 */
export function sourceFinder(folder: string, workspace: string): Locate {
  const folders = [...new Set([...upwardsFrom(resolve(folder)), resolve(workspace)])]
  const fromWorkspace = (file: string): string => relative(workspace, file).replaceAll('\\', '/')
  // Most folders lack even the first part of a path. Remembering that saves looking for each file.
  const firstPartExists = new Map<string, boolean>()
  const leadsToFile = (start: string, path: string): boolean => {
    const first = join(start, path.split('/', 1).join(''))
    if (!firstPartExists.has(first)) firstPartExists.set(first, existsSync(first))
    return firstPartExists.get(first) === true && existsSync(join(start, path))
  }
  return (path, roots) => {
    if (isAbsolute(path)) return fromWorkspace(path)
    const starts = [
      ...roots.flatMap((root) => folders.map((start) => resolve(start, root))),
      ...folders,
    ]
    const start = starts.find((candidate) => leadsToFile(candidate, path))
    return start === undefined ? undefined : fromWorkspace(join(start, path))
  }
}

function upwardsFrom(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...upwardsFrom(dirname(folder))]
}
