import { existsSync } from 'node:fs'
import { dirname, isAbsolute, join, relative, resolve } from 'node:path'

/**
 * Finds the source file for a path that a tool's report, such as a coverage report, mentions.
 * `roots` are the source folders that the report lists. Returns undefined if no file is found.
 */
export type Locate = (path: string, roots: readonly string[]) => string | undefined

/**
 * Returns a function that finds the source files mentioned in a tool's report, such as a coverage
 * report, which lies in `folder`. A relative path is tried in the source folders that the report
 * lists, then in `folder` and each of its ancestors, then in the workspace. The result is relative
 * to the workspace.
 */
export function sourceFinder(folder: string, workspace: string): Locate {
  const folders = [...new Set([...upwardsFrom(resolve(folder)), resolve(workspace)])]
  const fromWorkspace = (file: string): string => relative(workspace, file).replaceAll('\\', '/')
  // To find `src/a.ts` we look in many folders, and most have no subfolder `src`. Remembering which
  // ones do saves a disk lookup for every other file in `src`.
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
