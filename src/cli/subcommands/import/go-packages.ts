import { posix } from 'node:path'
import type { Git } from '../../../git/git.js'

/**
 * Returns the import path of the package of each Go benchmark function at HEAD. A function name
 * that several packages use is left out.
 */
export async function goPackages(git: Git): Promise<Map<string, string>> {
  const grep = async (
    pattern: string,
    files: string,
  ): Promise<[folder: string, match: string][]> => {
    const args = [
      'grep',
      '--no-color',
      '--no-line-number',
      '--no-column',
      '--full-name',
      '-zoE',
      pattern,
      'HEAD',
      '--',
      `:(top,glob)**/${files}`,
    ]
    const lines = (await git.run(args)).stdout.toString().split('\n').slice(0, -1)
    return lines.map((line) => {
      const [file = '', match = ''] = line.slice('HEAD:'.length).split('\0')
      return [posix.dirname(file), match.trim().split(/\s+/)[1]?.replaceAll('"', '') ?? '']
    })
  }
  const modules = new Map(await grep('^module[[:space:]]+[^[:space:]]+', 'go.mod'))
  const packageByFunction = new Map<string, string | undefined>()
  for (const [folder, name] of await grep('^func Benchmark[^(]*', '*_test.go')) {
    let root = folder
    while (root !== '.' && !modules.has(root)) root = posix.dirname(root)
    const module = modules.get(root)
    const path = module && posix.join(module, posix.relative(root, folder))
    packageByFunction.set(
      name,
      packageByFunction.has(name) && packageByFunction.get(name) !== path ? undefined : path,
    )
  }
  return new Map(
    [...packageByFunction].filter((pair): pair is [string, string] => pair[1] !== undefined),
  )
}
