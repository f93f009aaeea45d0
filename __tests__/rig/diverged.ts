import { world } from './setup.js'

/** Refs that share a note, and then each append their own name to it. */
export function diverge(...names: string[]) {
  const { origin, head } = world
  origin.setNote(head, 'base\n', 'seed')
  for (const name of names) {
    origin.git('update-ref', `refs/notes/${name}`, 'refs/notes/seed')
    origin.appendNote(head, name, name)
  }
  origin.git('update-ref', '-d', 'refs/notes/seed')
}

export const doc = (value: object) => `${JSON.stringify(value, null, 2)}\n`

export function divergedCheckout(local: object, remote: object) {
  world.origin.setNote(world.head, doc({ linux: 1 }))
  const checkout = world.clone()
  checkout.git('fetch', '-q', 'origin', 'refs/notes/*:refs/notes/*')
  checkout.setNote(world.head, doc(local))
  world.origin.setNote(world.head, doc(remote))
  return checkout
}
