import { Git } from '../../src/git/git.js'
import { configuredIdentity } from '../../src/git/identity.js'
import { Repository } from '../../src/git/repository.js'
import { LocalStore } from '../../src/store/local-store.js'
import { identity, type Repo } from './repo.js'

/** Runs our engine on a real repository, in this process. */
export async function withLocalStore<T>(
  repo: Repo,
  use: (store: LocalStore) => Promise<T>,
): Promise<T> {
  const git = new Git({ cwd: repo.path, env: { ...identity(), ...repo.env } })
  const repository = await Repository.open(git)
  try {
    return await use(new LocalStore(repository, { identity: configuredIdentity(git) }))
  } finally {
    await repository.close()
  }
}
