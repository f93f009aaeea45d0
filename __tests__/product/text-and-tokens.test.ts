import { expect, jest, test } from '@jest/globals'
import { existsSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { SUBCOMMANDS } from '../../src/cli/syntax/tables.js'
import { ApiClient } from '../../src/github/api-client.js'
import { WRITE_TOKEN } from '../rig/git-server.js'
import { gnotesHere } from '../rig/gnotes-here.js'
import { runHere } from '../rig/in-process.js'
import { posixTest, useWorld, world } from '../rig/setup.js'
import { InstantClock } from '../rig/virtual-time.js'

useWorld()

const REFUSAL = "holds the job's token"

function fileWithToken(): string {
  const path = join(world.workspace, 'report.json')
  writeFileSync(path, JSON.stringify({ [WRITE_TOKEN]: 1 }))
  return path
}

test.each([
  ['a file', () => ['add', '-F', fileWithToken()]],
  ['a blob', () => ['add', '-C', world.work.blob(WRITE_TOKEN)]],
  ["a metric's name", () => ['track', '--file', fileWithToken()]],
])('gnotes refuses the token in %s', async (_, commandLine) => {
  const [name, ...words] = commandLine()
  const run = gnotesHere(SUBCOMMANDS.get(name), words, { GITHUB_TOKEN: WRITE_TOKEN })
  await expect(run).rejects.toThrow(REFUSAL)
  expect(world.work.refs('refs/notes')).toEqual([])
})

posixTest('gnotes refuses the token in what was typed in the editor', async () => {
  const env = { GITHUB_TOKEN: WRITE_TOKEN, GIT_EDITOR: `echo ${WRITE_TOKEN} >` }
  expect((await world.gnotes(['edit'], { env })).stderr).toContain(REFUSAL)
})

test('gnotes refuses the token in --commit-message', async () => {
  const words = ['remove', '--remote', 'origin', '--commit-message', WRITE_TOKEN]
  const { stderr } = await world.gnotes(words, { env: { GITHUB_TOKEN: WRITE_TOKEN } })
  expect(stderr).toContain(REFUSAL)
})

test("the Action refuses the token in a metric's name", async () => {
  expect((await runHere({ command: 'track', file: fileWithToken() })).errors).toContain(REFUSAL)
  expect(world.origin.refs('refs/notes')).toEqual([])
})

test('the log hides a token that a note holds already', async () => {
  world.origin.setNote(world.head, `Login: ${WRITE_TOKEN}\n`)
  expect((await world.succeed({ command: 'show' })).stdout).toContain('Login: ***')
})

test('the token does not go to a next page on another server', async () => {
  const url = world.env.GITHUB_API_URL
  const [clock, { signal }] = [new InstantClock(60_000), new AbortController()]
  const api = new ApiClient({ url, token: WRITE_TOKEN, repository: 'octo/app', clock, signal })
  // This stands in for the network, so no request leaves the process.
  const fetch = jest.fn(async () => new Response('[]'))
  const nextPage = api.call({ action: 'read' }, (client) =>
    client.request({ url: url.replace('http:', 'https:'), request: { fetch } }),
  )
  await expect(nextPage).rejects.toThrow('where the token may not go')
  expect(fetch).not.toHaveBeenCalled()
})

test('a range that reads like an option does not reach git as one', async () => {
  const planted = join(world.folder, 'planted')
  const run = gnotesHere(SUBCOMMANDS.get('log'), ['--', `--output=${planted}`])
  await expect(run).rejects.toThrow()
  expect(existsSync(planted)).toBe(false)
})
