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
  /** Undefined for a misspelt one, such as `=>`. */
  operator: Operator | undefined
  right: string
}

/** `order` is below zero where the left side is less. */
export function holds(operator: Operator, order: number): boolean {
  return HOLDS[operator](order)
}

/** Splits a line at its first or last operator. One `=` counts as two. */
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

/** The lines that say something. `#` starts a comment line. */
export function statements(texts: readonly string[]): string[] {
  const lines = texts.flatMap((text) => text.split(/[\r\n]+/)).map((line) => line.trim())
  return lines.filter((line) => line !== '' && !line.startsWith('#'))
}
