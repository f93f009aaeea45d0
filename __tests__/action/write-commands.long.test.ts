import { describe, expect, test } from '@jest/globals'
import { randomBytes } from 'node:crypto'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { useWorld, world } from '../rig/setup.js'

useWorld()

const put = (name: string, content: string | Buffer) =>
  writeFileSync(join(world.workspace, name), content)

test('a write to a range annotates each of its commits', async () => {
  const run = await world.succeed({ message: 'x', object: 'main~2..main' })
  expect(run.outputs.object).toBe(`${world.commits[2]}\n${world.commits[1]}`)
  expect((await world.action({ message: 'x', object: 'main..main~2' })).errors).toContain(
    'holds no commit',
  )
})

test('a write works on a file:// server', async () => {
  const env = { GITHUB_SERVER_URL: pathToFileURL(join(world.folder, 'server')).href }
  await world.succeed({ message: 'one', object: 'main' }, { env })
  await world.succeed({ message: 'two' }, { env })
  expect(world.origin.note(world.head)).toBe('one\n\ntwo\n')
})

describe('bad input gets a clear error, and nothing is written', () => {
  test('for a missing repository, after waiting in case the token is too new', async () => {
    expect(await world.action({ message: 'x', repository: 'octo/absent' })).toMatchObject({
      code: 1,
      errors: expect.stringContaining('it was not found'),
      leftovers: [],
      outputs: { changed: 'false' },
    })
    expect(world.origin.refs('refs/notes')).toEqual([])
  })
})

describe('files', () => {
  test('a 20 MiB binary file comes back byte for byte', async () => {
    const bytes = randomBytes(20 * 2 ** 20)
    put('image.bin', bytes)
    const written = await world.succeed({ file: 'image.bin', stripspace: false })
    expect(world.origin.noteBytes(world.head)?.equals(bytes)).toBe(true)
    expect(written.outputs.note).toBe('')
    expect(written.warnings).toContain('output-file')
    expect(written.summary).toContain(`Binary note, ${bytes.length} bytes`)
    await world.succeed({ command: 'show', 'output-file': 'out/copy.bin' })
    expect(readFileSync(join(world.workspace, 'out/copy.bin')).equals(bytes)).toBe(true)
  })
})
