const HOLDS = {
  '<=': (order: number) => order <= 0,
  '>=': (order: number) => order >= 0,
  '==': (order: number) => order === 0,
  '!=': (order: number) => order !== 0,
  '<': (order: number) => order < 0,
  '>': (order: number) => order > 0,
}

export type Operator = keyof typeof HOLDS

export const OPERATORS = Object.keys(HOLDS).join(', ')

export interface Comparing {
  left: string
  /** The operator, or undefined if it is misspelt, as in `=>`. */
  operator: Operator | undefined
  right: string
}

/** Tells whether a comparison is true. `order` is below zero where the left side is the smaller. */
export function holds(operator: Operator, order: number): boolean {
  return HOLDS[operator](order)
}

/** Splits a line at its first or last operator. A single `=` is read as `==`. */
export function splitAtOperator(line: string, which: 'first' | 'last'): Comparing | undefined {
  const match = [...line.matchAll(/!=[<>=]*|[<>=]+/g)].at(which === 'first' ? 0 : -1)
  if (!match) return undefined
  const typed = match[0] === '=' ? '==' : match[0]
  return {
    left: line.slice(0, match.index).trim(),
    operator: Object.hasOwn(HOLDS, typed) ? (typed as Operator) : undefined,
    right: line.slice(match.index + match[0].length).trim(),
  }
}

/**
 * Returns the lines of these texts, without blank lines and comment lines, which start with `#`.
 */
export function statements(texts: readonly string[]): string[] {
  const lines = texts.flatMap((text) => text.split(/[\r\n]+/)).map((line) => line.trim())
  return lines.filter((line) => line !== '' && !line.startsWith('#'))
}
