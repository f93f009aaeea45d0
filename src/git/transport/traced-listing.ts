import { isValidRefName, literalPrefix } from '../../notes/ref-names.js'

// This file lists some of a remote's refs without downloading the list of all of them, as
// `git ls-remote` would. `git fetch` asks only for refs with a given prefix, but prints no ids. So
// we fetch a glob that matches nothing, and read the server's list from git's packet trace.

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
