/** A transfer that is over by then needs no meter. */
const QUIET_FOR = 2000
const ERASE = '\r\x1b[K'
/** Git's own lines and ssh's failures, which the error message has if they matter. */
const TOLD_LATER =
  /^(?:$|(?:fatal|error|warning|hint|remote|ssh|send-pack|kex_\w+|banner exchange):|(?:To|From|Total|Everything|Please make|and the repo|Connection|Delta compression) |[!*=+-] )|objects:|deltas:|denied/i

/**
 * What a terminal is shown of git's standard error: a meter for a long download, and whatever else
 * ssh or a helper has to say, such as "touch your key". `done` takes the meter away.
 */
export function watchTransfers({ hasMeter }: { hasMeter: boolean }): {
  onStderr: (chunk: Buffer) => void
  done: () => void
} {
  const start = Date.now()
  const told = new Set<string>()
  let [unfinished, isShown] = ['', false]
  const done = (): void => {
    if (isShown) process.stderr.write(ERASE)
    isShown = false
  }
  const onStderr = (chunk: Buffer): void => {
    const lines = (unfinished + chunk.toString()).split(/[\r\n]/)
    unfinished = lines.pop() ?? ''
    for (const line of lines.map((one) => one.trim())) {
      const isMeter =
        /^(?:Receiving objects|Resolving deltas)/.test(line) && !line.endsWith('done.')
      done()
      if (isMeter && hasMeter && Date.now() - start > QUIET_FOR) {
        process.stderr.write(line)
        isShown = true
      } else if (!TOLD_LATER.test(line) && !told.has(line)) process.stderr.write(`${line}\n`)
      if (!isMeter) told.add(line)
    }
  }
  return { onStderr, done }
}
