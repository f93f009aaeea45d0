import { expect } from '@jest/globals'
import { spawnSync } from 'node:child_process'
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { readmeWorkflow } from '../../rig/act.js'
import { locate } from '../../rig/locate.js'
import { testWith } from '../../rig/programs.js'

const test = testWith(['actionlint'])

function lint(paths: string[], input = '') {
  const { status, stdout, stderr } = spawnSync(locate('actionlint'), ['-oneline', ...paths], {
    input,
    encoding: 'utf8',
  })
  return { status, problems: stdout + stderr }
}

for (const folder of ['examples', '.github/workflows'])
  test(`actionlint finds nothing in ${folder}`, () => {
    const paths = readdirSync(folder).map((name) => join(folder, name))
    expect(lint(paths)).toEqual({ status: 0, problems: '' })
  })

test("actionlint finds nothing in the README's first workflow", () => {
  expect(lint(['-'], readmeWorkflow())).toEqual({ status: 0, problems: '' })
})

test('actionlint, as these tests run it, rejects a workflow with a mistake', () => {
  const misspelt = readmeWorkflow().replace('contents:', 'content:')
  expect(lint(['-'], misspelt).problems).toContain('unknown permission scope')
})
