import { Parser } from 'commonmark'

/**
 * Longer lines are shortened before parsing. The marks that open a Markdown block are far shorter.
 */
const MAX_LINE = 200
const BLOCK_ENDINGS = /-->|<\/(?:pre|script|style|textarea)>|\?>|\]\]>|`/gi
const HIDING_HTML = /<(?:!|\?|(?:pre|code|blockquote|script|style|textarea)\b)/i

/**
 * Returns for each line whether it starts outside every quote, code block, code span and HTML
 * comment.
 */
export function proseLines(lines: readonly string[]): boolean[] {
  const isProse = lines.map(() => false)
  // Skip inline parsing. Only blocks matter here, and some inline markup takes quadratic time to
  // parse.
  const parser = Object.assign(new Parser(), { processInlines: () => undefined })
  const walker = parser.parse(lines.map(abridge).join('\n')).walker()
  for (let step = walker.next(); step; step = walker.next()) {
    const { node, entering } = step
    if (!entering) continue
    if (node.type === 'block_quote') walker.resumeAt(node, false)
    if (node.type !== 'paragraph' && node.type !== 'heading' && node.type !== 'html_block') continue
    const [[first], [last]] = node.sourcepos
    const block = lines.slice(first - 1, last)
    if (node.type === 'html_block' && block.some((line) => HIDING_HTML.test(line))) continue
    outsideSpans(block).forEach((isOutside, index) => (isProse[first - 1 + index] = isOutside))
  }
  return isProse
}

/**
 * Shortens a line to the parts that decide which Markdown block it opens or closes, so that a huge
 * or deeply nested line is as quick to parse as any other.
 */
function abridge(line: string): string {
  if (line.length <= MAX_LINE) return line
  const rest = line.slice(MAX_LINE)
  const endings = new Set(
    line
      .slice(MAX_LINE - 12)
      .replace(/^`+/, '')
      .toLowerCase()
      .match(BLOCK_ENDINGS),
  )
  const isUniform = rest.trim().replaceAll(line[MAX_LINE - 1] ?? '', '') === ''
  return line.slice(0, MAX_LINE) + (isUniform ? '' : ['…', ...endings].join(' '))
}

/**
 * Returns for each line of a block whether it starts outside code spans and HTML comments. Both can
 * open in the middle of a paragraph and run over several lines.
 */
function outsideSpans(block: readonly string[]): boolean[] {
  const tokens = block.flatMap((text, line) =>
    (text.match(/`+|<!--|-->/g) ?? []).map((token) => ({ token, line })),
  )
  const closers: (number | undefined)[] = []
  const next = new Map<string, number>()
  for (const [index, { token }] of [...tokens.entries()].reverse()) {
    if (token !== '-->') closers[index] = next.get(token === '<!--' ? '-->' : token)
    next.set(token, index)
  }
  const isOutside = block.map(() => true)
  for (let index = 0; index < tokens.length; index++) {
    const closer = closers[index]
    if (closer === undefined) continue
    isOutside.fill(false, (tokens[index]?.line ?? 0) + 1, (tokens[closer]?.line ?? 0) + 1)
    index = closer
  }
  return isOutside
}
