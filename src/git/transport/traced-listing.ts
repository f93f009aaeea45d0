import { isValidRefName, literalPrefix } from '../../notes/ref-names.js'

// `git ls-remote` has the server send all of its refs, whatever it is asked for. `git fetch` asks by
// prefix, but prints no ids. So we fetch refs that do not exist, and read the answer in git's trace.

/**
 * Returns a refspec that makes the server list every ref that the pattern may match, and that
 * fetches none of them.
 */
export function askingRefspec(pattern: string): string {
  const prefix = literalPrefix(pattern)
  return `${isValidRefName(`${prefix}x`) ? prefix : 'refs/'}*-only-listed:refs/listed/x*`
}

/**
 * Returns the lines that the server sent, or undefined if the trace does not show the end of its
 * reply.
 */
export function receivedLines(trace: string): string[] | undefined {
  const packets = [...trace.matchAll(/ packet: +fetch< (.*)$/gm)].map(([, packet = '']) => packet)
  if (packets.at(-1) !== '0000') return undefined
  return packets.map((packet) => {
    // Drop the server's capabilities, which follow `\0`. Then decode the bytes outside ASCII, which
    // the trace prints in octal: `\303`, or sign-extended as `\37777777703`.
    const bytes = packet
      .replace(/\\0.*/, '')
      .replace(/\\(37{7}[67]\d\d|[23]\d\d)/g, (_, octal: string) =>
        String.fromCharCode(parseInt(octal, 8) & 0xff),
      )
    return Buffer.from(bytes, 'latin1').toString()
  })
}
