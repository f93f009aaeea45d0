// Neither act nor Gitea enforces `permissions`, so a run cannot show that one is missing.

import { expect, test } from '@jest/globals'
import { readdirSync, readFileSync } from 'node:fs'
import { parse } from 'yaml'
import { pushes } from '../../../src/action/input-table.js'
import { Page } from '../../rig/guides/page.js'

const pages = ['README.md', ...readdirSync('docs/guides').map((name) => `docs/guides/${name}`)]
const workflows = [
  ...readdirSync('examples').map((name) => readFileSync(`examples/${name}`, 'utf8')),
  ...pages
    .flatMap((path) => new Page(path).blocks)
    .filter(({ kind }) => kind === 'workflow')
    .map(({ text }) => text),
]

function neededBy({ command = 'append', status, comment }): string[] {
  return [
    pushes(command) ? 'contents: write' : 'contents: read',
    ...(status ? ['statuses: write'] : []),
    ...(comment || command === 'bot' ? ['pull-requests: write'] : []),
    ...(command === 'carry' ? ['pull-requests: read'] : []),
  ]
}

function missingIn(workflow: string): string[] {
  const { permissions: shared = {}, jobs } = parse(workflow)
  return Object.values(jobs).flatMap(({ permissions = shared, steps }) => {
    const granted = Object.entries(permissions).flatMap(([scope, level]) => [
      `${scope}: ${level}`,
      `${scope}: read`,
    ])
    return steps
      .filter(({ uses }) => uses?.includes('git-notes-action'))
      .flatMap((step) => neededBy(step.with))
      .filter((needed) => !granted.includes(needed))
  })
}

test('every example and guide grants the permissions that its steps need', () => {
  expect(workflows.filter((workflow) => missingIn(workflow).length > 0)).toEqual([])
})

test('that check finds a permission that is too weak', () => {
  const weakened = readFileSync('examples/bot.yml', 'utf8').replaceAll(': write', ': read')
  expect(missingIn(weakened)).toEqual(['contents: write', 'pull-requests: write'])
})
