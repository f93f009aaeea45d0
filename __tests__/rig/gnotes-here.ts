import { jest } from '@jest/globals'
import { CommandContext } from '../../src/cli/context.js'
import type { Subcommand } from '../../src/cli/subcommand.js'
import { Arguments } from '../../src/cli/syntax/arguments.js'
import { withGlobals } from '../../src/cli/syntax/global-options.js'
import { withLocalStore } from './engine.js'
import { world } from './setup.js'

// Parts of gnotes in this process, in `world.work`: with real git, and without the bundle.

/** Returns what the work printed. `env` is all that it finds in `process.env` beside the world's. */
export async function withContext(
  work: (context: CommandContext) => Promise<void>,
  env = {},
): Promise<string> {
  let printed = ''
  jest.replaceProperty(process, 'env', { ...world.env, ...env })
  for (const stream of [process.stdout, process.stderr])
    jest.spyOn(stream, 'write').mockImplementation((text) => Boolean((printed += text)))
  await withLocalStore(world.work, async ({ repository }) => {
    const options = { allRefs: [], isInHook: true, timeout: 60 }
    // Without `top`, a fetch would go into the repository that jest runs in.
    const here = { repository, top: world.work.path }
    const context = new CommandContext(options, repository.git, repository.config, here)
    await work(context).finally(() => context.close())
  }).finally(() => jest.restoreAllMocks())
  return printed
}

export function gnotesHere(subcommand: Subcommand, words: string[], env = {}): Promise<string> {
  const args = new Arguments(withGlobals(subcommand), words)
  return withContext((context) => subcommand.run(args, context), env)
}
