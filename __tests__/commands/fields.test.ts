import { describe, expect, test } from '@jest/globals'
import { runHere, succeedHere } from '../rig/in-process.js'
import { longTest } from '../rig/sets.js'
import { useWorld, world } from '../rig/setup.js'

useWorld()

const show = (inputs: object) => runHere({ command: 'show', ...inputs })
const gnotes = (...args: string[]) => world.gnotes(args, { cwd: world.origin.path })
const BUILDS = 'Built\nimage-digest: a\nOS: linux\n\nImage-Digest: b\nOS: mac\n'

describe('the input "field"', () => {
  longTest(
    'gives the last value among the records that meet "where", in the Action and in gnotes',
    async () => {
      world.origin.setNote(world.head, BUILDS)
      const { outputs } = await world.succeed({ command: 'show', field: 'image_digest' })
      expect([outputs.value, JSON.parse(outputs.fields)]).toEqual([
        'b',
        { 'Image-Digest': 'b', OS: 'mac' },
      ])
      expect((await show({ field: 'Image-Digest', where: 'os == linux' })).outputs.value).toBe('a')
      expect(await gnotes('show', '--field', 'Image-Digest')).toMatchObject({
        code: 0,
        stdout: 'b\n',
      })
    },
  )

  test.each([
    ['linux.id', '18446744073709551615'],
    ['linux.size', '1.50'],
    ['linux.tags', '["a","b"]'],
    ['linux.ok', 'false'],
  ])('reads %s from JSON exactly', async (field, value) => {
    const linux =
      '{"id": 18446744073709551615, "size": {"value": 1.50, "unit": "B"}, "tags": ["a", "b"], "ok": false}'
    world.origin.setNote(world.head, `{"linux": ${linux}}`)
    const { outputs } = await show({ field })
    expect([outputs.value, JSON.parse(outputs.fields)[field]]).toEqual([value, value])
  })

  test('fails with a list of the fields if the note lacks it, unless "ignore-missing" is set', async () => {
    expect(await show({ field: 'Digest' })).toMatchObject({
      code: 1,
      errors: expect.stringContaining('No note'),
    })
    world.origin.setNote(world.head, BUILDS)
    const listed = expect.stringContaining('Its fields are: Image-Digest, OS.')
    expect(await show({ field: 'Digest' })).toMatchObject({ code: 1, errors: listed })
    expect(await show({ field: 'Digest', 'ignore-missing': true })).toMatchObject({
      code: 0,
      outputs: { value: '' },
    })
    expect(await gnotes('show', '--field', 'Digest')).toMatchObject({
      code: 1,
      stdout: '',
      stderr: listed,
    })
    expect(await gnotes('show', '--field', 'Digest', '--ignore-missing')).toMatchObject({
      code: 0,
      stdout: '',
    })
  })

  test('is refused for several objects', async () => {
    expect((await show({ field: 'a', object: 'main\nmain~1' })).errors).toContain('reads one value')
  })
})

describe('a read that finds nothing', () => {
  test('leaves the output "object" empty after a walk', async () => {
    world.origin.setNote(world.commits[0], 'x\n')
    expect((await show({ walk: 1 })).outputs).toMatchObject({ found: 'false', object: '' })
  })

  longTest('names the cause: a wrong ref, a tag, or a value that does not match', async () => {
    world.origin.setNote(world.head, 'Environment: staging\n', 'builds')
    world.origin.git('tag', '-a', '-m', 'Release', 'shipped', world.head)
    const said = async (inputs) =>
      (await succeedHere({ command: 'show', ref: 'builds', ...inputs })).stdout
    expect(await said({ ref: 'build' })).toContain('The notes refs are: refs/notes/builds.')
    expect(await said({ object: 'shipped' })).toContain(
      `is a tag. Its commit ${world.head} has a note`,
    )
    expect(await said({ where: 'environment == production' })).toContain(
      '"environment" is "staging"',
    )
    expect((await gnotes('--ref', 'build', 'show', '--field', 'x')).stderr).toContain(
      'hint: There is no refs/notes/build.',
    )
  })
})

test.each(['list', 'log'])('%s of a missing ref lists the refs that exist', async (command) => {
  world.origin.setNote(world.head, BUILDS, 'builds')
  const { stdout } = await succeedHere({ command, ref: 'build' })
  expect(stdout).toContain('There is no refs/notes/build. The notes refs are: refs/notes/builds.')
})
