import { beforeEach, describe, expect, test } from '@jest/globals'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expectNotesTravel, HOOK_USERS } from '../../rig/hook-users.js'
import { setupState, shell, sitDown, type } from '../../rig/person.js'
import { testWith } from '../../rig/programs.js'
import { useWorld, world } from '../../rig/setup.js'

useWorld()
beforeEach(sitDown)

/** What setup asks to be added. A git that has hooks in its settings needs nothing. */
async function setupAdvice() {
  const { stdout } = await type('gnotes setup')
  return stdout.includes("in git's settings")
    ? ''
    : /managed elsewhere.\n.*\n\n([^]*?)\n\n/.exec(stdout)[1]
}

describe.each(Object.entries(HOOK_USERS))('%s', (program, { install, expectItWorks }) => {
  testWith([program])('installed before setup, and again after it', async () => {
    await install()
    await type('gnotes setup')
    await expectItWorks()
    await expectNotesTravel()
    await install()
    await expectItWorks()
    await expectNotesTravel()
  })

  testWith([program])('installed after setup, and left whole by --undo', async () => {
    await type('gnotes setup')
    await install()
    await expectItWorks()
    // Only husky moves the hooks.
    const { stderr } = await type('gnotes append -m x')
    expect(stderr.includes('Run "gnotes setup"')).toBe(program === 'husky')
    if (program === 'husky') await type('gnotes setup')
    await expectNotesTravel()
    await type('gnotes setup --undo')
    await expectItWorks()
    expect(JSON.stringify(setupState())).not.toContain('gnotes')
  })
})

testWith(['lefthook'])(
  'where lefthook has that very hook, what setup prints is what it needs',
  async () => {
    const { work } = world
    work.write('lefthook.yml', 'reference-transaction:\n  commands:\n    own:\n      run: "true"\n')
    await type('lefthook install')
    work.write('lefthook-local.yml', await setupAdvice())
    await type('lefthook install')
    await expectNotesTravel()
    expect((await type('gnotes append -m x')).stderr).not.toContain('gnotes setup')
  },
)

describe("a person's own reference-transaction hook", () => {
  const HOOK = '.git/hooks/reference-transaction'
  const GUARD = 'tee -a .git/seen | { ! grep -q refs/heads/frozen; }'

  test('keeps its input and its say below the lines that setup prints', async () => {
    const { work } = world
    work.script(HOOK, GUARD)
    const lines = await setupAdvice()
    expect(readFileSync(join(work.path, HOOK), 'utf8')).toBe(`#!/bin/sh\n${GUARD}\n`)
    work.script(HOOK, `set -eu\n${lines}\n${GUARD}`)
    await expectNotesTravel()
    expect((await shell('git branch frozen')).code).toBe(128)
    expect(readFileSync(join(work.path, '.git/seen'), 'utf8')).toContain(
      `${world.head} refs/heads/frozen\n`,
    )
  })

  test('and its refusal stays one where they stand last', async () => {
    world.work.script(HOOK, GUARD)
    world.work.script(HOOK, `${GUARD}\n${await setupAdvice()}`)
    expect((await shell('git branch frozen')).code).toBe(128)
    await type('git branch free')
  })
})

test('a tracked folder of hooks is left alone, and what setup prints works there', async () => {
  const { work } = world
  work.git('config', 'core.hooksPath', '.githooks')
  work.commit('Add hooks', { '.githooks/README': 'Ours\n' })
  const script = await setupAdvice()
  expect(work.git('status', '--porcelain')).toBe('')
  if (script) work.script('.githooks/reference-transaction', script)
  await expectNotesTravel()
  await type('gnotes setup --undo && git push -q')
})
