import { describe, expect, test } from '@jest/globals'
import { READ_TOKEN, WRITE_TOKEN } from '../rig/git-server.js'
import { Repo } from '../rig/repo.js'
import { fakeId, useWorld, world } from '../rig/setup.js'

useWorld()

const STORE_TOKEN = 'ghs_store_0123456789abcdef'

describe('notes that are kept in another repository', () => {
  /** Creates the repository for the notes, with its own main branch and a token for it alone. */
  function createStore() {
    const store = world.repository('octo/notes')
    store.importCommits('main', 1)
    world.server.tokens[STORE_TOKEN] = 'octo/notes'
    return store
  }
  const inputs = { repository: 'octo/notes', token: STORE_TOKEN, 'github-token': WRITE_TOKEN }

  test('a token that may not write there is not met with advice on "permissions"', async () => {
    createStore()
    const { errors } = await world.action({ ...inputs, message: 'x', token: READ_TOKEN })
    expect(errors).toMatch(/may not write to octo\/notes\. .*set "token" to one that reaches it/)
    expect(errors).not.toContain('contents: write')
  })

  test("the bot asks and answers in the event's repository", async () => {
    const store = createStore()
    world.github.pulls = [{ number: 1, head: world.head, base: world.commits[0] }]
    world.github.roles.ann = 'write'
    const user = { login: 'ann', id: 1, type: 'User' }
    const comment = { id: 5, body: '/note Seen', html_url: `${world.url}/pull/1#c5`, user }
    const event = { action: 'created', issue: { number: 1, pull_request: {} }, comment }
    const run = await world.succeed(
      { ...inputs, command: 'bot' },
      { eventName: 'issue_comment', event },
    )
    expect(store.note(world.head)).toMatch(/^Seen\n/)
    expect(world.origin.refs('refs/notes')).toEqual([])
    for (const text of [run.summary, world.github.comments[0].body])
      expect(text).toContain(`${world.url}/commit/${world.head}`)
    expect(world.github.comments[0].body).toContain(`git fetch ${world.server.url}/octo/notes `)
  })

  test("names, ranges and walks are resolved in the event's repository first, then in the notes' repository", async () => {
    const store = createStore()
    store.git('tag', 'only-here', 'main')
    await world.succeed({
      ...inputs,
      message: 'x',
      object: `main~1\n${world.commits[0]}\nonly-here`,
    })
    expect(store.lines('notes', 'list').map((line) => line.slice(41))).toEqual(
      [world.commits[0], world.commits[1], store.tip('main')].sort(),
    )
    const shown = await world.succeed({ ...inputs, command: 'show', walk: 5 })
    expect(shown.outputs.object).toBe(world.commits[1])
    const logged = await world.succeed({ ...inputs, command: 'log', range: 'main' })
    expect(JSON.parse(logged.outputs.notes)).toHaveLength(2)
    expect((await world.action({ ...inputs, message: 'x', object: fakeId(1) })).errors).toContain(
      'no such object',
    )
  })

  test("carry follows the event's commits", async () => {
    const store = createStore()
    const head = world.origin.tip('topic/1')
    const squash = world.origin.git('commit-tree', '-m', 'Squash', '-p', 'main', `${head}^{tree}`)
    world.origin.git('update-ref', 'refs/heads/main', squash)
    world.github.pulls = [{ number: 1, head, base: world.head, landed: [squash] }]
    store.setNote(head, 'tested\n')
    const event = { ref: 'refs/heads/main', before: world.head, after: squash }
    await world.succeed({ ...inputs, command: 'carry' }, { event, sha: squash })
    expect(store.note(squash)).toBe('tested\n')
  })

  test("track stores its numbers there, but uses the event's repository for the baseline and the comment", async () => {
    const store = createStore()
    store.setNote(world.commits[0], '{"n": 1}', 'metrics')
    const head = world.origin.tip('topic/1')
    world.github.pulls = [{ number: 1, head, base: world.head }]
    const event = { issue: { number: 1, pull_request: {} } }
    await world.succeed(
      { ...inputs, command: 'track', data: 'n: 2', comment: true },
      { eventName: 'issue_comment', event },
    )
    expect(JSON.parse(store.note(head, 'metrics'))).toEqual({ n: 2 })
    expect(world.github.comments[0].body).toContain(`${world.url}/commit/${world.commits[0]}`)
  })

  test('prune removes only what both repositories lack', async () => {
    const store = createStore()
    const kept = [world.commits[0], store.tip('main')].sort()
    for (const object of [...kept, fakeId(1)]) store.setNote(object, 'x\n')
    await world.succeed({ ...inputs, command: 'prune' })
    expect(store.lines('notes', 'list').map((line) => line.slice(41))).toEqual(kept)
    const pushes = world.server.exchanges.filter(({ step }) => step === 'push')
    expect(pushes.filter(({ url }) => url.includes('octo/app'))).toEqual([])
  })

  test("sync publishes the notes of the event's checkout there", async () => {
    const store = createStore()
    world.work.setNote(world.head, 'x\n')
    await world.succeed({ ...inputs, command: 'sync' }, { workspace: world.work.path })
    expect(store.note(world.head)).toBe('x\n')
  })
})

describe('a checkout of another repository', () => {
  function checkOutTools() {
    const tools = Repo.init(world.workspace, world.env)
    tools.git('remote', 'add', 'origin', `${world.server.url}/octo/tools`)
    tools.git('tag', 'only-there', tools.commit('Tools'))
    return tools
  }

  test("is used only to resolve HEAD, and names that the event's repository lacks", async () => {
    const tools = checkOutTools()
    const objectOf = async (object: string) =>
      (await world.succeed({ command: 'show', object })).outputs.object.split('\n')
    expect(await objectOf('main\nmain~1')).toEqual([world.head, world.commits[1]])
    for (const name of ['HEAD', 'only-there'])
      expect(await objectOf(name)).toEqual([tools.tip('HEAD')])
  })

  test('does not decide which baseline a pull request gets', async () => {
    const { origin, commits } = world
    checkOutTools()
    for (const commit of commits) origin.setNote(commit, '{"n": 1}', 'metrics')
    const head = origin.tip('topic/1')
    const sha = origin.git('commit-tree', '-m', 'Merge', '-p', 'main', '-p', head, 'main^{tree}')
    const event = { pull_request: world.github.describe({ number: 7, head, base: commits[1] }) }
    const { outputs } = await world.succeed(
      { command: 'compare', data: 'n: 2' },
      { eventName: 'pull_request', event, sha },
    )
    expect(outputs.baseline).toBe(world.head)
  })
})
