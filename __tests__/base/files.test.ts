import { expect, test } from '@jest/globals'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { runHere } from '../rig/in-process.js'
import { useWorld, world } from '../rig/setup.js'

useWorld()

test('the stars in a file glob are limited for each name, not for the whole path', async () => {
  writeFileSync(join(world.workspace, 'a'.repeat(70)), 'Built\n')
  expect((await runHere({ file: `${'*a'.repeat(10)}b` })).errors).toContain('more than 6 stars')
  expect((await runHere({ file: '**/{*a*a*,*b*b*,*c*c*}' })).outputs.note).toBe('Built\n')
})
