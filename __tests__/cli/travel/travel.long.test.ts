import { beforeEach, describe, expect, test } from '@jest/globals'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { plain } from '../../rig/git-server.js'
import { addRemote, nodeStarts, shell, sitDown, type } from '../../rig/person.js'
import { posixTest, useWorld, world } from '../../rig/setup.js'

useWorld()
beforeEach(async () => {
  sitDown()
  world.origin.appendNote(world.head, 'base')
  await type('gnotes setup')
})

const HOOK = '.git/hooks/reference-transaction'

describe('a fetch', () => {
  test("keeps your unpushed notes when it merges the remote's, even with --prune", async () => {
    const { origin, work, head } = world
    for (const ref of ['commits', 'mine']) work.appendNote(head, 'mine', ref)
    origin.appendNote(head, 'theirs')
    await type('git fetch -q --prune')
    origin.git('update-ref', '-d', 'refs/notes/commits')
    await type('git pull -q --prune')
    expect([work.note(head), work.note(head, 'mine')]).toEqual([
      'base\n\ntheirs\n\nmine\n',
      'mine\n',
    ])
    expect(origin.refs('refs/notes')).toEqual([])
  })

  posixTest(
    'starts Node only if it brings new notes, while a commit, a rebase and gc never do',
    async () => {
      await type('gnotes append -m mine && git push -q')
      world.work.appendNote(world.head, 'unpublished')
      world.origin.importCommits('main', 1)
      world.origin.git('branch', 'new')
      const work =
        'git pull -q && git commit -q --allow-empty -m One && git rebase -qf HEAD~1 && git gc -q && git fetch -q'
      expect(await nodeStarts(work)).toBe(0)
      world.origin.appendNote(world.head, 'theirs')
      expect(await nodeStarts('git fetch -q')).toBe(1)
    },
  )

  posixTest('of hundreds of new branches does not start a git process for each', async () => {
    const { stderr } = await type('GIT_TRACE=1 git -C . fetch -q')
    expect(world.work.refs('refs/remotes').length).toBeGreaterThan(100)
    expect(stderr.match(/built-in: git rev-parse/g) ?? []).toEqual([])
  })

  test('merges the other refs when one has a conflict and one has become a folder', async () => {
    const { origin, work, head } = world
    origin.appendNote(head, 'x', 'ci')
    await type('git fetch -q')
    origin.git('update-ref', '-d', 'refs/notes/ci')
    for (const ref of ['ci/linux', 'plain']) origin.appendNote(head, 'x', ref)
    for (const [n, repo] of [origin, work].entries()) repo.setNote(head, `{\n"n": ${n}\n}\n`, 'doc')
    const { stderr } = await type('git fetch -q')
    expect(stderr).toMatch(/ci\/linux was skipped[^]*refs\/notes\/doc were not merged/)
    expect([work.note(head, 'plain'), work.note(head, 'doc')]).toEqual(['x\n', '{\n"n": 1\n}\n'])
  })
})

describe('a rebase', () => {
  beforeEach(() => {
    world.work.git('checkout', '-q', '-b', 'long')
    for (let n = 0; n < 12; n++) world.work.commit(`Change ${n}`, { [`file${n}`]: `${n}\n` })
    world.work.appendNote(world.head, 'mine')
  })

  posixTest("leaves the hook's file in place at every step", async () => {
    world.work.script('.git/hooks/post-commit', `ls ${HOOK}* >>../steps`)
    await type('git rebase -qf main')
    expect(readFileSync(join(world.folder, 'steps'), 'utf8')).toBe(`${HOOK}\n`.repeat(12))
  })

  posixTest('that is killed does not stop notes from travelling', async () => {
    world.work.script('.git/hooks/post-commit', '[ ! -e file5 ] || kill -9 $PPID')
    expect((await shell('git rebase -qf main')).code).not.toBe(0)
    await type('git push -q origin long')
    expect(world.origin.note(world.head)).toBe('base\n\nmine\n')
  })
})

describe('a push', () => {
  test('publishes no notes when it is a dry run, is refused, or goes to a URL', async () => {
    world.work.appendNote(world.head, 'mine')
    world.work.commit('More')
    await type('git push -q --dry-run')
    world.server.on('push', () => ({ reject: 'pre-receive hook declined' }))
    expect((await shell('git push -q')).code).toBe(1)
    // From 2.56 git takes a remote's own URL for that remote, so this one is spelt otherwise.
    await type(`git push -q ${world.url}.git main`)
    expect(world.origin.note(world.head)).toBe('base\n')
  })

  posixTest('of many branches syncs the notes only once', async () => {
    const { origin, work, head } = world
    for (const name of 'abc') work.git('branch', name)
    work.appendNote(head, 'mine')
    origin.appendNote(head, 'theirs')
    expect(await nodeStarts('git push -q --all')).toBe(1)
    expect(origin.note(head)).toBe('base\n\ntheirs\n\nmine\n')
  })

  posixTest('starts no Node and no second connection without notes to send', async () => {
    const { work, head, server } = world
    work.git('config', 'gnotes.private', 'drafts/*')
    for (const ref of ['drafts/one', 'textconv/crypt']) work.appendNote(head, 'kept', ref)
    work.commit('More')
    server.reset()
    expect(await nodeStarts('git push -q')).toBe(0)
    expect(server.exchanges.map(({ step }) => step)).toEqual(['advertise', 'push'])
  })

  test('sends a new notes ref that points at the same commit as another', async () => {
    await type('git update-ref refs/notes/copy refs/notes/commits && git push -q')
    expect(world.origin.note(world.head, 'copy')).toBe('base\n')
  })

  posixTest('is not assumed when git update-ref moves a tracking ref', async () => {
    await type('git push -q origin main:push-me')
    world.work.appendNote(world.head, 'mine')
    for (const name of ['main', 'push-me'])
      await type(`git update-ref refs/remotes/origin/${name} ${world.head}`)
    expect(world.origin.note(world.head)).toBe('base\n')
  })

  test('publishes also through an alias, and from another folder', async () => {
    await type('git notes append -m one && git -c alias.up=push up -q')
    await type('git notes append -m two && cd .. && git -C work push -q')
    expect(world.origin.note(world.head)).toBe('base\n\none\n\ntwo\n')
  })

  test('may name a notes ref itself', async () => {
    world.work.appendNote(world.head, 'mine')
    await type('git push -q origin main refs/notes/commits')
    expect(world.origin.note(world.head)).toBe('base\n\nmine\n')
  })

  test('sends no notes to a mirror among the push URLs, or to a remote whose name only starts the same', async () => {
    const [mirror, nested] = [addRemote('mirror'), addRemote('origin/nested')]
    for (const url of [`${world.server.url}/octo/mirror`, world.url])
      world.work.git('config', '--add', 'remote.origin.pushurl', url)
    await type('gnotes append -m mine && git push -q origin/nested main')
    expect(world.origin.note(world.head)).toBe('base\n')
    await type('git push -q')
    expect([
      world.origin.note(world.head),
      mirror.refs('refs/notes'),
      nested.refs('refs/notes'),
    ]).toEqual(['base\n\nmine\n', [], []])
  })

  test.each([
    ['an error', plain(500, 'Out of order')],
    ['silence', 'hang' as const],
  ])('succeeds with one warning when the notes meet %s', async (_, fault) => {
    const { work } = world
    work.git('config', 'gnotes.hookTimeout', '1')
    work.appendNote(world.head, 'mine')
    work.commit('More')
    world.origin.appendNote(world.head, 'theirs')
    world.server.on('discover', () => fault, Infinity)
    expect((await type('git push -q')).stderr).toMatch(
      /^warning: notes were not synced: .*sync --all origin"\.\n$/,
    )
    expect(world.origin.tip('main')).toBe(work.tip('main'))
  })

  posixTest(
    'syncs from a client that finds gnotes and not node, and warns once gnotes is gone',
    async () => {
      const { work } = world
      work.write(
        HOOK,
        readFileSync(join(work.path, HOOK), 'utf8').replaceAll('index.js', 'removed.js'),
      )
      work.script(
        '../client/git',
        `PATH='${process.env.PATH}'; PATH=$CLIENT_PATH exec "$(command -v git)" "$@"`,
      )
      await type('for tool in cat grep rm; do ln -s "$(command -v $tool)" ../client; done')
      const client = join(world.folder, 'client')
      const push = () => type('../client/git push -q', { env: { CLIENT_PATH: client } })
      work.appendNote(world.head, 'mine')
      expect((await push()).stderr).toBe(
        'warning: notes were not synced: gnotes is not installed.\n',
      )
      await type(`ln -s '${join(process.cwd(), 'dist/gnotes/index.js')}' ../client/gnotes`)
      await push()
      expect(world.origin.note(world.head)).toBe('base\n\nmine\n')
    },
  )
})

describe('a notes ref that was deleted on the remote', () => {
  const advice = (stderr: string, deed: string) => new RegExp(`To ${deed}.*?: (.*)`).exec(stderr)[1]

  test('is held back with one warning, until you restore it by name', async () => {
    world.origin.git('update-ref', '-d', 'refs/notes/commits')
    const { stderr } = await type('git fetch -q --prune && git push -q')
    expect((await type('git notes append -m more && git push -q')).stderr).toBe('')
    expect((await type('gnotes sync --all')).stderr).toContain('was deleted on origin')
    expect(world.origin.refs('refs/notes')).toEqual([])
    await type(advice(stderr, 'restore'))
    await type('git notes append -m again && git push -q')
    expect(world.origin.note(world.head)).toBe('base\n\nmore\n\nagain\n')
  })

  test('is still held back after CI has created it anew, until you delete your copy', async () => {
    const { origin, head } = world
    origin.git('update-ref', '-d', 'refs/notes/commits')
    origin.appendNote(head, 'anew')
    const { stderr } = await type('git pull -q && git push -q')
    expect([stderr.includes('was rewritten on origin'), origin.note(head)]).toEqual([
      true,
      'anew\n',
    ])
    await type(`${advice(stderr, 'drop')} && git notes append -m mine && git push -q`)
    expect(origin.note(head)).toBe('anew\n\nmine\n')
  })
})

describe('notes that plain git had fetched before setup', () => {
  const FETCH = "git fetch -q origin 'refs/notes/*:refs/notes/*'"
  const SET_UP_AND_PUSH = 'gnotes setup && git pull -q && git notes append -m mine && git push -q'

  test('are held back if the remote has since been rewritten to remove a secret', async () => {
    const { origin, head } = world
    const repo = world.clone()
    await type(FETCH, { repo })
    origin.git('update-ref', '-d', 'refs/notes/commits')
    origin.appendNote(head, 'purged')
    const { stderr } = await type(SET_UP_AND_PUSH, { repo })
    expect([stderr, origin.note(head)]).toEqual([
      expect.stringMatching(/was rewritten on origin[^]*secret/),
      'purged\n',
    ])
    await type(
      "git fetch -q origin '+refs/notes/*:refs/notes/*' && git notes append -m again && git push -q",
      { repo },
    )
    expect(origin.note(head)).toBe('purged\n\nagain\n')
  })

  const ADD_REFSPEC = "git config --add remote.origin.fetch 'refs/notes/*:refs/notes/*'"
  test.each([
    `${ADD_REFSPEC} && git fetch -q`,
    `${ADD_REFSPEC} && git pull -q`,
    `git fetch -q "$(git remote get-url origin)" 'refs/notes/*:refs/notes/*'`,
  ])('are held back too if they came by: %s', async (fetch) => {
    const { origin, head } = world
    const repo = world.clone()
    await type(fetch, { repo })
    origin.git('update-ref', '-d', 'refs/notes/commits')
    origin.appendNote(head, 'purged')
    const { stderr } = await type('gnotes setup && git notes append -m mine && git push -q', {
      repo,
    })
    expect([stderr, origin.note(head)]).toEqual([
      expect.stringContaining('was rewritten on origin'),
      'purged\n',
    ])
  })

  test('are sent on if the remote has only moved forward', async () => {
    const repo = world.clone()
    await type(FETCH, { repo })
    world.origin.appendNote(world.head, 'more')
    await type(SET_UP_AND_PUSH, { repo })
    expect(world.origin.note(world.head)).toBe('base\n\nmore\n\nmine\n')
  })

  test('are sent on if they came from another remote', async () => {
    const repo = world.clone()
    const upstream = world.clone()
    upstream.appendNote(world.head, 'upstream')
    repo.git('fetch', '-q', upstream.path, 'refs/notes/*:refs/notes/*')
    await type(SET_UP_AND_PUSH, { repo })
    expect(world.origin.note(world.head)).toBe('base\n\nupstream\n\nmine\n')
  })
})

test('where git folds case, colliding refs are named and skipped', async () => {
  const { origin, work, head } = world
  work.git('config', 'core.ignoreCase', 'true')
  for (const ref of ['CI/Windows', 'ci/linux', 'plain']) origin.appendNote(head, ref, ref)
  work.appendNote(head, 'mine', 'Plain')
  const theirs = origin.git('for-each-ref', 'refs/notes')
  const { stderr } = await type('gnotes sync --all')
  expect(stderr.match(/\S+(?= was skipped)/g).sort()).toEqual(
    ['CI/Windows', 'Plain', 'ci/linux', 'plain'].map((name) => `refs/notes/${name}`),
  )
  expect([origin.git('for-each-ref', 'refs/notes'), work.refs('refs/notes')]).toEqual([
    theirs,
    ['refs/notes/Plain', 'refs/notes/commits'],
  ])
  expect(await shell('gnotes fetch --ref plain')).toMatchObject({ code: 128 })
})
