/**
 * Writes a whole number with commas, as in 12,400. `toLocaleString` would first load its locale
 * data, which takes as long as a network request.
 */
export function grouped(whole: number | string): string {
  return `${whole}`.replace(/\B(?=(?:\d{3})+$)/g, ',')
}

export function counted(count: number, noun: string): string {
  return `${grouped(count)} ${noun}${count === 1 ? '' : 's'}`
}
