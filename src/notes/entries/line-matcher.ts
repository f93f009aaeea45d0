/**
 * A node of the search tree. It stands for the sequence of lines that leads to it from the root.
 */
interface Node {
  next: Map<string, Node>
  /**
   * The failure link of Aho-Corasick: the node for the longest proper suffix of this node's lines.
   */
  fallback?: Node | undefined
  /** The sought text that consists of exactly this node's lines, if there is one. */
  match?: Match
  /** The first node, following `fallback` links, at which one of the searched texts ends. */
  shorter?: Node | undefined
}

export interface Match {
  text: string
  lineCount: number
}

/** Splits a text into lines, each of which keeps its line break. */
export function splitLines(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? []
}

/**
 * Yields, for each line, the texts that end on that line, longest first. This is the Aho-Corasick
 * search with lines in place of letters, so it stays fast where the same lines recur.
 */
export function* matchesByLine(
  lines: readonly string[],
  texts: Iterable<string>,
): Generator<Match[]> {
  const root = treeOf(texts)
  let node = root
  for (const line of lines) {
    node = follow(node, line) ?? root
    const matches: Match[] = []
    for (let ending: Node | undefined = node; ending; ending = ending.shorter)
      if (ending.match) matches.push(ending.match)
    yield matches
  }
}

function treeOf(texts: Iterable<string>): Node {
  const root: Node = { next: new Map() }
  for (const text of texts) {
    const lines = splitLines(text)
    let node = root
    for (const line of lines) {
      const child = node.next.get(line) ?? { next: new Map() }
      node.next.set(line, child)
      node = child
    }
    if (node !== root) node.match = { text, lineCount: lines.length }
  }
  const byDepth = [root]
  for (const node of byDepth) {
    for (const [line, child] of node.next) {
      child.fallback = follow(node.fallback, line) ?? root
      child.shorter = child.fallback.match ? child.fallback : child.fallback.shorter
      byDepth.push(child)
    }
  }
  return root
}

function follow(start: Node | undefined, line: string): Node | undefined {
  let node = start
  while (node && !node.next.has(line)) node = node.fallback
  return node?.next.get(line)
}
