import type { Repository } from '../../git/repository.js'

/** Matches the options of `git pull` whose value may be the next word. */
const TAKES_VALUE =
  /^(?:-[a-zA-Z]*[sXo]|--(?:strategy|strategy-option|cleanup|upload-pack|depth|deepen|shallow-since|shallow-exclude|refmap|server-option|negotiation-tip))$/

export interface OuterPull {
  remote: string
  /** Whether the pull names a branch. Git then fetches only that branch, and no notes. */
  namesBranch: boolean
}

/**
 * Describes the `git pull` that has started the hook. Git passes the pull's arguments to the hook
 * in GIT_REFLOG_ACTION.
 */
export async function outerPull(reflogAction: string, repository: Repository): Promise<OuterPull> {
  const words = reflogAction.split(' ').slice(1)
  const [named, ...branches] = words.filter(
    (word, index) => !word.startsWith('-') && !TAKES_VALUE.test(words[index - 1] ?? ''),
  )
  return { remote: named ?? (await remoteOfBranch(repository)), namesBranch: branches.length > 0 }
}

async function remoteOfBranch({ git, config }: Repository): Promise<string> {
  const branch = await git.line(['branch', '--show-current'])
  return config.get(`branch.${branch}.remote`) ?? 'origin'
}
