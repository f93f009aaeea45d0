import { expect, test } from '@jest/globals'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { apiClient } from '../rig/api-client.js'
import { openDiscussion } from '../rig/comments.js'
import { problem } from '../rig/github-api.js'
import { useWorld, world } from '../rig/setup.js'
import { newClock, onRequest, RATE_LIMIT, stall } from '../rig/slow-api.js'

useWorld()

function apiOn(clock = newClock(), url = world.env.GITHUB_API_URL) {
  openDiscussion()
  return apiClient(clock, url)
}

test('a request without an answer is given up after three tries of 15 s', async () => {
  const clock = newClock()
  onRequest(/pulls/, () => stall(clock), Infinity)
  await expect(apiOn(clock).pullRequest(7)).rejects.toMatchObject({
    message: expect.stringContaining('did not answer: it took more than 15 s'),
    failure: { kind: 'no-answer', status: undefined },
  })
  expect(world.server.count('api')).toBe(3)
})

test('a list of several pages is read in full, though responses are slow, stall or break off', async () => {
  const clock = newClock()
  const asked = []
  const server = createServer(({ url, headers }, response) => {
    const page = Number(/[?&]page=(\d)/.exec(url)?.[1] ?? 1)
    const link =
      page < 3 ? { link: `<http://${headers.host}/next?page=${page + 1}>; rel="next"` } : {}
    asked.push(page)
    response.writeHead(200, { 'content-type': 'application/json', ...link })
    if (asked.length === 1) response.write('[', () => setTimeout(() => clock.pass(15_000), 50))
    else if (asked.length === 2) response.write('[', () => response.destroy())
    else {
      clock.pass(10_000)
      response.end(JSON.stringify([{ sha: page }]))
    }
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  try {
    const commits = await apiOn(
      clock,
      `http://127.0.0.1:${server.address().port}`,
    ).pullRequestCommits(7)
    expect([commits.map(({ sha }) => sha), asked]).toEqual([
      [1, 2, 3],
      [1, 1, 1, 2, 3],
    ])
  } finally {
    server.closeAllConnections()
    server.close()
  }
})

test.each([
  [403, 'Resource not accessible by integration', 'no-permission'],
  [403, 'Unable to create comment because issue is locked.', 'locked'],
  [403, 'Repository was archived so is read-only.', 'forbidden'],
  [401, 'Bad credentials', 'bad-token'],
  [404, 'Not Found', 'not-found'],
  [422, 'Validation Failed', 'invalid'],
  [502, 'Bad Gateway', 'server-error'],
])(
  'a failure keeps %i and "%s", and blames permissions only if they are missing',
  async (status, reason, kind) => {
    onRequest(/pulls/, () => problem(status, reason), Infinity)
    const error = await apiOn()
      .pullRequest(7)
      .catch((thrown) => thrown)
    expect(error).toMatchObject({
      message: expect.stringContaining(reason),
      failure: { kind, status, reason },
    })
    expect(error.message.includes('permissions')).toBe(kind === 'no-permission')
  },
)

test.each([
  ['REST', /GET .*\/user/, { login: 'ann', type: 'User' }, RATE_LIMIT],
  ['GraphQL', /graphql/, { login: 'app[bot]', type: 'Bot' }, RATE_LIMIT],
  [
    "GraphQL's own words",
    /graphql/,
    { login: 'app[bot]', type: 'Bot' },
    {
      ...problem(200, ''),
      body: JSON.stringify({ errors: [{ message: 'API rate limit exceeded' }] }),
    },
  ],
])("the token's owner is known after a rate limit in %s", async (_, pattern, self, limit) => {
  world.github.self = self
  onRequest(pattern, () => limit)
  expect(await apiOn().tokenUser()).toBe(self.login)
})

test('a rate limit that ends at a date is waited out until then', async () => {
  const clock = newClock()
  const end = new Date(clock.now() + 91_000).toUTCString()
  onRequest(/pulls/, () => problem(429, 'Too Many Requests', { 'retry-after': end }))
  await apiOn(clock).pullRequest(7)
  expect(clock.now()).toBe(Date.parse(end))
})

test('the error says so when the API sends a web page in place of JSON', async () => {
  const page = { status: 200, headers: { 'content-type': 'text/html' }, body: '<h1>Sign in</h1>' }
  onRequest(/pulls/, () => page, Infinity)
  await expect(apiOn().pullRequest(7)).rejects.toThrow(/web page.*GITHUB_API_URL/)
})
