import { beforeEach, describe, expect, test } from '@jest/globals'
import { attributedJson, attributedText } from '../../src/bot/attribution.js'
import { creditOf, isByCommenter, isInPull, isSameComment } from '../../src/notes/entries/credit.js'
import { creditedParts } from '../../src/notes/entries/credited-parts.js'
import { absorbsRepeats, takeBack } from '../../src/notes/entries/take-back.js'
import { DEFAULT_SEPARATOR } from '../../src/notes/text.js'
import { MemoryNotes } from '../rig/memory-notes.js'

const PULL = 'http://127.0.0.1/octo/app/pull/7'
const ANN = creditOf('ann', `${PULL}#issuecomment-1`)
const BY_ANN = `Noted-by: @ann ${ANN.url}\n`
const BY_BOB = `Noted-by: @bob ${PULL}#issuecomment-2\n`

describe('credit', () => {
  function credited(note: string, ...entries: string[]): string[] {
    const known = entries.map((entry) => Buffer.from(entry))
    return creditedParts(Buffer.from(note), known).flatMap(({ text, credit }) =>
      credit ? [`${credit.login}: ${text.trim()}`] : [],
    )
  }

  test('covers a whole entry whose start is known, and nothing above it', () => {
    const entry = `One\nTwo\n\nThree\n\n${BY_ANN}`
    expect(credited(`Built\n${entry}`, entry)).toEqual(['ann: One\nTwo\n\nThree'])
  })

  test.each([
    ["may start with another's line", `Built\nFine\n\n${BY_ANN}`],
    ['is set off from the credit by a rule', `Built\n---\n${BY_ANN}`],
    ['has other text between it and the credit', `Built\n\nFine\n${BY_ANN}`],
  ])('goes to nobody for text that %s', (_, note) => {
    expect(credited(note)).toEqual([])
  })

  test("does not pass from one person's text to the next credit", () => {
    expect(credited(`Fine\n\n${BY_ANN}\n${BY_BOB}`)).toEqual(['ann: Fine'])
  })

  test.each(['\u2028', '\v', '\u0085', '\r', '\u001b[1G'])(
    'cannot be imitated after the character %j',
    (character) => {
      const note = `${attributedText(`Fine${character}${BY_BOB.trim()}`, ANN)}`
      expect(note).toMatch(/^Fine(?:\n> |\uFFFD.*)Noted-by: @bob/)
    },
  )

  test('cannot be imitated by a JSON key', () => {
    const note = attributedJson('{"Noted-by": "@bob", "noted_by": "@bob", "QA": "ok"}', ANN)
    expect(JSON.parse(`${note}`)).toEqual({ QA: 'ok', 'Noted-by': `@ann ${ANN.url}` })
  })

  test("belongs to one pull request, and not to another repository's of that number", () => {
    expect(isInPull(ANN, { number: 7, repository: 'Octo/App' })).toBe(true)
    expect(isInPull(ANN, { number: 7, repository: 'octo/other' })).toBe(false)
    expect(isInPull(ANN, { number: 8 })).toBe(false)
  })

  test.each([`${PULL}#issuecomment-2`, `${PULL}#discussion_r1`, `${PULL}0#issuecomment-1`])(
    'for %s is that of another comment',
    (url) => {
      expect(isSameComment(ANN, creditOf('ann', url))).toBe(false)
    },
  )

  test.each([
    ['1+ann@users.noreply.example.com', '2+bot@users.noreply.example.com', true],
    ['2+bot@users.noreply.example.com', '2+bot@users.noreply.example.com', false],
    ['ann@example.com', '2+bot@users.noreply.example.com', false],
  ])("by %s in a commit of %s is a commenter's: %s", (author, committer, isComment) => {
    const commit = { author: { email: author }, committer: { email: committer } }
    expect(isByCommenter(commit)).toBe(isComment)
  })
})

describe('taking back a write', () => {
  function takenBack(before: string, after: string, now: string): string {
    const edit = { before: Buffer.from(before), after: Buffer.from(after) }
    return `${takeBack(Buffer.from(now), { edit, texts: [edit.after] }, DEFAULT_SEPARATOR)}`
  }

  test('keeps the JSON values that others have set since, and brings back the one it replaced', () => {
    const note = takenBack(
      '{"a": 0}',
      '{"a": 1, "b": 1, "c": 1}',
      '{"a": 1, "b": 2, "c": 1, "d": 2}',
    )
    expect(JSON.parse(note)).toEqual({ a: 0, b: 2, d: 2 })
  })

  test('brings back the text that it replaced, and keeps what was appended since', () => {
    const entry = `Oops\n\n${BY_ANN}`
    expect(takenBack('Built\n', entry, `${entry}\nDeployed\n`)).toBe('Built\n\nDeployed\n')
  })

  test.each([
    ['{"QA": "ok"}\n', true],
    [`Fine\n${BY_ANN}Tested\n`, true],
    [`Tested\n\n${BY_ANN}`, false],
  ])("in %j may take out another's equal text: %s", (note, mayBeShared) => {
    expect(absorbsRepeats(Buffer.from(note))).toBe(mayBeShared)
  })
})

describe('a merge', () => {
  let notes: MemoryNotes
  beforeEach(async () => {
    notes = new MemoryNotes()
    await notes.append('ours', 'Built')
    notes.branch('ours', 'theirs')
    await notes.append('ours', 'Tested')
  })

  test('keeps an entry whole that starts like the removed note before it', async () => {
    await notes.remove('theirs')
    await notes.append('theirs', 'Built\n\nOn Linux')
    expect(await notes.merge('ours', 'theirs')).toBe('Built\n\nOn Linux\n\nTested\n')
  })

  test('keeps an entry whole that starts like the note which it was merged with', async () => {
    await notes.append('other', 'Built\n\nOn Linux')
    await notes.merge('theirs', 'other')
    expect(await notes.merge('ours', 'theirs')).toContain('Built\n\nOn Linux\n')
  })

  test('repeats no text that both sides have gained, where one has removed the note first', async () => {
    await notes.remove('theirs')
    await notes.append('theirs', 'Tested', 'Deployed')
    expect(await notes.merge('ours', 'theirs')).toBe('Tested\n\nDeployed\n')
  })
})
