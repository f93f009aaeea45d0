import { expect } from '@jest/globals'
import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { testWith } from '../../rig/programs.js'
import { useWorld, world } from '../../rig/setup.js'

useWorld()

testWith(['ssh-keygen'])(
  'blame calls a signature good only if an allowed key has signed that very commit',
  async () => {
    const { work, origin, folder } = world
    const key = join(folder, 'key')
    for (const file of [key, `${key}2`])
      execFileSync('ssh-keygen', ['-q', '-t', 'ed25519', '-N', '', '-f', file])
    work.git('config', 'gpg.format', 'ssh')
    work.git('config', 'user.signingKey', key)
    await world.gnotesOutput(['--sign', 'append', '-m', 'Approved'])
    const first = async () => JSON.parse(await world.gnotesOutput(['blame', '--json']))[0]
    expect((await first()).signature).toBe('unchecked')
    work.write('../allowed', `bob@example.com ${readFileSync(`${key}2.pub`, 'utf8')}`)
    work.git('config', 'gpg.ssh.allowedSignersFile', join(folder, 'allowed'))
    expect((await first()).signature).toBe('untrusted')
    work.write('../allowed', `ann@example.com ${readFileSync(`${key}.pub`, 'utf8')}`)
    expect(await first()).toMatchObject({ signature: 'good', signer: 'ann@example.com' })

    const forged = work
      .bytes(['cat-file', 'commit', 'refs/notes/commits'])
      .toString()
      .replace('author Test', 'author Boss')
    work.git(
      'update-ref',
      'refs/notes/commits',
      work.run(['hash-object', '-w', '-t', 'commit', '--stdin'], { input: forged }),
    )
    expect(await first()).toMatchObject({ author: 'Boss', signature: 'bad' })

    for (const text of ['one', 'two']) origin.appendNote(world.head, text)
    expect(await world.gnotesOutput(['blame'], { cwd: origin.path })).toMatch(/one\n.*\n.*two\n$/)
    const shallow = world.clone()
    shallow.git('fetch', '-q', '--depth=1', 'origin', 'refs/notes/*:refs/notes/*')
    expect((await world.gnotes(['blame'], { cwd: shallow.path })).stderr).toContain('is shallow')
  },
)
