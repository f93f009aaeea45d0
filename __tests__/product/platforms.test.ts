import { expect, test } from '@jest/globals'
import { join, posix, win32 } from 'node:path'
import { matchFiles, splitPattern } from '../../src/base/files.js'
import { Git } from '../../src/git/git.js'
import { isSsh } from '../../src/git/transport/urls.js'
import { Repo } from '../rig/repo.js'
import { posixTest, useWorld, world } from '../rig/setup.js'

useWorld()

const FOLDERS = ['C:/out/', 'C:/Program Files (x86)/', '//host/share/out/', 'dist/', '../', '/out/']

test.each([
  ['C:\\out\\*.info', 'C:/out/', '*.info'],
  ['C:\\missing\\*.info', 'C:/', 'missing/*.info'],
  ['C:\\Program Files (x86)\\**\\*.xml', 'C:/Program Files (x86)/', '**/*.xml'],
  ['C:\\Program Files (x86)', 'C:/Program Files (x86)/', '**'],
  ['\\\\host\\share\\out\\*.js', '//host/share/out/', '*.js'],
  ['\\out\\*.js', '/out/', '*.js'],
  ['..\\*\\a.js', '../', '*/a.js'],
  ['dist\\', 'dist/', '**'],
  ['\\\\?\\C:\\*.js', '//?/C:/', '*.js'],
  ['C:*.js', 'C:', '*.js'],
])('on Windows, %s is sought from %s', (pattern, start, rest) => {
  expect(splitPattern(pattern, (path) => FOLDERS.includes(path), win32)).toEqual({ start, rest })
})

test('a remote on a drive is no host on Windows, and is one elsewhere', () => {
  expect([win32, posix].map((paths) => isSsh('C:/repos/app.git', paths))).toEqual([false, true])
})

test('outside Windows a backslash escapes, and the name of an existing folder is not read as a glob', async () => {
  expect(splitPattern('a\\*b/*', () => false, posix).rest).toBe('a\\*b/*')
  new Repo(world.folder, world.env).write('Program Files (x86)/[id]/a.info', '')
  const pattern = join(world.folder, 'Program Files (x86)', '[id]', '*.info')
  expect(await matchFiles(world.workspace, pattern)).toEqual([
    pattern.replace('*', 'a').replaceAll('\\', '/'),
  ])
})

// Only Windows has taskkill, so the call fails on this platform.
posixTest('where taskkill fails, git is ended all the same', async () => {
  const platform = Object.getOwnPropertyDescriptor(process, 'platform')
  const git = new Git({ cwd: world.work.path, env: world.env }).start(['cat-file', '--batch'])
  const signal = new Promise((resolve) => git.child.on('exit', (_, name) => resolve(name)))
  Object.defineProperty(process, 'platform', { value: 'win32' })
  const stopped = git.stop()
  Object.defineProperty(process, 'platform', platform)
  await stopped
  expect(await signal).toBe('SIGTERM')
})
