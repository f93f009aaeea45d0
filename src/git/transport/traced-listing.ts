import { isValidRefName, literalPrefix } from '../../notes/ref-names.js'

// `git ls-remote` has the server send all of its refs, whatever it is asked for. `git fetch` asks by
// prefix, but prints no ids. So we fetch refs that do not exist, and read the answer in git's trace.

/** A refspec that asks for all that the pattern may match, and takes none of it. */
export function askingRefspec(pattern: string): string {
  const prefix = literalPrefix(pattern)
  return `${isValidRefName(`${prefix}x`) ? prefix : 'refs/'}*-only-listed:refs/listed/x*`
}

/** The lines that the server sent. Undefined unless the trace shows them up to their end. */
export function receivedLines(trace: string): string[] | undefined {
  const packets = [...trace.matchAll(/ packet: +fetch< (.*)$/gm)].map(([, packet = '']) => packet)
  if (packets.at(-1) !== '0000') return undefined
  return packets.map((packet) => {
    // Capabilities follow a NUL. Other bytes outside ASCII are in octal, often as negative numbers.
    const bytes = packet
      .replace(/\\0.*/, '')
      .replace(/\\(37{7}[67]\d\d|[23]\d\d)/g, (_, octal: string) =>
        String.fromCharCode(parseInt(octal, 8) & 0xff),
      )
    return Buffer.from(bytes, 'latin1').toString()
  })
}
