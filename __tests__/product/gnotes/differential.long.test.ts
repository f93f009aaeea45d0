import { expect, test } from '@jest/globals'
import { spawnSync } from 'node:child_process'
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { expectSameAsGit } from '../../rig/differential.js'
import { Repo } from '../../rig/repo.js'
import { fakeId, useSha256, useWorld, world } from '../../rig/setup.js'

useWorld()

const config = (key: string, value: string) => (repo: Repo) => repo.git('config', key, value)

test.each(['sha1', 'sha256'])('notes are written and read as in git (%s)', async (format) => {
  if (format === 'sha256') await useSha256()
  world.work.write('sub/note.txt', 'beside  \r\n\n\n# kept\n')
  const blob = world.work.blob('raw  \n\n\nno newline')
  world.work.git('tag', '-a', 'v1', '-m', 'v1')
  await expectSameAsGit([
    ...[
      '',
      'show',
      'list HEAD',
      'add -m one -m two_words',
      'add -m again',
      'add -fm forced',
      'add -f -m forced',
    ],
    ...[
      'append HEAD -mmore',
      'append --message=equals',
      "append -m ''",
      'append --mess abbreviated -- HEAD~1',
    ],
    ...[
      `add -C ${blob} HEAD~2`,
      'append -m after HEAD~2',
      'add -F sub/note.txt v1',
      'add -m tree HEAD^{tree}',
    ],
    ...[
      'add -m blob HEAD:file.txt',
      `add -m absent ${fakeId(1, format)}`,
      'list',
      'list v1',
      'show HEAD~2',
      'show v1',
    ],
    { line: 'append -F - -m last', input: 'from stdin\n\n\n' },
    { line: 'append -F sub/note.txt', in: 'sub' },
    ...[
      "add -f -m ''",
      "add -m ''",
      "add --allow-empty -m ''",
      'show',
      "append -m ''",
      'add -f --no-force -m x',
      'edit -m deprecated',
    ],
    ...[
      '--ref ci add -m ci',
      '--ref=notes/ci show',
      '--re refs/notes/ci list',
      '--ref ci get-ref',
      '--ref ci --no-ref get-ref',
    ],
    ...['--ref commits~2 list', '--ref commits^{tree} show', '--ref absent list'],
  ])
})

test('mistakes get the same errors as in git', async () => {
  world.work.setNote(world.head, 'x\n')
  world.work.appendNote(world.head, 'y')
  await expectSameAsGit([
    ...[
      'nonsense',
      '--nonsense',
      '-h',
      'add -h',
      '--ref',
      'add --bad',
      'add -x',
      'add -m',
      'add --message',
      'add --force=1',
      'add --re x',
    ],
    ...[
      'add --no-message',
      'add -m x a b',
      'list a b',
      'show a b',
      'list nope',
      'add -m x nope',
      'add -F nope',
      'add -C nope',
      'add -C HEAD',
    ],
    ...[
      `add -C ${fakeId(1)}`,
      'copy',
      'copy a b c',
      'copy --stdin a',
      'prune a',
      'get-ref a',
      'merge',
      'merge a b',
      'merge -s bad x',
    ],
    ...[
      'merge --commit',
      'merge --abort',
      'merge --commit --abort',
      'merge --commit x',
      'merge a..b',
      'show @{u}',
    ],
    ...['--ref a..b add -m x', '--ref commits~1 add -m x', '--ref none merge absent'],
    ...['list', 'add -m x', 'remove', 'get-ref'].map((line) => ({
      line,
      env: { GIT_NOTES_REF: 'refs/heads/main' },
    })),
    { line: 'list', in: '../workspace' },
  ])
})

test('the editor is used as in git', async () => {
  const blob = world.work.blob('seed\n')
  await expectSameAsGit([
    ...[
      'add',
      'add',
      'add -f',
      'append',
      'edit',
      'edit HEAD^',
      `add -c ${blob} HEAD~2`,
      `add -c ${blob} HEAD~2`,
      'show',
    ],
    { line: 'edit', env: { GIT_EDITOR: 'true' } },
    { line: 'edit', env: { GIT_EDITOR: ': >' } },
    { line: 'edit --allow-empty', env: { GIT_EDITOR: ': >' } },
    { line: 'edit', env: { GIT_EDITOR: undefined, TERM: 'dumb' } },
    config('core.commentChar', ';'),
    'edit HEAD^',
    (repo) => existsSync(join(repo.path, '.git/NOTES_EDITMSG')),
    { line: 'edit', env: { GIT_EDITOR: 'false' } },
  ])
})

const usage = spawnSync('git', ['notes', 'add', '-h'], { encoding: 'utf8' }).stdout
const testOnRecentGit = usage.includes('-e, ') ? test : test.skip

testOnRecentGit('the options that older gits lack work as in a recent git', async () => {
  const blob = world.work.blob('raw  \n\n\n# no newline')
  await expectSameAsGit([
    ...[
      'add -m a -m b --separator=---',
      'append --no-separator -m c',
      'append --separator -m d',
      'append --separator= -m e',
    ],
    ...[
      'append --no-stripspace -m f__',
      `append --stripspace -C ${blob}`,
      `append -C ${blob} -m g`,
      'append --sep=* --no-strip -m h',
    ],
    ...[
      'append -e -m i',
      'append -m j -e --no-edit',
      `append --no-edit -c ${blob}`,
      'show',
      'add -e -m k',
      'add -e',
      'add -f -e -m l',
    ],
    ...[
      'add -f -e',
      "add -f -e -m ''",
      'edit --no-stripspace',
      'show',
      'edit --stripspace',
      'edit --separator=x -m a -m b',
      'show',
    ],
  ])
})

test('the notes ref is chosen as in git', async () => {
  await expectSameAsGit([
    config('core.notesRef', 'refs/notes/configured'),
    ...['get-ref', 'add -m a', '--ref flag add -m b'],
    ...['get-ref', 'add -m c', '--ref flag get-ref'].map((line) => ({
      line,
      env: { GIT_NOTES_REF: 'refs/notes/variable' },
    })),
  ])
})

test('copy, remove and prune work as in git', async () => {
  const { work, commits } = world
  for (const object of [commits[0], fakeId(1), fakeId(2), fakeId(3)])
    work.setNote(object, `on ${object}`)
  await expectSameAsGit([
    ...[
      'copy HEAD^',
      'copy HEAD~2',
      'copy HEAD~2 HEAD',
      'copy -f HEAD~2',
      'copy -f HEAD^ HEAD',
      'copy nope',
    ],
    {
      line: 'copy --stdin',
      input: `HEAD~2 HEAD\n${fakeId(1)} HEAD^ ignored words\nHEAD^ HEAD^{tree}\n`,
    },
    { line: 'copy -f --stdin', input: `${fakeId(2)} HEAD\r\n${fakeId(9)} HEAD^\n` },
    { line: 'copy --stdin', input: 'HEAD HEAD^\nlonely\n' },
    { line: 'copy --stdin', input: 'HEAD nope\n' },
    { line: 'copy --stdin', input: '' },
    ...[
      'list',
      'remove HEAD HEAD^',
      'remove nope HEAD',
      'remove --ignore-missing nope',
      'remove HEAD HEAD',
      'remove --ignore-missing HEAD^ HEAD',
      'remove',
    ],
    { line: 'remove --stdin HEAD~2', input: `${fakeId(1)}\n` },
    { line: 'remove --stdin', input: '' },
    ...['prune -n', 'list', 'prune -v', 'prune', 'list'],
  ])
})

test('copy --for-rewrite works as in git', async () => {
  const { work, commits } = world
  for (const ref of ['commits', 'ci/a', 'ci/b'])
    commits.slice(0, 2).forEach((commit, n) => work.setNote(commit, `z ${n}\na`, ref))
  const rewrite = (env = {}, input = 'HEAD~2 HEAD^\nHEAD^ HEAD\n') => ({
    line: 'copy --for-rewrite=amend',
    input,
    env,
  })
  await expectSameAsGit([
    rewrite(),
    config('notes.rewriteRef', 'refs/notes/ci/*'),
    rewrite(),
    ...['overwrite', 'cat_sort_uniq', 'concatenate', 'ignore', 'bad'].flatMap((mode) => [
      rewrite({ GIT_NOTES_REWRITE_MODE: mode }, 'HEAD~2 HEAD^\n'),
      rewrite({ GIT_NOTES_REWRITE_MODE: mode }, `${fakeId(1)} HEAD\n`),
    ]),
    config('notes.rewriteMode', 'overwrite'),
    rewrite({ GIT_NOTES_REWRITE_REF: 'refs/notes/commits:refs/notes/absent' }),
    config('notes.rewrite.amend', 'false'),
    rewrite({}, 'HEAD HEAD~2\n'),
    config('notes.rewriteRef', 'refs/heads/main'),
    rewrite(),
  ])
})

/** Makes notes refs diverge with every kind of conflict, and with changes that do not conflict. */
function diverge() {
  const { work } = world
  for (const n of [1, 2, 3, 4, 5]) work.setNote(fakeId(n), 'a\nb\nc\n')
  for (const ref of ['other', 'old'])
    work.git('update-ref', `refs/notes/${ref}`, 'refs/notes/commits')
  for (const [ref, dropped] of [
    ['commits', 2],
    ['other', 3],
  ] as const) {
    for (const n of [1, 5 - dropped, 6]) work.appendNote(fakeId(n), ref, ref)
    work.git('notes', '--ref', ref, 'remove', fakeId(dropped))
    work.appendNote(fakeId(4), 'the same', ref)
    work.setNote(fakeId(7), `\0${ref}`, ref)
  }
  work.appendNote(fakeId(5), 'only theirs', 'other')
  work.setNote(fakeId(1), 'unrelated\n', 'unrelated')
  work.git('update-ref', 'refs/elsewhere', 'refs/notes/other')
}

const mergeFiles = (gitDir: string) => (repo: Repo) => {
  const folder = join(repo.path, gitDir, 'NOTES_MERGE_WORKTREE')
  const files = readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')])
  const state = ['NOTES_MERGE_PARTIAL', 'NOTES_MERGE_REF'].map((name) =>
    join(repo.path, gitDir, name),
  )
  return [files, state.map((file) => existsSync(file) && readFileSync(file, 'utf8'))]
}

test('each merge strategy gives the same result as in git', async () => {
  diverge()
  // Git's cat_sort_uniq drops all that follows a NUL, and ours does not.
  world.work.git('notes', 'remove', fakeId(7))
  const start = world.work.tip('refs/notes/commits')
  const rewind = (repo: Repo) => repo.git('update-ref', 'refs/notes/commits', start)
  await expectSameAsGit([
    ...['ours', 'theirs', 'union', 'cat_sort_uniq'].flatMap((strategy) => [
      rewind,
      `merge -s ${strategy} other`,
    ]),
    ...[
      'merge other',
      '--ref old merge -vv other',
      '--ref new merge other',
      'merge absent',
      'merge -vv -s union unrelated',
    ],
    ...[
      rewind,
      'merge -q --strategy=union refs/elsewhere',
      rewind,
      'merge -v -v -s ours notes/other',
    ],
    ...[
      rewind,
      config('notes.mergeStrategy', 'theirs'),
      'merge other',
      rewind,
      config('notes.commits.mergeStrategy', 'union'),
      'merge other',
    ],
  ])
})

test('a bad mergeStrategy setting gets the same error as in git', async () => {
  diverge()
  world.work.write('sub/file', '')
  const settings = readFileSync(join(world.work.path, '.git/config'), 'utf8')
  const inFile = (text: string) => (repo: Repo) => repo.write('.git/config', settings + text)
  const given = (env: object) => ({ line: 'merge other', env })
  await expectSameAsGit([
    ...[
      `'notes.mergestrategy'='foo'`,
      `'notes.commits.mergeStrategy'='Union'`,
      `'notes.mergeStrategy'`,
    ].map((parameter) => given({ GIT_CONFIG_PARAMETERS: parameter })),
    given({
      GIT_CONFIG_COUNT: '1',
      GIT_CONFIG_KEY_0: 'notes.mergeStrategy',
      GIT_CONFIG_VALUE_0: '',
    }),
    ...[
      '[notes] mergeStrategy\n',
      '[notes]\r\nmergeStrategy = "a;b" # c \\\r\n\r\n',
      '[notes "commits"]\nmergeStrategy=x\n[notes "Commits"]\nmergeStrategy=y\n[notes]\nmergeStrategy=z',
      '[Notes.Commits] mergeStrategy=x',
      '[notes]\nmergeStrategy = ours\nMERGESTRATEGY = fo\\\no\n; mergeStrategy = x\nother = \\\nmergeStrategy\n[x]\nmergeStrategy=1\n',
    ].flatMap((text) => [inFile(text), 'merge other']),
    ...['sub', '.git'].map((folder) => ({ line: 'merge other', in: folder })),
    (repo) => repo.write('.git/included', '\n[notes]\nmergeStrategy = included\n'),
    ...[inFile('[include]\npath = included\n'), 'merge other', 'merge -s ours other'],
  ])
})

test('a manual merge works as in git', async () => {
  diverge()
  world.work.write('sub/file', '')
  const resolve = (repo: Repo) => {
    repo.write(`.git/NOTES_MERGE_WORKTREE/${fakeId(1)}`, 'resolved  ')
    repo.write('.git/NOTES_MERGE_WORKTREE/notes.bak', 'ignored')
    rmSync(join(repo.path, '.git/NOTES_MERGE_WORKTREE', fakeId(2)))
  }
  const files = mergeFiles('.git')
  await expectSameAsGit([
    ...['merge -q other', files, 'merge other', 'merge --abort -v', files, 'merge --abort'],
    ...[
      config('merge.conflictStyle', 'diff3'),
      { line: 'merge other', in: 'sub' },
      files,
      resolve,
      'merge --commit -v',
      files,
      'list',
    ],
  ])
})

test('a manual merge in a linked worktree works as in git', async () => {
  diverge()
  const linked = (line: string) => ({ line, in: '../copy-linked' })
  await expectSameAsGit([
    (repo) => repo.git('worktree', 'add', '-q', '../copy-linked'),
    linked('merge other'),
    mergeFiles('.git/worktrees/copy-linked'),
    ...['merge --commit', 'merge other', linked('merge --commit'), linked('list')],
  ])
})

test.each(['git', 'gnotes'])(
  'a manual merge that %s began can be finished by the other program',
  async (beginner) => {
    diverge()
    const stock = async (args: string[]) => ({
      code: world.work.attempt(['notes', ...args]).status,
    })
    const [begin, finish] =
      beginner === 'git' ? [stock, world.gnotes.bind(world)] : [world.gnotes.bind(world), stock]
    expect((await begin(['merge', 'other'])).code).toBe(1)
    world.work.write(`.git/NOTES_MERGE_WORKTREE/${fakeId(1)}`, 'resolved\n')
    expect((await finish(['merge', '--commit'])).code).toBe(0)
    expect([world.work.note(fakeId(1)), world.work.note(fakeId(5))]).toEqual([
      'resolved\n',
      'a\nb\nc\n\nonly theirs\n',
    ])
  },
)
