import { expect, test } from '@jest/globals'
import { readFileSync } from 'node:fs'
import { kindInMessage, kindOf } from '../../../src/notes/entries/write-kind.js'
import { messageFor, withChangeId } from '../../../src/store/authoring.js'
import { useWorld, world } from '../../rig/setup.js'

useWorld()

const PINNED = readFileSync(new URL('../../fixtures/notes-kind-v1.txt', import.meta.url), 'utf8')

test('a custom commit message records the kind of write in a trailer of fixed form', () => {
  const message = messageFor({ message: 'Keep the notes' }, "Notes added by 'git notes copy'\n")
  expect(withChangeId(message, '0123456789abcdef')).toBe(PINNED)
  expect(kindInMessage(PINNED)).toBe('copy')
})

test.each(["Notes added by 'git notes add'", 'Mine\n\nNotes-Kind: append'])(
  'the message %j cannot make a copy pass for another kind',
  (message) => {
    expect(kindInMessage(messageFor({ message }, "Notes added by 'git notes copy'"))).toBe('copy')
  },
)

test("the kind of a write by stock git is read from its commit's subject", () => {
  const { work, commits, head } = world
  work.git('config', 'notes.rewriteRef', 'refs/notes/commits')
  const kindAfter = (...args: string[]) => {
    work.later(...args)
    return kindOf({
      parents: [],
      message: work.git('log', '-1', '--format=%B', 'refs/notes/commits'),
    })
  }
  expect([
    kindAfter('notes', 'add', '-m', 'one'),
    kindAfter('notes', 'append', '-m', 'two'),
    kindAfter('notes', 'edit', '-m', 'three'),
    kindAfter('notes', 'copy', head, commits[0]),
    kindAfter('commit', '--amend', '--allow-empty', '-m', 'Amended'),
    kindAfter('notes', 'remove'),
  ]).toEqual(['replace', 'append', 'edit', 'copy', 'copy', 'remove'])
})

test('the Action records the kind under a commit-message, as a trailer that git reads', async () => {
  await world.succeed({ message: 'Built', 'commit-message': 'From CI' })
  const format = '--format=%s|%(trailers:key=Notes-Kind,valueonly)'
  expect(world.origin.git('log', '-1', format, 'refs/notes/commits')).toBe('From CI|append')
})
