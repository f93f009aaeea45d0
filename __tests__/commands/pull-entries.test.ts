import { beforeEach, describe, expect, test } from '@jest/globals'
import { comment, signed } from '../rig/comments.js'
import { succeedHere } from '../rig/in-process.js'
import { PullBranch } from '../rig/pull-branch.js'
import { longRows, longTest } from '../rig/sets.js'
import { useWorld, world } from '../rig/setup.js'

useWorld()

let branch: PullBranch
let lastId: number
beforeEach(() => {
  branch = new PullBranch()
  lastId = 0
})

const say = (body: string, details = {}, inputs = {}) =>
  comment(body, inputs, { id: ++lastId, ...details })
const lastReply = () => world.github.comments.at(-1).body
const note = (commit: string) => world.origin.note(commit)
const JSON_REF = { strategy: 'json' }

async function squashAndCarry(inputs = {}) {
  const [squash] = branch.merge('squash')
  await branch.carry(inputs)
  return squash
}

describe('an entry on a commit that a force-push has dropped', () => {
  test('stays visible, and lands on the squash ahead of later entries', async () => {
    world.origin.setNote(branch.head, 'Tested that commit\n')
    await say('/note Fixed the crash\n\nIt was the cache.')
    world.origin.setNote(branch.squashLocally(), 'Built\n')
    await say('/note Faster', { login: 'bob' })
    await say('/note --show')
    expect(lastReply()).toMatch(
      /no longer in this pull request[^]*alice.*<pre>Fixed the crash\n\nIt was the cache.<[^]*Faster/s,
    )
    expect(lastReply()).not.toContain('Tested that commit')

    const [squash] = branch.merge('squash')
    await branch.carry()
    expect(note(squash)).toBe(
      `${signed('Fixed the crash\n\nIt was the cache.')}\nBuilt\n\n${signed('Faster', 2, 'bob')}`,
    )
  })

  test.each(['merge', ...longRows('rebase')])(
    'goes on the last commit that a %s lands',
    async (method) => {
      await say('/note One')
      branch.rebase()
      branch.push()
      await say('/note Two')
      const landed = branch.merge(method)
      await branch.carry()
      expect(landed.slice(0, 2).map(note)).toEqual([
        undefined,
        `${signed('One')}\n${signed('Two', 2)}`,
      ])
    },
  )

  longTest('lands as it was edited', async () => {
    const old = branch.head
    world.origin.setNote(old, 'Built\n')
    await say('/note Fixd')
    const date = new Date().toISOString()
    const env = { GIT_COMMITTER_DATE: date }
    world.origin.run(['notes', 'add', '-f', '-m', `Built\n\n${signed('Fixed')}`, old], { env })
    branch.squashLocally()
    expect(note(await squashAndCarry())).toBe(signed('Fixed'))
  })

  longTest('lands with its own JSON values, but not those that a workflow wrote', async () => {
    await succeedHere({ data: 'tests: passed', object: branch.head, ...JSON_REF })
    await say('/note {"a": 1}', {}, JSON_REF)
    await say('/note {"b": 2}', { login: 'bob' }, JSON_REF)
    branch.squashLocally()
    const landed = JSON.parse(note(await squashAndCarry()))
    expect(landed).toEqual({ a: 1, b: 2, 'Noted-by': expect.stringContaining('@bob') })
  })

  longTest('is reached by --commit and by --undo', async () => {
    const old = branch.head
    await say('/note One')
    await say('/note Two')
    branch.squashLocally()
    await say('/note --undo')
    expect(note(old)).toBe(signed('One'))
    await say(`/note --commit ${old.slice(0, 7)} --remove`)
    expect(note(await squashAndCarry())).toBeUndefined()
  })

  test('does not land with another pull request', async () => {
    await say('/note Elsewhere', { html_url: `${world.url}/pull/70#issuecomment-1` })
    branch.squashLocally()
    expect(note(await squashAndCarry())).toBeUndefined()
  })
})

describe('a removal', () => {
  test.each(['--replace Drops Node 16', ...longRows('--remove')])(
    '%s after a push names the commit that holds the entry, and the command that reaches it',
    async (command) => {
      const old = branch.head
      await say('/note Drops Node 18')
      branch.push()
      await say(`/note ${command}`)
      expect(lastReply()).toContain(`/commit/${old}`)
      const [advice] = /--commit \w+ --remove/.exec(lastReply())
      await say(`/note ${advice}`)
      expect(note(await squashAndCarry()) ?? '').not.toContain('Node 18')
    },
  )

  test.each(['squash', ...longRows('merge')])(
    'also applies to a copy that lands by a %s',
    async (method) => {
      const old = branch.head
      await say('/note Typo')
      branch.amend()
      await branch.carryAfterPush(old)
      await say(`/note --commit ${old} --remove`)
      const landed = branch.merge(method)
      await branch.carry()
      expect(landed.flatMap((commit) => note(commit) ?? [])).toEqual([])
    },
  )

  test('of the note on a dropped commit, by hand, leaves the copy on the head', async () => {
    const old = branch.head
    await say('/note Kept')
    branch.amend()
    await branch.carryAfterPush(old)
    await succeedHere({ command: 'remove', object: old })
    expect(note(await squashAndCarry())).toBe(signed('Kept'))
  })

  test('that is repeated spares what was written after it', async () => {
    await say('/note --remove')
    await say('/note Later', { login: 'bob' })
    await comment('/note --remove', {}, { id: 1 })
    expect(note(branch.head)).toBe(signed('Later', 2, 'bob'))
  })

  test("that runs late takes out what stood before the comment, and leaves a workflow's later text", async () => {
    await say('/note Wrong')
    await world.succeed({ message: 'Built', object: branch.head })
    const created_at = new Date(Date.now() - 60_000).toISOString()
    await say('/note --replace Right', { created_at })
    expect(note(branch.head)).toBe(`${signed('Right', 2)}\nBuilt\n`)
  })
})

describe('another run of carry', () => {
  test('brings back nothing that was replaced or removed after the merge', async () => {
    world.origin.setNote(branch.head, 'Built\n')
    await say('/note Old')
    const squash = await squashAndCarry()
    await say('/note --replace New')
    expect((await branch.carry()).outputs.changed).toBe('false')
    await succeedHere({ command: 'remove', object: squash })
    expect([(await branch.catchUp()).outputs.changed, note(squash)]).toEqual(['false', undefined])
  })

  test('for a force-push, so late that the entry has landed, makes no second copy', async () => {
    const old = branch.head
    await say('/note Once')
    const counterpart = branch.amend()
    branch.push()
    const landed = branch.merge('merge')
    await branch.carry()
    await branch.carryAfterPush(old, counterpart)
    expect(landed.flatMap((commit) => note(commit) ?? [])).toEqual([signed('Once')])
  })

  test('adds only what the old commit has gained', async () => {
    world.origin.appendNote(branch.head, 'Unit tests\n\nResult: failed')
    const squash = await squashAndCarry()
    await succeedHere({ message: 'Deployed', object: squash })
    world.origin.appendNote(branch.head, 'Browser tests\n\nResult: failed')
    await branch.carry()
    expect(note(squash)).toBe(
      'Unit tests\n\nResult: failed\n\nDeployed\n\nBrowser tests\n\nResult: failed\n',
    )
  })

  test.each([
    { strategy: 'ours' },
    JSON_REF,
    ...longRows({}, { 'commit-message': 'Keep the notes' }),
  ])('leaves edited JSON as it is (%j)', async (inputs) => {
    world.origin.setNote(branch.head, '{"a": 1, "b": 2}\n')
    const squash = await squashAndCarry(inputs)
    world.origin.setNote(squash, '{"a": 3}\n')
    await branch.carry(inputs)
    expect(note(squash)).toBe('{"a": 3}\n')
  })
})

describe('--undo', () => {
  test('takes back no older note when the last one is gone', async () => {
    const first = branch.head
    branch.push()
    await say(`/note --commit ${first} good`)
    await say('/note typo')
    await say('/note --remove', { login: 'bob' })
    await say('/note --undo')
    expect([note(first), lastReply()]).toEqual([
      signed('good'),
      expect.stringContaining('removed already'),
    ])
  })

  test("takes back nothing after one's own removal", async () => {
    const first = branch.head
    world.origin.setNote(branch.push(), 'Built\n')
    await say(`/note --commit ${first} good`)
    await say('/note --remove')
    await say('/note --undo')
    expect([note(first), lastReply()]).toEqual([
      signed('good'),
      expect.stringContaining('removed a note'),
    ])
  })

  test.each([['json', '{"qa": "passed"}'], ...longRows(['cat_sort_uniq', 'QA: passed'])])(
    'under %s leaves what another person may have written too, and says why',
    async (strategy, text) => {
      await say(`/note ${text}`, {}, { strategy })
      const alone = note(branch.head)
      await say(`/note ${text}`, { login: 'bob' }, { strategy })
      const both = note(branch.head)
      await say('/note --undo', {}, { strategy })
      expect([note(branch.head), lastReply()]).toEqual([
        both,
        expect.stringMatching(/bob.*may have written the same/),
      ])
      await say('/note --undo', { login: 'bob' }, { strategy })
      expect(note(branch.head)).toBe(alone)
      await say('/note --undo', {}, { strategy })
      expect(note(branch.head)).toBeUndefined()
    },
  )

  test('finds the entry after the repository was renamed', async () => {
    await say('/note Typo', { html_url: `${world.server.url}/octo/old-name/pull/7#issuecomment-1` })
    await say('/note --undo')
    expect(note(branch.head)).toBeUndefined()
  })
})

test.each(['--show', ...longRows('carried')])(
  "a workflow's last line without a break is not credited to the next commenter (%s)",
  async (way) => {
    world.origin.setNote(branch.head, 'Built')
    await say('/note Fine\nby me')
    const object = way === 'carried' ? await squashAndCarry() : branch.head
    const shown =
      way === 'carried'
        ? (await world.succeed({ command: 'show', object })).summary
        : (await say('/note --show'), lastReply())
    expect(shown).toMatch(/<pre>Built<\/pre>\s*<blockquote>.*alice.*<pre>Fine\nby me</s)
  },
)

test('a repeated run succeeds even if the server does not say when the head moved', async () => {
  world.github.pushes = 404
  const details = { created_at: new Date().toISOString() }
  await comment('/note Fine', {}, details)
  const env = { GIT_COMMITTER_DATE: new Date(Date.now() + 60_000).toISOString() }
  branch.pull.head = world.origin.run(
    ['commit-tree', '-m', 'Later', '-p', branch.head, 'main^{tree}'],
    { env },
  )
  expect(await comment('/note Fine', {}, details)).toMatchObject({
    code: 0,
    outputs: { changed: 'false' },
  })
})

longTest('an entry that was written on the merge commit stays there alone', async () => {
  const [head, merge] = branch.merge('merge')
  await say(`/note --commit ${merge} Released`)
  await branch.catchUp()
  expect([note(head), note(merge)]).toEqual([undefined, signed('Released')])
})
