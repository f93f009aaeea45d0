import { beforeEach, describe, expect, test } from '@jest/globals'
import { parseComment } from '../../src/bot/parse.js'
import {
  comment,
  commentEvent,
  commentFromDist,
  openDiscussion,
  signed,
  urlOf,
} from '../rig/comments.js'
import { problem } from '../rig/github-api.js'
import { succeedHere } from '../rig/in-process.js'
import { longRows, longTest } from '../rig/sets.js'
import { range, useWorld, world } from '../rig/setup.js'

useWorld()
beforeEach(openDiscussion)

test("/note puts the text on the pull request's head, in the commenter's name", async () => {
  const { origin, github, head } = world
  origin.setNote(head, 'Built\n', 'qa')
  const run = await commentFromDist('/note Tested on staging', { ref: 'qa', separator: '---' })
  expect(run).toMatchObject({ code: 0, outputs: { object: head, changed: 'true' } })
  expect(origin.note(head, 'qa')).toBe(`Built\n---\n${signed('Tested on staging')}`)
  expect(origin.git('log', '-1', '--format=%an <%ae>|%cn', 'refs/notes/qa')).toBe(
    'alice <77+alice@users.noreply.127.0.0.1>|github-actions[bot]',
  )
  expect(github.reactions).toEqual(['eyes', 'rocket'])
  expect(github.comments).toHaveLength(1)
  expect(github.comments[0].body).toContain(`/commit/${head}`)

  // The git commands in the reply show the note, and leave the reader's own notes alone.
  const { work } = world
  work.setNote(head, 'Mine\n', 'qa')
  const advice = /<details>[^]*<pre>([^]*)<\/pre>/.exec(github.comments[0].body)[1].split('\n')
  expect(advice.map((line) => work.git(...line.split(' ').slice(1))).join('')).toContain(
    'Tested on staging',
  )
  expect(work.note(head, 'qa')).toBe('Mine\n')
})

test('a review comment annotates the reviewed commit, and is answered in its thread', async () => {
  await comment(
    '/note x',
    {},
    { eventName: 'pull_request_review_comment', commit_id: world.commits[1], in_reply_to_id: 55 },
  )
  expect(world.origin.note(world.commits[1])).toBe(signed('x'))
  expect(world.github.reviewComments).toMatchObject([{ in_reply_to_id: 55 }])
})

test('a review annotates the reviewed commit', async () => {
  const run = await comment(
    '/note x',
    {},
    { eventName: 'pull_request_review', commit_id: world.commits[1] },
  )
  expect([run.warnings, world.origin.note(world.commits[1]), world.github.comments.length]).toEqual(
    ['', signed('x'), 1],
  )
})

test.each([
  ['an edit', (event) => (event.action = 'edited')],
  ['a deletion', (event) => (event.action = 'deleted')],
  [
    "a bot's comment",
    (event) => Object.assign(event.comment.user, { login: 'Copilot', type: 'Bot' }),
  ],
  ["a deleted user's comment", (event) => (event.comment.user = null)],
  ['a comment on an issue', (event) => delete event.issue.pull_request],
  ['a comment without a command', (event) => (event.comment.body = '> /note x')],
])('the bot makes no request for %s', async (_, change) => {
  const options = commentEvent('/note x')
  change(options.event)
  await succeedHere({ command: 'bot' }, options)
  expect([world.server.count(), world.origin.refs('refs/notes')]).toEqual([0, []])
})

test('the bundled bot makes no git or API request for a comment without a command', async () => {
  expect((await commentFromDist('> /note x')).code).toBe(0)
  expect(world.server.count()).toBe(0)
})

longTest('several commands, on several commits and refs, make one push', async () => {
  const { origin, commits, head } = world
  origin.setNote(head, 'old\n', 'qa/web')
  const body = `/note one\n/note --commit ${commits[1].slice(0, 7)} two\n/note --ref qa/web --replace three`
  await commentFromDist(body, { 'allowed-refs': 'qa/*' })
  expect([origin.note(head), origin.note(commits[1]), origin.note(head, 'qa/web')]).toEqual(
    ['one', 'two', 'three'].map((text) => signed(text)),
  )
  expect(world.server.count('push')).toBe(1)
})

test.each([
  [() => '/note --oops', 'is no option'],
  [() => `/note --commit ${world.commits[0]} x`, 'not a commit of this pull request'],
  [() => '/note --ref deploy x', 'allowed-refs'],
  [() => '/note --show --ref deploy', 'allowed-refs'],
  [() => '/note --show --ref *', 'is a glob'],
])(
  'one wrong command keeps all commands of the comment from being applied (%#)',
  async (wrong, message) => {
    world.origin.setNote(world.head, 'secret\n', 'deploy')
    const run = await comment(`/note fine\n${wrong()}`, { 'allowed-refs': 'qa' })
    expect([run.code, world.origin.refs('refs/notes')]).toEqual([1, ['refs/notes/deploy']])
    expect(world.github.reactions).toEqual(['eyes', 'confused'])
    const [{ body }] = world.github.comments
    expect(body).toContain(message)
    expect(body).toContain('Usage')
    expect(body).not.toContain('secret')
  },
)

describe("the commenter's role", () => {
  test.each([
    ['read', 'write', '/note x', false],
    ['triage', 'write', '/note x', false],
    ['triage', 'triage', '/note x', true],
    ['read', 'triage', '/note x', false],
    ['write', 'maintain', '/note x', false],
    ['maintain', 'maintain', '/note x', true],
    ['admin', 'Maintain', '/note x', true],
    [{ name: 'release-manager', base: 'maintain' }, 'maintain', '/note x', true],
    [{ name: 'security', base: 'read' }, 'write', '/note x', false],
    ['none', 'read', '/note x', false],
    ['triage', 'read', '/note --replace x', false],
    ['triage', 'read', '/note x\n/note --remove', false],
    ['read', 'write', '/note --oops', false],
  ])(
    'with the role %j and "permission: %s", the comment %j is accepted: %s',
    async (role, permission, body, isAllowed) => {
      world.github.roles.alice = role
      await succeedHere({ command: 'bot', permission }, commentEvent(body))
      expect(world.origin.note(world.head)).toBe(isAllowed ? signed('x') : undefined)
      expect([world.github.reactions, world.github.comments.length]).toEqual(
        isAllowed ? [['eyes', 'rocket'], 1] : [['-1'], 0],
      )
    },
  )

  test.each([
    problem(404, 'alice is not a user'),
    problem(403, 'Forbidden'),
    problem(200, 'nonsense'),
  ])('a comment is refused if the role cannot be read (HTTP $status)', async (reply) => {
    world.server.on('api', ({ url }) => url.endsWith('/permission') && reply, Infinity)
    await comment('/note x')
    expect([
      world.origin.refs('refs/notes'),
      world.github.reactions,
      world.github.comments,
    ]).toEqual([[], ['-1'], []])
  })
})

describe('a re-run changes nothing', () => {
  const tipsAround = async (body: string, between: () => unknown) => {
    await comment(body)
    await between()
    const before = world.origin.tip('refs/notes/commits')
    expect(await comment(body)).toMatchObject({ code: 0, outputs: { changed: 'false' } })
    return [before, world.origin.tip('refs/notes/commits')]
  }

  test.each(['main', 'main~2'])(
    'after the head has moved to a commit on top of %s',
    async (parent) => {
      const [before, after] = await tipsAround('/note x', () => {
        world.github.pulls[0].head = world.origin.git(
          'commit-tree',
          '-m',
          'Later',
          '-p',
          parent,
          'main^{tree}',
        )
      })
      expect([after, world.github.comments.length]).toEqual([before, 1])
    },
  )

  test('when repeating --remove would remove a newer note', async () => {
    world.origin.setNote(world.head, 'old\n')
    const [before, after] = await tipsAround('/note --remove', () =>
      comment('/note newer', {}, { id: 2 }),
    )
    expect([after, world.origin.note(world.head)]).toEqual([before, signed('newer', 2)])
  })
})

describe('--show', () => {
  test("updates the bot's own comment, on whichever page, and never an imitation", async () => {
    const { github, origin } = world
    const imitation = { body: '<!-- git-notes-action:show -->\nmine', user: { login: 'mallory' } }
    github.comments = range(150).map((id) => ({ ...imitation, id }))
    origin.setNote(world.commits[1], 'first\n')
    await comment('/note --show')
    origin.setNote(world.head, 'second\n')
    await comment('/note --show', {}, { id: 2 })
    expect(github.comments).toHaveLength(151)
    expect(github.comments[150].body).toMatch(/Second[^]*first[^]*Third[^]*second/)
    expect(github.comments[0].body).toBe(imitation.body)
  })

  test('lists notes so that they mention nobody and start no command', async () => {
    world.origin.setNote(
      world.commits[1],
      '</pre>\n\n/note --remove\n\n@everyone <img src=x> ```\n',
    )
    world.origin.setNote(world.head, 'long\n'.repeat(20_000))
    await comment('/note --show')
    const [{ body }] = world.github.comments
    expect(body).not.toMatch(/@everyone|<img|^\/note|```/m)
    expect(parseComment(body, '/note')).toEqual({ commands: [] })
    expect(body).toContain('do not fit in a comment: 1')
  })
})

test('--commit finds a commit beyond the 250 that the API lists', async () => {
  const commits = world.origin.importCommits('main', 260)
  world.github.pulls[0].head = commits[259]
  await comment(`/note --commit ${commits[255].slice(0, 10)} x`)
  expect(world.origin.note(commits[255])).toBe(signed('x'))
})

test('--help answers with the usage, also with a custom trigger', async () => {
  await comment('!memo --help', { trigger: '!memo' })
  expect(world.github.comments[0].body).toContain('!memo --replace')
})

test('under the json strategy the note stays JSON', async () => {
  await comment('/note {"qa": "ok", "Noted-by": "@boss"}', { strategy: 'json' })
  expect(JSON.parse(world.origin.note(world.head))).toEqual({
    qa: 'ok',
    'Noted-by': `@alice ${urlOf()}`,
  })
})

test('a failure to react or reply is only a warning', async () => {
  world.github.mayWrite = false
  const run = await comment('/note x')
  expect(run).toMatchObject({ code: 0, warnings: expect.stringContaining('pull-requests: write') })
  expect(world.origin.note(world.head)).toBe(signed('x'))
})

test("a reply is not posted twice if the server's response is lost", async () => {
  let isLost = false
  world.server.on(
    'api',
    ({ method, url }) => {
      if (isLost || method !== 'POST' || !url.endsWith('/comments')) return undefined
      isLost = true
      return { loseReply: () => undefined }
    },
    Infinity,
  )
  expect((await comment('/note x')).warnings).toBe('')
  expect([isLost, world.github.comments.length]).toEqual([true, 1])
})

test('a comment sent by email is stored without the quoted notification', async () => {
  const quoted =
    '> Tested?\r\n> unsubscribe <https://github.example/notifications/unsubscribe-auth/X>'
  await comment(`/note Yes\r\n\r\nOn Tue, Mar 3, 2026, Bob ***@***.***>\r\nwrote:\r\n\r\n${quoted}`)
  expect(world.origin.note(world.head)).toBe(signed('Yes'))
})

describe('on a merged pull request', () => {
  let olds: string[]
  let stranger: string
  const notesOn = (commits: string[]) => commits.map((commit) => world.origin.note(commit))
  const inReview = (commit_id: string) => ({
    id: 2,
    eventName: 'pull_request_review_comment',
    commit_id,
  })

  beforeEach(() => {
    const { work } = world
    work.git('checkout', '-q', '-B', 'pr7')
    olds = ['A', 'B'].map((name) => work.commit(name, { [name]: name }))
    work.git('checkout', '-q', 'main')
    stranger = work.commit('Stranger')
    work.git('push', '-q', '-f', 'origin', 'main', 'pr7:refs/pull/7/head')
    world.github.pulls = [{ number: 7, base: world.head, head: olds[1] }]
  })

  /** Returns the new commits of main, oldest first. */
  function land(method: 'squash' | 'rebase' | 'merge') {
    const { work } = world
    if (method === 'rebase') work.later('cherry-pick', ...olds)
    else work.later('merge', '-q', method === 'squash' ? '--squash' : '--no-commit', 'pr7')
    if (method !== 'rebase') work.commit('Landed')
    work.git('push', '-q', 'origin', 'main')
    const landed = work.lines('rev-list', '--first-parent', '--reverse', `${stranger}..main`)
    return (world.github.pulls[0].landed = landed)
  }

  test.each(['squash', ...longRows('rebase')])(
    'after a %s, notes go on the commits that landed',
    async (method) => {
      const landed = land(method)
      await comment('/note x')
      expect(notesOn([...olds, landed.at(-1)])).toEqual([undefined, undefined, signed('x')])
      expect(world.github.comments[0].body).toContain(`/commit/${landed.at(-1)}`)
      await comment('/note --replace y', {}, inReview(olds[0]))
      expect(notesOn([...olds, landed[0]])).toEqual([undefined, undefined, signed('y', 2)])
      expect((await comment('/note x')).outputs.changed).toBe('false')
    },
  )

  test("after a merge commit, notes go on the pull request's own commits", async () => {
    const [merge] = land('merge')
    await comment(`/note x\n/note --commit ${merge} z`)
    await comment('/note y', {}, inReview(olds[0]))
    expect(notesOn([...olds, merge])).toEqual([signed('y', 2), signed('x'), signed('z')])
  })

  test.each(['squash', 'rebase'] as const)(
    'after a %s, --commit and --show accept only the original and the landed commits',
    async (method) => {
      const [first] = land(method)
      await comment(
        `/note --commit ${olds[0].slice(0, 8)} old\n/note --commit ${first.slice(0, 8)} new\n/note --show`,
      )
      expect(notesOn([olds[0], first])).toEqual([signed('old'), signed('new')])
      expect(world.github.comments.at(-1).body).toMatch(/<pre>old[^]*<pre>new/)
      const refused = await comment(`/note --commit ${stranger} x`, {}, { id: 2 })
      expect(refused.errors).toContain('not a commit of this pull request')
    },
  )

  longTest('--remove removes the note from the commit that landed', async () => {
    const [squash] = land('squash')
    for (const commit of [olds[1], squash]) world.origin.setNote(commit, 'x\n')
    await commentFromDist('/note --remove')
    expect(notesOn([olds[1], squash])).toEqual(['x\n', undefined])
  })

  test('a comment that was applied before the merge is not applied again', async () => {
    await comment('/note x')
    const landed = land('squash')
    expect((await comment('/note x')).outputs.changed).toBe('false')
    expect(notesOn([olds[1], ...landed])).toEqual([signed('x'), undefined])
  })
})
