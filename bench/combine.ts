import type { World } from '../__tests__/rig/world.js'
import { compare, inWorld, ratio, table, time, type Contender } from './measure.js'

const SIZES = [4_000, 40_000]

/** What each side does to a note of so many paragraphs. */
const SCENARIOS: Record<string, (world: World, paragraphs: number) => void> = {
  'both sides append as many again': ({ work, head }, paragraphs) => {
    for (const ref of ['ours', 'theirs'])
      work.run(['notes', '--ref', ref, 'append', '-F', '-', head], { input: text(ref, paragraphs) })
  },
  'after such a merge, one side removes the note': ({ work, head }, paragraphs) => {
    for (const ref of ['ours', 'theirs'])
      work.run(['notes', '--ref', ref, 'append', '-F', '-', head], { input: text(ref, paragraphs) })
    const both = `${work.note(head, 'ours') ?? ''}\n${text('theirs', paragraphs)}`
    work.setNote(head, both, 'merged')
    const parents = ['-p', 'refs/notes/ours', '-p', 'refs/notes/theirs']
    const merge = work.git('commit-tree', '-m', 'Merge', ...parents, 'refs/notes/merged^{tree}')
    work.git('update-ref', 'refs/notes/ours', merge)
    work.git('notes', '--ref', 'theirs', 'remove', head)
  },
}

/** Every line recurs, which is the hard case for a search by lines. */
function text(writer: string, paragraphs: number): string {
  const paragraph = (index: number): string => `Suite ${index % 7}\nResult: failed\n`
  return [
    ...Array.from({ length: paragraphs }, (_, index) => paragraph(index)),
    `${writer}\n`,
  ].join('\n')
}

export async function combine(): Promise<void> {
  const sizes = SIZES.map((size) => `${size.toLocaleString('en')} paragraphs`)
  const row = table('One note, merged under `combine`', ['Case', ...sizes, 'ratio'])
  for (const [name, diverge] of Object.entries(SCENARIOS)) {
    await inWorld(0, async (world) => {
      const contenders = SIZES.map((size) => mergeOf(world, size, diverge))
      const [small, large] = await compare(world, contenders, 5)
      row(name, time(small?.seconds ?? NaN), time(large?.seconds ?? NaN), ratio(large, small))
    })
  }
}

function mergeOf(
  world: World,
  size: number,
  diverge: (world: World, size: number) => void,
): Contender {
  const { work, head } = world
  for (const ref of work.refs('refs/notes')) work.git('update-ref', '-d', ref)
  work.setNote(head, text('base', size), 'ours')
  work.git('update-ref', 'refs/notes/theirs', 'refs/notes/ours')
  diverge(world, size)
  const tips = work.refs('refs/notes').map((ref) => [ref, work.git('rev-parse', ref)])
  return () => {
    for (const refAndTip of tips) work.git('update-ref', ...refAndTip)
    return () => world.gnotesOutput(['--ref', 'ours', 'merge', '-s', 'combine', 'theirs'])
  }
}
