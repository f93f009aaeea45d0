import { execute, GNOTES } from '../__tests__/rig/runner.js'
import type { World } from '../__tests__/rig/world.js'
import { annotatedId, NOTES, notesHistory, serveNotes } from './fixtures.js'
import {
  compare,
  inWorld,
  peakMemory,
  ratio,
  recipe,
  table,
  time,
  type Contender,
} from './measure.js'

const OTHER = 'refs/notes/other'

export async function bulk(): Promise<void> {
  const row = table('Many notes, at 30 ms a request', [
    'work',
    'stock git',
    'ours',
    'ratio',
    'our requests',
    'our memory',
  ])
  const report = (
    work: string,
    rounds: number,
    contenders: (world: World) => Promise<[Contender, Contender]>,
  ): Promise<void> =>
    inWorld(30, async (world) => {
      const pair = await contenders(world)
      const [stock, ours] = await compare(world, pair, rounds)
      row(
        work,
        time(stock?.seconds ?? NaN),
        time(ours?.seconds ?? NaN),
        ratio(ours, stock),
        ours?.requests ?? NaN,
        await peakMemory(world, pair[1]),
      )
    })
  await report('merge two refs of 100,000 notes that differ in 100', 3, merge)
  await report('annotate 10,000 commits', 1, annotate)
  await report('`list` 100,000 local notes', 7, list)
}

async function merge(world: World): Promise<[Contender, Contender]> {
  const { origin, url } = world
  origin.git('update-ref', OTHER, await serveNotes(world, 100_000))
  for (let index = 0; index < 100; index++)
    origin.appendNote(annotatedId(index), 'Changed', index % 2 ? NOTES : OTHER)
  const tip = origin.git('rev-parse', NOTES)
  return [
    () => {
      origin.git('update-ref', NOTES, tip)
      const checkout = world.clone('--depth=1')
      const steps = [
        ['fetch', url, 'refs/notes/*:refs/notes/*'],
        ['notes', 'merge', '-s', 'union', OTHER],
        ['push', url, NOTES],
      ]
      return () => recipe(world, checkout, steps)
    },
    (wrapper) => {
      origin.git('update-ref', NOTES, tip)
      return () => world.succeed({ command: 'merge', from: OTHER, strategy: 'union' }, { wrapper })
    },
  ]
}

async function annotate(world: World): Promise<[Contender, Contender]> {
  const commits = world.origin.importCommits('main', 10_000)
  const freshCheckout = () => (world.origin.git('update-ref', '-d', NOTES), world.clone())
  return [
    () => {
      const checkout = freshCheckout()
      // A shell's loop, so that starting each git costs no more than it does for a user.
      const loop = 'while read -r commit; do git notes add -m Passed "$commit" || exit; done'
      const env = {
        ...world.env,
        EMAIL: 'ci@example.com',
        GIT_AUTHOR_NAME: 'CI',
        GIT_COMMITTER_NAME: 'CI',
      }
      return async () => {
        await execute(['sh', '-c', loop], {
          cwd: checkout.path,
          env,
          input: `${commits.join('\n')}\n`,
        })
        await recipe(world, checkout, [['push', world.url, NOTES]])
      }
    },
    (wrapper) => {
      const workspace = freshCheckout().path
      return () =>
        world.succeed(
          { command: 'add', message: 'Passed', object: `${world.head}..main` },
          { workspace, wrapper },
        )
    },
  ]
}

async function list(): Promise<[Contender, Contender]> {
  const { path: cwd, env } = await notesHistory(100_000)
  const listWith =
    (...program: string[]): Contender =>
    (wrapper) =>
    async () => {
      const { stdoutBytes } = await execute([...wrapper, ...program, 'list'], { cwd, env })
      if (stdoutBytes.length !== 100_000 * 82)
        throw new Error(`${program.join(' ')} listed something else`)
    }
  return [listWith('git', 'notes'), listWith(process.execPath, GNOTES)]
}
