import { existsSync } from 'node:fs'
import { dirname, isAbsolute, join, relative, resolve } from 'node:path'

/** Gives the file that a report's path leads to, or undefined if there is none. */
export type Locate = (path: string, roots: readonly string[]) => string | undefined

/**
 * Finds the source files that the report in `folder` names: from the roots that it gives, from its folder
 * or one above, or from the workspace. A path is given from the workspace, as a tool that ran there has it.
 */
export function sourceFinder(folder: string, workspace: string): Locate {
  const folders = [...new Set([...upwardsFrom(resolve(folder)), resolve(workspace)])]
  const fromWorkspace = (file: string): string => relative(workspace, file).replaceAll('\\', '/')
  // Most folders lack even a path's first part, which saves looking for each of its files.
  const hasEntry = new Map<string, boolean>()
  const leadsToFile = (start: string, path: string): boolean => {
    const first = join(start, path.split('/', 1).join(''))
    if (!hasEntry.has(first)) hasEntry.set(first, existsSync(first))
    return hasEntry.get(first) === true && existsSync(join(start, path))
  }
  return (path, roots) => {
    if (isAbsolute(path)) return fromWorkspace(path)
    const starts = [
      ...roots.flatMap((root) => folders.map((start) => resolve(start, root))),
      ...folders,
    ]
    const start = starts.find((one) => leadsToFile(one, path))
    return start === undefined ? undefined : fromWorkspace(join(start, path))
  }
}

function upwardsFrom(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...upwardsFrom(dirname(folder))]
}
