import { chmodSync } from 'node:fs'
import { join } from 'node:path'
import { READ_TOKEN } from './git-server.js'
import { world } from './setup.js'

export const basic = (token: string) => Buffer.from(`x-access-token:${token}`).toString('base64')

/** As actions/checkout leaves it, with everything that has tripped other tools. */
export function awkwardCheckout(style: string) {
  const checkout = world.clone('--depth=1')
  checkout.git('remote', 'set-url', 'origin', world.url)
  const header = [
    `http.${world.server.url}/.extraheader`,
    `AUTHORIZATION: basic ${basic(READ_TOKEN)}`,
  ]
  if (style === 'v4') checkout.git('config', ...header)
  else {
    const credentials = join(world.folder, 'git-credentials.config')
    checkout.git('config', '--file', credentials, ...header)
    checkout.git(
      'config',
      `includeIf.gitdir:${checkout.path.replaceAll('\\', '/')}/.git.path`,
      credentials,
    )
  }
  checkout.setNote(world.head, 'stale\n')
  for (const hook of ['pre-push', 'reference-transaction']) {
    checkout.write(`.git/hooks/${hook}`, '#!/bin/sh\nexit 1\n')
    chmodSync(join(checkout.path, '.git/hooks', hook), 0o755)
  }
  return checkout
}
