import { expect } from '@jest/globals'
import { copy } from '../../src/commands/copy.js'
import { remove } from '../../src/commands/remove.js'
import { write } from '../../src/commands/write.js'
import { DEFAULT_SEPARATOR as separator } from '../../src/notes/text.js'
import { world } from './setup.js'

// The same operations on two notes refs: ours through the engine, the other through stock git.

export const OURS = 'refs/notes/ours'
export const STOCK = 'refs/notes/stock'

/** Points both refs at one commit with these files. */
export function plant(files: [path: string, text: string, mode?: string][]) {
  const entries = files.map(
    ([path, text, mode = '100644']) => `M ${mode} inline ${path}\ndata ${text.length}\n${text}\n`,
  )
  const commit = `reset ${STOCK}\ncommit ${STOCK}\ncommitter T <t@example.com> 1 +0000\ndata 0\n${entries.join('')}`
  // On Windows, git would refuse a name that no file there can have.
  world.origin.run(['-c', 'core.protectNTFS=false', 'fast-import', '--quiet', '--force'], {
    input: commit,
  })
  world.origin.git('update-ref', OURS, STOCK)
}

export const fan = (id: string, depth: number) =>
  id.replace(new RegExp(`^${'(..)'.repeat(depth)}`), (lead) => lead.replace(/../g, '$&/'))

/** Does one operation both ways, compares the trees, and returns whether the root is split. */
export async function both(store, verb: string, object: string, other = '') {
  const { origin } = world
  const stock = (...args: string[]) => origin.attempt(['notes', '--ref', STOCK, ...args])
  const common = {
    ref: OURS,
    objects: [object],
    separator,
    ignoreMissing: true,
    commitUnchanged: true,
  }
  if (verb === 'remove') {
    stock('remove', object)
    await remove(store, common)
  } else if (verb === 'copy') {
    if (stock('copy', '-f', other, object).status === 0)
      await copy(store, { ...common, from: other, strategy: 'ours' })
  } else {
    stock(verb, ...(verb === 'add' ? ['-f'] : []), '-m', other, object)
    const strategy = verb === 'add' ? 'ours' : 'union'
    await write(store, {
      ...common,
      verb,
      strategy,
      content: Buffer.from(`${other}\n`),
      allowEmpty: false,
    })
  }
  const [ours, theirs] = origin.lines('rev-parse', `${OURS}^{tree}`, `${STOCK}^{tree}`)
  if (ours !== theirs)
    expect(origin.git('ls-tree', '-r', OURS)).toBe(origin.git('ls-tree', '-r', STOCK))
  expect(ours).toBe(theirs)
  return origin.git('ls-tree', '-d', OURS) !== ''
}
