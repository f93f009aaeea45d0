/** Returns a hash of 46 bits, which a JavaScript number holds exactly. */
export function hash(text: string): number {
  let [low, high] = [0x811c9dc5, 0x9e3779b9]
  for (let index = 0; index < text.length; index++) {
    low = Math.imul(low ^ text.charCodeAt(index), 0x01000193)
    high = Math.imul((high ^ text.charCodeAt(index)) + (high >>> 15), 0x85ebca6b)
  }
  return (high >>> 18) * 2 ** 32 + (low >>> 0)
}
