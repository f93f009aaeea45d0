import { ReportProblem } from './format.js'

const MAX_REPORT_BYTES = 200 * 1024 * 1024
/* eslint-disable no-control-regex -- a terminal's escapes start with one */
const COLOUR = /\x1b(?:\[[0-9;?]{0,40}[A-Za-z]|\(B)/g
const UNFINISHED_COLOUR = /\x1b(?:\[[0-9;?]{0,40}|\()?$/
/* eslint-enable no-control-regex */

export function checkReportSize(bytes: number): void {
  if (bytes > MAX_REPORT_BYTES)
    throw new ReportProblem('is larger than 200 MB. Split it, or have the tool write a summary')
}

/**
 * Yields a report as plain text: decoded, without colour codes, and with LF as its only line break.
 */
export async function* plainText(
  chunks: AsyncIterable<Buffer> | Iterable<Buffer>,
  encoding: string,
): AsyncGenerator<string> {
  let decoder: InstanceType<typeof TextDecoder> | undefined
  let start: Buffer = Buffer.alloc(0)
  let size = 0
  let held = ''
  const clean = (text: string): string =>
    text.replace(COLOUR, '').replace(/\r+\n?|\uFEFF/g, (found) => (found === '\uFEFF' ? '' : '\n'))
  for await (const chunk of chunks) {
    checkReportSize((size += chunk.length))
    if (!decoder && (start = Buffer.concat([start, chunk])).length < 4) continue
    const bytes = decoder ? chunk : start
    decoder ??= new TextDecoder(encodingOf(start) ?? encoding)
    const text = held + decoder.decode(bytes, { stream: true })
    const tail = text.slice(-50)
    held = UNFINISHED_COLOUR.exec(tail)?.[0] ?? /\r+$/.exec(tail)?.[0] ?? ''
    yield clean(text.slice(0, text.length - held.length))
  }
  yield clean(held + (decoder?.decode() ?? start.toString()))
}

function encodingOf(start: Buffer): string | undefined {
  const hex = start.toString('hex', 0, 4)
  if (/^(?:....0000|0000)/.test(hex))
    throw new ReportProblem('is UTF-32, or not text. Save it as UTF-8')
  if (hex.startsWith('1f8b') || hex === '504b0304')
    throw new ReportProblem('is compressed. Unpack it first')
  if (hex.startsWith('efbbbf')) return 'utf-8'
  // Without a byte-order mark, UTF-16 shows in the zero byte that each ASCII character has.
  if (/^(?:fffe|..00..00)/.test(hex)) return 'utf-16le'
  return /^(?:feff|00..00..)/.test(hex) ? 'utf-16be' : undefined
}
