import { beforeEach, expect, test } from '@jest/globals'
import { succeedHere } from '../rig/in-process.js'
import { sitDown, type } from '../rig/person.js'
import { longTest } from '../rig/sets.js'
import { useWorld, world } from '../rig/setup.js'

useWorld()
beforeEach(sitDown)

const CACHE = 'refs/notes/textconv/crypt'
const WARNING = new RegExp(`git push origin --delete ${CACHE}\n.*change the secrets`)

test("git's cache of a decrypted file is sent by no push, --all or glob, and only by its name", async () => {
  const { work, origin, head } = world
  work.git('config', 'diff.crypt.textconv', 'tr a-z n-za-m <')
  work.git('config', 'diff.crypt.cachetextconv', 'true')
  work.commit('Add a secret', { '.gitattributes': 'key diff=crypt\n', key: 'uhagre\n' })
  work.appendNote(head, 'Reviewed')
  expect((await type('gnotes setup && git log -p')).stdout).toContain('+hunter')
  const { stderr } = await type(
    "git push -q && gnotes sync && gnotes sync --all && gnotes sync --ref 'textconv/*'",
  )
  expect(stderr).not.toContain(CACHE)
  expect(origin.refs('refs/notes')).toEqual(['refs/notes/commits'])
  await type('gnotes sync --ref textconv/crypt')
  expect(origin.tip(CACHE)).toBe(work.tip(CACHE))
})

longTest(
  'a cache that the remote has is not taken, and setup, sync and a pull say what to do',
  async () => {
    const { work, origin, head } = world
    origin.setNote(origin.blob('uhagre\n'), 'hunter\n', CACHE)
    origin.appendNote(head, 'Built')
    for (const line of ['gnotes setup', 'gnotes sync', 'git pull -q']) {
      expect((await type(line)).stderr).toMatch(WARNING)
      expect(work.refs('refs/').filter((ref) => ref.includes('textconv'))).toEqual([])
    }
    expect(work.note(head)).toBe('Built\n')
  },
)

test('a merge from a glob leaves the cache out', async () => {
  const { origin, head } = world
  origin.setNote(origin.blob('uhagre\n'), 'hunter\n', CACHE)
  origin.appendNote(head, 'Built', 'ci')
  for (const run of [world.succeed.bind(world), succeedHere]) {
    await run({ command: 'merge', from: '*' })
    expect(origin.tip('refs/notes/commits')).toBe(origin.tip('refs/notes/ci'))
  }
})
