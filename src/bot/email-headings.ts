/** The lines that a mail client puts above a quoted email, such as "On <date>, <name> wrote:". */
export interface Heading {
  start: number
  /** This is the index of the first line below the heading. */
  end: number
  /**
   * True if the heading consists of fields such as `From:` and `Sent:`. The quoted message then
   * follows without quote marks.
   */
  isFields: boolean
  /**
   * True if the heading is surely that of a quoted email: it holds GitHub's email address, or an
   * address that GitHub has masked as `***@***`. GitHub masks only comments that came by email.
   */
  isCertain: boolean
}

const GITHUB_ADDRESS = /\*{3}@\*{3}|notifications@github\.com|@(?:no)?reply\.github\.com/i
const ADDRESS = /[\w*]@[\w*-]+\./
const DATE = /\b20\d\d\b|\b\d\d?[./-]\d\d?[./-]\d\d\b/
const WROTE =
  /(?:wrote|writes|schrieb|écrit|escribió|escreveu|scritto|schreef|skrev|napisał|写道|寫道|작성)/i
const FIELD = /^\*{0,2}\p{L}[\p{L} -]{0,24}[:：]/u
const FROM =
  /^\*{0,2}(?:from|von|de|da|van|från|fra|od|от|差出人|发件人|寄件者|보낸 ?사람)\s?[:：]/i
/** Matches Outlook's line of underscores, or "Original Message" between dashes, in any language. */
const DIVIDER = /^(?:_{8,}$|-{2,} ?\p{L}[\p{L} '’]*-{2,})/u
/**
 * A line this long may be the first part of a wrapped heading. Mail clients wrap at about 75
 * characters, but break earlier to keep an address whole.
 */
const MIN_WRAPPED = 35

/**
 * Returns the heading of a quoted email at line `index`: either a block of fields such as `From:`
 * that starts there, or an "On <date>, <name> wrote:" that ends there. The lines must be trimmed.
 */
export function headingAt(lines: readonly string[], index: number): Heading | undefined {
  return fieldsAt(lines, index) ?? attributionEndingAt(lines, index)
}

function fieldsAt(lines: readonly string[], index: number): Heading | undefined {
  const [first = '', ...below] = lines.slice(index, index + 6)
  const isOnOneLine = DIVIDER.test(first) && ADDRESS.test(first)
  const isSender = FROM.test(first) || (FIELD.test(first) && GITHUB_ADDRESS.test(first))
  const fields = below.filter((line) => FIELD.test(line))
  if (!isOnOneLine && !(isSender && fields.length >= 2 && FIELD.test(below[0] ?? '')))
    return undefined
  const above = lines[index - 1] === '' ? index - 2 : index - 1
  return {
    start: DIVIDER.test(lines[above] ?? '') ? above : index,
    end: index + 1,
    isFields: true,
    isCertain: [first, ...fields].some((line) => GITHUB_ADDRESS.test(line)),
  }
}

/**
 * Finds a heading like "On <date>, <name> <address> wrote:". Only the date, the address and the
 * colon are common to all languages.
 */
function attributionEndingAt(lines: readonly string[], index: number): Heading | undefined {
  if (!/[:：]$/.test(lines[index] ?? '')) return undefined
  const textFrom = (start: number): string => lines.slice(start, index + 1).join(' ')
  const starts = [index]
  for (const start of [index - 1, index - 2]) {
    if ((lines[start] ?? '').length < MIN_WRAPPED) break
    starts.push(start)
  }
  const firstWith = (...patterns: RegExp[]): number | undefined =>
    starts.find((start) => patterns.every((pattern) => pattern.test(textFrom(start))))
  const start =
    firstWith(DATE, ADDRESS) ??
    firstWith(DATE, WROTE) ??
    firstWith(ADDRESS, WROTE) ??
    firstWith(WROTE)
  if (start === undefined) return undefined
  return { start, end: index + 1, isFields: false, isCertain: GITHUB_ADDRESS.test(textFrom(start)) }
}
