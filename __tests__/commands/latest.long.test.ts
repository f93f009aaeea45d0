import { expect, test } from '@jest/globals'
import { fakeId, range, useWorld, world } from '../rig/setup.js'

useWorld()

const REF = 'refs/notes/commits'
const LATEST = {
  command: 'show',
  latest: true,
  where: 'Environment == production',
  field: 'Digest',
}
const staging = (index: number | string) =>
  `Environment: staging\nDigest: ${fakeId(`digest ${index}`)}\n`

/** Adds one notes commit for each of `count` deployments. */
function deployToStaging(count: number, name: string): void {
  const from = world.origin.tip(REF)
  const commits = range(count).map((index) =>
    [
      `commit ${REF}`,
      'committer CI <ci@example.com> 1800000000 +0000',
      "data <<END\nNotes added by 'git notes append'\nEND",
      ...(index === 0 && from ? [`from ${from}`] : []),
      `M 100644 inline ${fakeId(name + index).replace(/^../, '$&/')}`,
      `data <<END\n${staging(name + index)}END\n`,
    ].join('\n'),
  )
  world.origin.run(['fast-import', '--quiet'], { input: commits.join('') })
}

test.each([
  [
    'one import',
    () =>
      world.origin.importNotes(
        REF,
        range(10_000).map((index) => [fakeId(index), staging(index)]),
      ),
  ],
  ['a commit each', () => deployToStaging(10_000, 'old')],
])(
  'finding a write 30 back among 10,000 notes from %s takes at most 25 requests and 400 kB',
  async (_, fill) => {
    fill()
    world.origin.appendNote(world.commits[1], 'Environment: production\nDigest: abc')
    deployToStaging(30, 'new')
    world.origin.git('repack', '-adq')
    const { outputs } = await world.succeed(LATEST)
    expect(outputs).toMatchObject({ object: world.commits[1], value: 'abc' })
    expect(world.server.count()).toBeLessThanOrEqual(25)
    expect(world.server.bytesDown).toBeLessThanOrEqual(400_000)
  },
  120_000,
)

test('"latest" fails at its search limit instead of reporting that there is no note', async () => {
  world.origin.appendNote(world.head, 'Environment: production')
  deployToStaging(10_000, 'new')
  const run = await world.action({ ...LATEST, 'ignore-missing': true })
  expect(run).toMatchObject({
    code: 1,
    errors: expect.stringContaining('None of the last 10,000 commits'),
  })
}, 300_000)
