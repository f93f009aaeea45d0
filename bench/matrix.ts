import { setTimeout as delay } from 'node:timers/promises'
import type { World } from '../__tests__/rig/world.js'
import { NOTES, serveNotes } from './fixtures.js'
import { compare, inWorld, ratio, recipe, table, time, tryGit, type Contender } from './measure.js'

const JOBS = 64

export async function matrix(): Promise<void> {
  const row = table(`${JOBS} jobs at once on one commit, among 200 notes, at 150 ms a request`, [
    'way',
    'last job done',
    'against the loop',
    'pushes a job',
    'requests a job',
  ])
  await inWorld(150, async (world) => {
    const tip = await serveNotes(world, 200)
    const checked =
      (prepareJob: (object: string, text: string) => () => Promise<unknown>): Contender =>
      () => {
        world.origin.git('update-ref', NOTES, tip)
        const jobs = Array.from({ length: JOBS }, (_, job) => prepareJob(world.head, `Job ${job}`))
        return async () => {
          await Promise.all(jobs.map((job) => job()))
          const landed = world.origin.lines('grep', '-h', '^Job', NOTES)
          if (landed.length !== JOBS || new Set(landed).size !== JOBS)
            throw new Error(`${landed.length} notes landed`)
        }
      }
    const action = checked((sha, message) => () => world.succeed({ message }, { sha }))
    const names = ['retry loop', 'this Action']
    const results = await compare(
      world,
      [checked((object, text) => retryLoop(world, object, text)), action],
      1,
    )
    results.forEach((result, index) => {
      const perJob = (count: number): string => (count / JOBS).toFixed(1)
      row(
        names[index] ?? '',
        time(result.seconds),
        ratio(result, results[0]),
        perJob(result.pushes),
        perJob(result.requests),
      )
    })
  })
}

/** Fetch, append, push; after a rejection, wait up to 5 s and start again. */
function retryLoop(world: World, object: string, text: string): () => Promise<void> {
  const checkout = world.clone('--depth=1')
  return async () => {
    for (;;) {
      await recipe(world, checkout, [
        ['fetch', world.url, `+${NOTES}:${NOTES}`],
        ['notes', 'append', '-m', text, object],
      ])
      if (await tryGit(world, checkout, ['push', world.url, NOTES])) return
      await delay(Math.random() * 5000)
    }
  }
}
