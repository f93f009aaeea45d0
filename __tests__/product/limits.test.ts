import { expect, test } from '@jest/globals'
import { execFileSync } from 'node:child_process'
import { truncateSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { runHere, succeedHere } from '../rig/in-process.js'
import { useWorld, world } from '../rig/setup.js'

useWorld()

const onUnix = process.platform === 'win32' ? test.skip : test
const inWorkspace = (name) => join(world.workspace, name)

test('files that are too large together are refused with their sum', async () => {
  for (const name of ['a.log', 'b.log']) {
    writeFileSync(inWorkspace(name), '')
    truncateSync(inWorkspace(name), 40e6)
  }
  expect((await runHere({ file: '*.log' })).errors).toMatch(
    /2 files, from "a.log" on, is 80000000 bytes, and a note may hold 50 MiB. Store/,
  )
})

test('JSON that indenting makes too large is refused by the name of its file', async () => {
  const json = `${'['.repeat(190)}${'1,'.repeat(1e6)}1${']'.repeat(190)}`
  writeFileSync(inWorkspace('deep.json'), json)
  expect((await runHere({ file: 'deep.json', strategy: 'json' })).errors).toMatch(
    /"deep.json", once indented, is 383\d{6} bytes/,
  )
})

onUnix.each(['append', 'track'])('%s refuses a pipe instead of waiting', async (command) => {
  execFileSync('mkfifo', [inWorkspace('pipe')])
  expect((await runHere({ command, file: 'pipe' })).errors).toMatch(/"pipe" is a pipe.*Save/)
})

onUnix('a device is read only until the note is full', async () => {
  expect((await runHere({ file: '/dev/zero' })).errors).toMatch(/"\/dev\/zero".*may hold 50 MiB/)
  await succeedHere({ file: '/dev/null', 'allow-empty': true })
})

test('a comment shows the start of a large note, and its size', async () => {
  writeFileSync(inWorkspace('log'), 'passed\n'.repeat(100_000))
  await succeedHere({ file: 'log', comment: 'commit' })
  expect(world.github.commitComments[0].body).toMatch(/<pre>passed[^]*It has 700,000 bytes/)
})
