import { headingAt, type Heading } from './email-headings.js'

/**
 * Lines are cut to this length before matching. A heading or a line of GitHub's footer is far
 * shorter.
 */
const MAX_LINE = 400
const QUOTE_MARKS = /^ {0,3}>[> ]*/
const FOOTER_PHRASES = [/^(?:— ?)?Reply to this email directly/, /^You are receiving this because/]
const PERSONAL_LINK = /\/notifications\/(?:unsubscribe|beacon)/
const SIGN_OFF =
  /^(?:Sent from (?:my |Mail |Outlook|Yahoo|Gmail|Proton)|Get Outlook for |Von meinem .* gesendet$|Envoyé de mon |Enviado (?:desde mi|do meu) )/

interface Line {
  /**
   * The line's text, trimmed and without leading `>` marks. It is empty for a line of code or a bot
   * command, so that such a line is never taken for something that a mail client wrote.
   */
  text: string
  /**
   * True if Markdown counts the line as part of a quote. That includes the unmarked rest of a long
   * quoted line that a mail client has wrapped.
   */
  isQuoted: boolean
  isBlank: boolean
}

/**
 * Returns for each line of a comment whether the commenter typed it. In a reply by email, the mail
 * client adds a signature and quotes GitHub's notification. The event does not say that a comment
 * came by email, so quoted lines count as typed unless they clearly are that notification.
 */
export function writtenLines(raw: readonly string[], isCommand: readonly boolean[]): boolean[] {
  const isCode = fencedLines(raw)
  const lines = readLines(raw, (index) => isCode[index] || isCommand[index])
  const isWritten = raw.map(() => true)
  const isEmail = dropNotification(lines, isWritten)

  const lastCommand = isCommand.findLastIndex((is, index) => is && isWritten[index])
  const signature = raw.findIndex(
    (line, index) =>
      index > lastCommand && !isCode[index] && (line === '-- ' || (isEmail && line === '--')),
  )
  if (signature >= 0) isWritten.fill(false, signature)
  const last = lines.findLastIndex(({ isBlank }, index) => !isBlank && isWritten[index])
  if (isEmail && SIGN_OFF.test(lines[last]?.text ?? '')) isWritten[last] = false
  return isWritten
}

/**
 * Sets `isWritten` to false for the lines that quote GitHub's notification email. Returns whether
 * the comment quotes such an email.
 */
function dropNotification(lines: readonly Line[], isWritten: boolean[]): boolean {
  const texts = lines.map(({ text }) => text)
  const headings = texts.flatMap((_, index) => headingAt(texts, index) ?? [])
  const footer = footerIn(lines)
  const isQuotedAt = (index: number): boolean => lines[index]?.isQuoted ?? false
  const firstTextFrom = (start: number): number => {
    while (lines[start]?.isBlank) start++
    return start
  }

  const certain = headings.find(({ isCertain }) => isCertain)
  const firstSign = certain && certain.start < (footer ?? Infinity) ? certain.start : footer
  if (firstSign === undefined) return false
  let start = firstSign
  let heading: Heading | undefined = firstSign === certain?.start ? certain : undefined
  if (isQuotedAt(firstSign)) {
    while (isQuotedAt(start - 1)) start--
    heading = headings.find(({ end }) => !isQuotedAt(end - 1) && firstTextFrom(end) === start)
  } else if (!heading) {
    heading = headings.find(
      ({ end, isFields }) => end <= firstSign && (isFields || !isQuotedAt(firstTextFrom(end))),
    )
    if (/^(?:—|--?)$/.test(texts[firstSign - 1] ?? '')) start--
  }
  start = heading?.start ?? start

  const body = firstTextFrom(heading?.end ?? start)
  // If the mail client has quoted GitHub's notification email without `>` marks, ignore everything
  // from the start of that email to the end of the comment. The email may hold other people's
  // commands, and without the marks they look like the commenter's own.
  const isMarked = !heading?.isFields && isQuotedAt(body) && isQuotedAt(footer ?? body)
  for (let index = start; index < lines.length; index++)
    if (!isMarked || index < body || isQuotedAt(index)) isWritten[index] = false
  return true
}

/**
 * Returns the line at which the footer of GitHub's notification email starts. A single sentence
 * such as "You are receiving this because" does not count, as a person may have quoted it.
 */
function footerIn(lines: readonly Line[]): number | undefined {
  const phrases = FOOTER_PHRASES.map((phrase) =>
    lines.findIndex(({ text }) => phrase.test(text)),
  ).filter((index) => index >= 0)
  const link = lines.findLastIndex(({ text }) => PERSONAL_LINK.test(text))
  if (phrases.length === FOOTER_PHRASES.length || phrases.some((index) => index <= link))
    return Math.min(...phrases)
  return lines[link]?.isQuoted ? link : undefined
}

function readLines(
  raw: readonly string[],
  isCodeOrCommand: (index: number) => boolean | undefined,
): Line[] {
  let isQuoted = false
  return raw.map((line, index) => {
    const isBlank = line.trim() === ''
    isQuoted = !isBlank && !isCodeOrCommand(index) && (isQuoted || QUOTE_MARKS.test(line))
    const text = isCodeOrCommand(index)
      ? ''
      : line.replace(QUOTE_MARKS, '').trim().slice(0, MAX_LINE)
    return { text, isQuoted, isBlank }
  })
}

/**
 * Returns for each line whether it is in a fenced code block. A fence that is never closed does not
 * count. Otherwise the signature and the quoted email, which a mail client appends to a reply,
 * would be taken for code.
 */
function fencedLines(lines: readonly string[]): boolean[] {
  const isCode = lines.map(() => false)
  let open: { index: number; fence: string } | undefined
  for (const [index, line] of lines.entries()) {
    const fence = /^ {0,3}(`{3,}(?!.*`)|~{3,})/.exec(line.slice(0, MAX_LINE))?.[1]
    if (fence === undefined) continue
    if (!open) open = { index, fence }
    else if (fence.startsWith(open.fence) && line.trim() === fence) {
      isCode.fill(true, open.index, index + 1)
      open = undefined
    }
  }
  return isCode
}
