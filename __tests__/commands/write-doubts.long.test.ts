import { expect, test } from '@jest/globals'
import { useWorld, world } from '../rig/setup.js'

useWorld()

test("naming the event's commit or a full id costs no request for the warning about tags", async () => {
  const requestsOf = async (inputs: object, ref: string) => {
    const before = world.server.exchanges.length
    await world.succeed({ message: 'x', ref, ...inputs })
    return world.server.exchanges.length - before
  }
  const plain = await requestsOf({}, 'a')
  expect(await requestsOf({ object: world.head }, 'b')).toBe(plain)
  // Either write needs one request anyway, to resolve the name or to see that the id exists.
  expect(await requestsOf({ object: 'main' }, 'c')).toBe(plain + 1)
  expect(await requestsOf({ object: world.commits[0] }, 'd')).toBe(plain + 1)
})

test('gnotes warns of doubtful writes as the Action does, except where it stands in for git', async () => {
  const { work } = world
  work.git('tag', '-a', '-m', 'One', 'v1')
  world.origin.git('fetch', '--quiet', work.path, 'tag', 'v1')
  work.write('sbom.json', '{\n  "name": "app"\n}\n')
  const stderrOf = async (...args: string[]) => {
    const { code, stderr } = await world.gnotes(args)
    expect([code, stderr]).toEqual([0, stderr])
    return stderr
  }
  const args = ['--ref', 'refs/heads/main', 'append', '-F', 'sbom.json', 'v1']
  for (let runs = 0; runs < 2; runs++) expect(await stderrOf(...args)).toBe('')
  const remote = ['--remote', world.url]
  await stderrOf(...remote, ...args)
  expect(await stderrOf(...remote, ...args)).toMatch(
    /v1\^\{commit\}[^]*refs\/notes\/refs\/heads\/main[^]*"add -f"/,
  )
  expect(await stderrOf('append', '--data', 'V="1"\nE=')).toMatch(/empty value[^]*quotes/)
  for (const qa of ['failed', 'passed'])
    await stderrOf('append', '-s', 'combine', '-m', `QA: ${qa}`)
  expect(await stderrOf('append', '-s', 'combine', '-m', 'QA: failed')).toContain('says otherwise')
  expect(await stderrOf('remove')).toBe('Removing note for object HEAD\n')
  await stderrOf(...remote, 'append', '-m', 'hunter2')
  expect(await stderrOf(...remote, 'remove')).toContain('keeps the text')
})

test('gnotes copy to an annotated tag names its commit, except where it stands in for git', async () => {
  const { work, origin, commits } = world
  work.git('tag', '-a', '-m', 'One', 'v1')
  origin.git('fetch', '--quiet', work.path, 'tag', 'v1')
  for (const repo of [work, origin]) repo.setNote(commits[0], 'Built\n')
  const args = ['copy', commits[0], 'v1']
  expect(await world.gnotes(args)).toMatchObject({ code: 0, stderr: '' })
  expect(await world.gnotes(['--remote', world.url, ...args])).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('"v1^{commit}"'),
  })
})
