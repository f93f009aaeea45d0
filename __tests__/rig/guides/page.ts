// A page of the manual as blocks that a test takes in order: workflows, commands and outputs.

import { readFileSync, writeFileSync } from 'node:fs'

export type Kind = 'workflow' | 'steps' | 'commands' | 'output'

export interface Block {
  kind: Kind
  /** A fence's language, or `quote`. */
  language: string
  /** Without the fence or the marks of the quote. */
  text: string
  /** For a workflow, the name of its file without `.yml`. */
  name: string | undefined
}

// A comment or a summary stands in a quote, so that GitHub draws it. Prettier has to leave it alone.
const QUOTE_MARK = '<!-- prettier-ignore -->\n'
const BLOCK = new RegExp(`^\`\`\`(\\w+)\\n([^]*?)^\`\`\`\\n|^${QUOTE_MARK}((?:>.*\\n)+)`, 'gm')
const WORKFLOW_PATH = /^# \.github\/workflows\/([\w-]+)\.yml\n/

export class Page {
  readonly blocks: Block[]
  private readonly source: string
  private readonly taken = new Set<Block>()

  constructor(readonly path: string) {
    this.source = readFileSync(path, 'utf8')
    this.blocks = [...this.source.matchAll(BLOCK)].map(([, language = 'quote', fenced, quoted]) => {
      const text = fenced ?? quoted.replace(/^> ?/gm, '')
      return { kind: kindOf(language, text), language, text, name: WORKFLOW_PATH.exec(text)?.[1] }
    })
  }

  /** The first block of this kind that has not been taken yet. */
  take(kind: Kind, name?: string): Block {
    const block = this.untaken.find((one) => one.kind === kind && one.name === name)
    if (!block) throw new Error(`${this.path} has no further block of the kind "${name ?? kind}".`)
    this.taken.add(block)
    return block
  }

  get untaken(): Block[] {
    return this.blocks.filter((block) => !this.taken.has(block))
  }

  /** Writes the blocks' present texts into the file. */
  save(): void {
    const written = this.blocks.map(asMarkdown)
    writeFileSync(
      this.path,
      this.source.replace(BLOCK, () => written.shift()),
    )
  }
}

function kindOf(language: string, text: string): Kind {
  if (language === 'yaml') return text.startsWith('- ') ? 'steps' : 'workflow'
  return language === 'console' || language === 'sh' ? 'commands' : 'output'
}

function asMarkdown({ language, text }: Block): string {
  if (language !== 'quote') return `\`\`\`${language}\n${text}\`\`\`\n`
  const lines = text.trimEnd().split('\n')
  return QUOTE_MARK + lines.map((line) => `${`> ${line}`.trimEnd()}\n`).join('')
}
