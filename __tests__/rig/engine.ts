import { Git } from '../../src/git/git.js'
import { Repository } from '../../src/git/repository.js'
import { LocalStore } from '../../src/store/local-store.js'
import { identity, type Repo } from './repo.js'

// The same as `identity()`. Asking git for it would take two more processes for each write.
const TESTER = { name: 'Test', email: 'test@example.com', time: 1_700_000_000, zone: '+0000' }
const asTester = async () => ({ author: TESTER, committer: TESTER })

/** Runs our engine on a real repository, in this process. */
export async function withLocalStore<T>(
  repo: Repo,
  use: (store: LocalStore) => Promise<T>,
): Promise<T> {
  const git = new Git({ cwd: repo.path, env: { ...identity(), ...repo.env } })
  const repository = await Repository.open(git)
  try {
    return await use(new LocalStore(repository, { identity: asTester }))
  } finally {
    await repository.close()
  }
}
