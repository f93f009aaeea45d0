import { groupBy } from './group-by.js'

/** A line that is not blank, with the blank lines before it. One character a byte. */
interface Line {
  lead: string
  text: string
}

/** For each of a side's lines that is not new, the line of the base that it is. */
type Origins = Map<Line, Line>
type LineTest = (line: Line) => boolean

const RULE = /^([-=*_#~+])\1{2,}$/

/**
 * The `combine` merge of two changed notes: what both share stands once, then what ours added,
 * then what theirs added. Added text is compared by paragraph, not by line, so that two records
 * which both say `status: ok` stay whole.
 */
export function combineNotes(
  notes: { base: Buffer; ours: Buffer; theirs: Buffer },
  separator: Buffer,
): Buffer {
  const gap = separator.toString('latin1')
  const separatorLines = new Set(splitLines(separator).map(({ text }) => text))
  const isRule = ({ text }: Line): boolean => separatorLines.has(text) || RULE.test(text)
  const ours = splitLines(notes.ours)
  const theirs = splitLines(notes.theirs)
  const base = notes.base.length > 0 ? splitLines(notes.base) : sharedStart(ours, theirs, isRule)

  const ourOrigins = originsIn(base, ours, isRule)
  const theirOrigins = originsIn(base, theirs, isRule)
  const added = (side: Line[], origins: Origins): Line[][] =>
    blocksOf(side, isRule, (line) => !origins.has(line))
  const bodyOf = (block: Line[]): string =>
    textOf(block.every(isRule) ? block : block.filter((line) => !isRule(line)))
  const ourBodies = added(ours, ourOrigins).map(bodyOf)
  const unmatchedBodies = pool(ourBodies, (body) => body)
  const holdsWithin = containment(ourBodies)

  const keptByThem = new Set(theirOrigins.values())
  const kept = without(
    ours,
    (line) => ourOrigins.has(line) && !keptByThem.has(ourOrigins.get(line) ?? line),
  )
  const parts = kept.map(({ lead, text }) => `${lead}${text}\n`)
  for (const block of added(theirs, theirOrigins)) {
    const body = bodyOf(block)
    if (unmatchedBodies(body) !== undefined || holdsWithin(body)) continue
    if (block[0] === theirs[0] && parts.length > 0) parts.push(gap)
    for (const { lead, text } of block) parts.push(`${parts.length > 0 ? lead : ''}${text}\n`)
  }
  const isUnchanged = kept.length === ours.length && parts.length === ours.length
  return isUnchanged ? notes.ours : Buffer.from(parts.join(''), 'latin1')
}

function splitLines(note: Buffer): Line[] {
  const lines: Line[] = []
  let lead = ''
  for (const text of note.toString('latin1').split('\n')) {
    if (text === '' || text === '\r') {
      lead += `${text}\n`
    } else {
      lines.push({ lead, text })
      lead = ''
    }
  }
  return lines
}

/** Stands in for the base of notes that have none: the opening lines of their first paragraph. */
function sharedStart(ours: Line[], theirs: Line[], isRule: LineTest): Line[] {
  const end = ours.findIndex(
    (line, index) => line.text !== theirs[index]?.text || line.lead !== '' || isRule(line),
  )
  return end < 0 ? ours : ours.slice(0, end)
}

function textOf(lines: Line[]): string {
  return lines.map(({ text }) => text).join('\n')
}

/** Returns a function that hands out each item once, by its key and in order. */
function pool<Item>(
  items: Item[],
  keyOf: (item: Item) => string,
): (key: string) => Item | undefined {
  const byKey = groupBy(items.toReversed(), keyOf)
  return (key) => byKey.get(key)?.pop()
}

/** Returns a function that tells whether a text is a proper part of one of these, by whole lines. */
function containment(bodies: string[]): (body: string) => boolean {
  const whole = new Set(bodies)
  const lines = new Set(bodies.flatMap((body) => body.split('\n')))
  const all = `\n${bodies.join('\n')}\n`
  return (body) =>
    !whole.has(body) &&
    body.split('\n').every((line) => lines.has(line)) &&
    all.includes(`\n${body}\n`)
}

/** Runs of wanted lines. A blank line or a rule starts a new one, as it does between two appends. */
function blocksOf(lines: Line[], isRule: LineTest, isWanted: LineTest = () => true): Line[][] {
  const blocks: Line[][] = []
  let open: Line[] = []
  for (const line of lines) {
    const startsText = (line.lead !== '' || isRule(line)) && !open.every(isRule)
    if (startsText || !isWanted(line)) open = []
    if (isWanted(line) && open.push(line) === 1) blocks.push(open)
  }
  return blocks
}

/** Whole paragraphs are matched first, so that a common line is not credited to the wrong one. */
function originsIn(base: Line[], side: Line[], isRule: LineTest): Origins {
  const origins: Origins = new Map()
  const takeBlock = pool(blocksOf(base, isRule), textOf)
  for (const block of blocksOf(side, isRule)) {
    takeBlock(textOf(block))?.forEach((origin, index) =>
      origins.set(block[index] ?? origin, origin),
    )
  }
  const matched = new Set(origins.values())
  const takeLine = pool(
    base.filter((line) => !matched.has(line)),
    ({ text }) => text,
  )
  for (const line of side) {
    const origin = origins.has(line) ? undefined : takeLine(line.text)
    if (origin) origins.set(line, origin)
  }
  return origins
}

/** A dropped line hands its blank lines on, so that paragraphs do not run together. */
function without(lines: Line[], isDropped: LineTest): Line[] {
  const kept: Line[] = []
  let droppedLead: string | undefined
  for (const line of lines) {
    if (isDropped(line)) {
      droppedLead ||= line.lead
      continue
    }
    const becameFirst = kept.length === 0 && droppedLead !== undefined
    kept.push({ lead: becameFirst ? '' : line.lead || (droppedLead ?? ''), text: line.text })
    droppedLead = undefined
  }
  return kept
}
