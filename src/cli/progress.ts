const METER_DELAY_MS = 2000
const ERASE = '\r\x1b[K'
/**
 * Matches git's routine output and ssh's failures. These lines are not shown during a transfer, as
 * the error message quotes them if they matter.
 */
const HIDDEN_LINE =
  /^(?:$|(?:fatal|error|warning|hint|remote|ssh|send-pack|kex_\w+|banner exchange):|(?:To|From|Total|Everything|Please make|and the repo|Connection|Delta compression) |[!*=+-] )|objects:|deltas:|denied/i

/**
 * Filters git's standard error for a terminal. It shows a progress meter for a long download, and
 * messages from ssh or a credential helper, such as "touch your key". `done` erases the meter.
 */
export function watchTransfers({ hasMeter }: { hasMeter: boolean }): {
  onStderr: (chunk: Buffer) => void
  done: () => void
} {
  const start = Date.now()
  const seenLines = new Set<string>()
  let [unfinished, isMeterShown] = ['', false]
  const done = (): void => {
    if (isMeterShown) process.stderr.write(ERASE)
    isMeterShown = false
  }
  const onStderr = (chunk: Buffer): void => {
    const lines = (unfinished + chunk.toString()).split(/[\r\n]/)
    unfinished = lines.pop() ?? ''
    for (const line of lines.map((raw) => raw.trim())) {
      const isMeter =
        /^(?:Receiving objects|Resolving deltas)/.test(line) && !line.endsWith('done.')
      done()
      if (isMeter && hasMeter && Date.now() - start > METER_DELAY_MS) {
        process.stderr.write(line)
        isMeterShown = true
      } else if (!HIDDEN_LINE.test(line) && !seenLines.has(line)) process.stderr.write(`${line}\n`)
      if (!isMeter) seenLines.add(line)
    }
  }
  return { onStderr, done }
}
