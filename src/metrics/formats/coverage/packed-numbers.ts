const PAGE_BYTES = 1 << 20

/**
 * A growing list of whole numbers, stored as varints: seven bits in each byte, lowest bits first.
 */
export class PackedNumbers {
  /** The length of the list in bytes. */
  length = 0
  private readonly pages: Uint8Array[] = []
  private page = new Uint8Array(0)

  write(number: number): void {
    for (let rest = number, isLast = false; !isLast; rest = Math.floor(rest / 128)) {
      if (this.length % PAGE_BYTES === 0) this.pages.push((this.page = new Uint8Array(PAGE_BYTES)))
      isLast = rest < 128
      this.page[this.length++ % PAGE_BYTES] = isLast ? rest : (rest % 128) + 128
    }
  }

  /** Returns a function that reads the numbers from this byte on, and gives zeros past the end. */
  reader(start: number): () => number {
    let at = start
    return () => {
      for (let number = 0, weight = 1; ; weight *= 128) {
        const byte = this.pages[Math.floor(at / PAGE_BYTES)]?.[at++ % PAGE_BYTES] ?? 0
        number += (byte & 127) * weight
        if (byte < 128) return number
      }
    }
  }
}
