/**
 * Matches words that GitHub turns into links, mentions, emoji or formulas, such as `@user` or
 * `#12`. A backslash does not prevent that, so such a word has to be put in a code span.
 */
const LIVE_WORD = /@.|#\d|\bgh-\d|:\/\/|www\.|\b(?=[a-f]{0,63}\d)[\da-f]{7,64}\b|:[\w+-]{1,64}:|\$/i
const ASCII_WORD = /[!-~]+/g
const INLINE_MARKUP = /[\\`*[\]<>&|~]|(?<![a-z\d])_|_(?![a-z\d])/gi
/**
 * Finds where a line needs a backslash so that it does not start a Markdown block, such as a list
 * or a heading. A leading slash is escaped too, as a bot could take it for a command like `/note`.
 */
const BLOCK_MARKUP = /^(?:\d+(?=[.)])|(?=[#+=:/-]))/
/** Matches control characters, and characters that reverse the direction of the text after them. */
const UNPRINTABLE = /[^\P{Cc}\t]|[\u202a-\u202e\u2066-\u2069]/gu
const LINE_BREAK = /\r\n|[\n\r\v\f\u0085\u2028\u2029]/

/**
 * Returns a text's paragraphs as Markdown that shows the text literally and keeps its line breaks.
 */
export function literalParagraphs(text: string): string[] {
  return text
    .split(LINE_BREAK)
    .map((line) => literalLine(line.trimEnd()))
    .join('\n')
    .split('\n\n')
    .map((paragraph) => paragraph.trim().replaceAll('\n', '\\\n'))
    .filter((paragraph) => paragraph !== '')
}

function literalLine(line: string): string {
  const words = line.trimStart()
  const indent = '&nbsp;'.repeat(line.length - words.length)
  const literal = words.replace(UNPRINTABLE, '\uFFFD').replace(ASCII_WORD, literalWord)
  return indent + literal.replace(BLOCK_MARKUP, '$&\\')
}

function literalWord(word: string): string {
  if (!LIVE_WORD.test(word)) return word.replace(INLINE_MARKUP, '\\$&')
  // Keep brackets, quotes and punctuation around the word outside the Markdown code span.
  const start = word.search(/[^("']/)
  let end = word.length
  while (`.,;!?)"'`.includes(word.charAt(end - 1))) end--
  return word.slice(0, start) + codeSpan(word.slice(start, end)) + word.slice(end)
}

function codeSpan(word: string): string {
  const longest = (word.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0)
  const fence = '`'.repeat(longest + 1)
  return longest > 0 ? `${fence} ${word} ${fence}` : fence + word + fence
}
