import { expect, test } from '@jest/globals'
import { mkdirSync, readdirSync, truncateSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { identity } from '../../rig/repo.js'
import { execute, GNOTES } from '../../rig/runner.js'
import { useWorld, world } from '../../rig/setup.js'

useWorld()

const onUnix = process.platform === 'win32' ? test.skip : test

function inBash(script, env = {}) {
  const gnotes = `gnotes() { "${process.execPath}" "${GNOTES}" "$@"; }`
  return execute(['bash', '-c', `${gnotes}; ${script}`], {
    cwd: world.work.path,
    env: { ...world.env, ...identity(), ...world.credentials, ...env },
  })
}

function fileOf(name, bytes) {
  const file = join(world.folder, name)
  writeFileSync(file, '')
  truncateSync(file, bytes)
  return file
}

onUnix('-F reads standard input and process substitution, as git does', async () => {
  const script = 'echo one | gnotes --ref=piped add -F - -F <(echo two) && gnotes --ref=piped show'
  expect((await inBash(script)).stdout).toBe('one\n\ntwo\n')
})

onUnix('track reads a report from process substitution', async () => {
  const { code, stderr } = await inBash(`gnotes track --file <(echo '{"warnings": 3}')`)
  expect({ code, stderr }).toMatchObject({ code: 0 })
  expect(await world.gnotesOutput(['--ref=metrics', 'show'])).toContain('"warnings": 3')
})

onUnix.each([
  ['yes | gnotes add -F -', /With standard input, the text is more than \d+ bytes/],
  ['gnotes add -F <(yes)', /With the file "\/dev\/fd\/\d+", the text is more than/],
  ['yes | gnotes remove --stdin', /list on standard input is larger than 50 MiB/],
])('input without end is refused: %s', async (script, message) => {
  const { code, stderr } = await inBash(script)
  expect([code, stderr]).toEqual([128, expect.stringMatching(message)])
})

test('files that are too large together are refused with their sum', async () => {
  const { stderr } = await world.gnotes(['add', '-F', fileOf('a', 40e6), '-F', fileOf('b', 40e6)])
  expect(stderr).toMatch(/^fatal: The text of the 2 files.* is 80000000 bytes/)
})

test('a blob that is too large for a note is refused by its name', async () => {
  const blob = world.work.git('hash-object', '-w', fileOf('large', 60e6))
  const { stderr } = await world.gnotes(['add', '-C', blob])
  expect(stderr).toContain(`The blob ${blob} is 60000000 bytes`)
})

test.each([['show'], ['list'], ['blame'], ['log'], ['append', '-m', 'x']])(
  '%s names the commit that the notes ref has lost',
  async (...args) => {
    const lost = '1'.repeat(40)
    const folder = join(world.work.path, '.git', 'refs', 'notes')
    mkdirSync(folder, { recursive: true })
    writeFileSync(join(folder, 'lost'), `${lost}\n`)
    const { code, stderr } = await world.gnotes(['--ref=lost', ...args])
    expect([code, stderr]).toEqual([
      128,
      expect.stringMatching(`^fatal: refs/notes/lost points at ${lost}, which is missing`),
    ])
  },
)

onUnix('a temporary folder that takes no more bytes is named, and left empty', async () => {
  const TMPDIR = join(world.folder, 'full')
  mkdirSync(TMPDIR)
  const script = `ulimit -f 0; gnotes --remote ${world.url} append -m x ${world.head}`
  const { code, stderr } = await inBash(script, { TMPDIR })
  expect(stderr).toMatch(
    /^fatal: Cannot write to the scratch repository in .*full: .*Free some space/,
  )
  expect([code, readdirSync(TMPDIR)]).toEqual([128, []])
})
