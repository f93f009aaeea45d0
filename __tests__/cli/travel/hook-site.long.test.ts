import { beforeEach, describe, expect, test } from '@jest/globals'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expectNotesTravel, HOOK_USERS } from '../../rig/hook-users.js'
import { setupState, shell, sitDown, type } from '../../rig/person.js'
import { testWith } from '../../rig/programs.js'
import { useWorld, world } from '../../rig/setup.js'

useWorld()
beforeEach(sitDown)

/**
 * Returns the lines that setup asks the person to add. There are none where git can keep the hook
 * in its settings.
 */
async function setupAdvice() {
  const { stdout } = await type('gnotes setup')
  return stdout.includes("in git's settings")
    ? ''
    : /managed elsewhere.\n.*\n\n([^]*?)\n\n/.exec(stdout)[1]
}

describe.each(Object.entries(HOOK_USERS))('%s', (program, { install, expectItWorks }) => {
  testWith([program])(
    'works beside our hook when it is installed before setup, and again after it',
    async () => {
      await install()
      await type('gnotes setup')
      await expectItWorks()
      await expectNotesTravel()
      await install()
      await expectItWorks()
      await expectNotesTravel()
    },
  )

  testWith([program])(
    'works beside our hook when it is installed after setup, and still works after --undo',
    async () => {
      await type('gnotes setup')
      await install()
      await expectItWorks()
      // Only husky moves the folder of hooks, so only then does setup have to run again.
      const { stderr } = await type('gnotes append -m x')
      expect(stderr.includes('Run "gnotes setup"')).toBe(program === 'husky')
      if (program === 'husky') await type('gnotes setup')
      await expectNotesTravel()
      await type('gnotes setup --undo')
      await expectItWorks()
      expect(JSON.stringify(setupState())).not.toContain('gnotes')
    },
  )
})

testWith(['lefthook'])(
  'the lines that setup prints work where lefthook owns the reference-transaction hook',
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

  test('still gets its input, and can still refuse, below the lines that setup prints', async () => {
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

  test('can still refuse an update when the lines that setup prints stand last', async () => {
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
