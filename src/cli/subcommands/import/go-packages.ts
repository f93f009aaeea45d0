import { posix } from 'node:path'
import type { Git } from '../../../git/git.js'

/** The import path of each benchmark function at HEAD whose name only one package uses. */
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
  const found = new Map<string, string | undefined>()
  for (const [folder, name] of await grep('^func Benchmark[^(]*', '*_test.go')) {
    let root = folder
    while (root !== '.' && !modules.has(root)) root = posix.dirname(root)
    const module = modules.get(root)
    const path = module && posix.join(module, posix.relative(root, folder))
    found.set(name, found.has(name) && found.get(name) !== path ? undefined : path)
  }
  return new Map([...found].filter((entry): entry is [string, string] => entry[1] !== undefined))
}
