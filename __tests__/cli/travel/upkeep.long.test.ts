import { beforeEach, describe, expect } from '@jest/globals'
import { readdirSync, readFileSync, renameSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { expectNotesTravel } from '../../rig/hook-users.js'
import { installRelease, setupState, sitDown, type } from '../../rig/person.js'
import { releaseTest } from '../../rig/programs.js'
import { useWorld, world } from '../../rig/setup.js'

// These clones have version 2 of setup, from the third release. That version's hook renamed its own
// file during a rebase, which is called pausing here.

useWorld()
beforeEach(sitDown)

const test = releaseTest(['sh'])
const inClone = (path: string) => join(world.work.path, '.git', path)
const hook = () => inClone('hooks/reference-transaction')
const pause = () => renameSync(hook(), `${hook()}.paused`)

async function setUpAndUpgrade() {
  world.origin.appendNote(world.head, 'base')
  const release = installRelease('third')
  await release.gnotes('setup')
  release.upgrade()
}

async function expectTodaysForm() {
  const ours = readdirSync(inClone('hooks')).filter((name) => name.startsWith('reference'))
  expect([ours, world.work.git('config', 'gnotes.version')]).toEqual([
    ['reference-transaction'],
    '3',
  ])
  for (const path of [hook(), inClone('gnotes/hook')])
    expect(readFileSync(path, 'utf8')).not.toContain('paused')
  await expectNotesTravel()
}

describe.each([
  ['gnotes writes', 'gnotes append -m x'],
  ['the hook runs', 'git push -q'],
])('when %s', (_, line) => {
  test('the script is replaced by a new file, so a running one is not cut short', async () => {
    await setUpAndUpgrade()
    const { ino } = statSync(hook())
    expect((await type(line)).stderr).toBe('')
    expect(statSync(hook()).ino).not.toBe(ino)
    await expectTodaysForm()
  })
})

test('writing a note heals a clone whose hook was left paused', async () => {
  await setUpAndUpgrade()
  pause()
  expect((await type('gnotes append -m x')).stderr).toBe('')
  await expectTodaysForm()
})

test('a ref that you have deleted does not come back after the upgrade', async () => {
  await setUpAndUpgrade()
  await type('gnotes --ref other add -m x && git update-ref -d refs/notes/commits && git pull -q')
  expect(world.work.refs('refs/notes')).toEqual(['refs/notes/other'])
})

describe.each([
  ['as it was set up', () => undefined],
  ['left paused', pause],
  ['once it has the new script', () => type('gnotes append -m x')],
])('a clone %s', (_, change) => {
  test('is restored exactly by --undo', async () => {
    const before = setupState()
    await setUpAndUpgrade()
    await change()
    await type('gnotes setup --undo')
    expect(setupState()).toEqual(before)
  })
})
