import type { Readable } from 'node:stream'

/**
 * Once this many bytes are unread, the stream is paused, so that a slow reader needs little memory.
 */
const MOST_UNREAD = 1 << 20

/**
 * Reads a stream by lines or by a given number of bytes. A read returns undefined if the stream
 * ends before it is complete.
 */
export class ByteReader {
  private buffer: Buffer = Buffer.alloc(0)
  private arrived: Buffer[] = []
  private arrivedBytes = 0
  private hasEnded = false
  private wake: (() => void) | undefined

  constructor(
    private readonly stream: Readable,
    { isPaced }: { isPaced: boolean },
  ) {
    stream.on('data', (chunk: Buffer) => {
      this.arrived.push(chunk)
      this.arrivedBytes += chunk.length
      if (isPaced && this.arrivedBytes > MOST_UNREAD) stream.pause()
      this.wake?.()
    })
    stream.on('close', () => {
      this.hasEnded = true
      this.wake?.()
    })
  }

  async bytes(count: number): Promise<Buffer | undefined> {
    if (count > this.buffer.length + MOST_UNREAD) return this.manyBytes(count)
    return (await this.atLeast(count)) ? this.take(count) : undefined
  }

  async line(): Promise<string | undefined> {
    for (;;) {
      const end = this.buffer.indexOf(0x0a)
      if (end >= 0) return this.take(end + 1).toString('utf8', 0, end)
      if (!(await this.atLeast(this.buffer.length + 1))) return undefined
    }
  }

  /** Returns whatever has arrived, after waiting for at least one byte. */
  async some(): Promise<Buffer | undefined> {
    return (await this.atLeast(1)) ? this.take(this.buffer.length) : undefined
  }

  async rest(): Promise<Buffer> {
    await this.atLeast(Infinity)
    return this.take(this.buffer.length)
  }

  /**
   * Reads a large number of bytes by copying each chunk into one buffer as it arrives. Collecting
   * the chunks and joining them at the end would take twice the memory.
   */
  private async manyBytes(count: number): Promise<Buffer | undefined> {
    const whole = Buffer.allocUnsafe(count)
    for (let filled = 0; filled < count;) {
      if (!(await this.atLeast(1))) return undefined
      filled += this.take(Math.min(this.buffer.length, count - filled)).copy(whole, filled)
    }
    return whole
  }

  /**
   * Waits until `count` bytes are buffered, or returns false if the stream ends first. The chunks
   * are joined only at the end, as joining after each one would take quadratic time.
   */
  private async atLeast(count: number): Promise<boolean> {
    if (this.buffer.length >= count) return true
    while (this.buffer.length + this.arrivedBytes < count && !this.hasEnded) {
      this.stream.resume()
      await new Promise<void>((resolve) => (this.wake = resolve))
    }
    const chunks = [this.buffer, ...this.arrived].filter(({ length }) => length > 0)
    this.buffer = chunks.length === 1 ? (chunks[0] as Buffer) : Buffer.concat(chunks)
    this.arrived = []
    this.arrivedBytes = 0
    return this.buffer.length >= count
  }

  private take(count: number): Buffer {
    const taken = this.buffer.subarray(0, count)
    this.buffer = this.buffer.subarray(count)
    return taken
  }
}
