import { complain, Exit, print } from '../terminal.js'

export interface OptionSpec {
  long: string
  short?: string
  /** Names the value. In brackets, it is optional and needs `=`. */
  value?: string
  help: string
  /** There is no `--no-` form. */
  positiveOnly?: boolean
  /** Not in git. It cannot be abbreviated, so that git's abbreviations keep their meaning. */
  isOurs?: boolean
}

export interface Syntax {
  usage: readonly string[]
  options: readonly OptionSpec[]
  /** These work too, and are listed elsewhere. */
  inherited?: readonly OptionSpec[]
  /** `-5` stands for this option. */
  numberMeans?: string
  summary?: string
  example?: string
  footer?: string
}

/** Options that git lacks, and that have no `--no-` form. */
export function ownOptions(...options: OptionSpec[]): OptionSpec[] {
  return options.map((option) => ({ ...option, isOurs: true, positiveOnly: true }))
}

/** `true` for a flag, `false` for its `--no-` form. */
export type OptionValue = string | boolean

export const USAGE_ERROR = 129

/** A command line, read by git's rules: `-mtext`, `--opt=value`, abbreviations, and any order. */
export class Arguments {
  /** In the order given. */
  readonly options: { name: string; value: OptionValue }[] = []
  readonly operands: string[] = []
  private readonly rest: string[]

  constructor(
    private readonly syntax: Syntax,
    args: readonly string[],
    { stopAtOperand = false } = {},
  ) {
    this.rest = [...args]
    for (let arg = this.rest.shift(); arg !== undefined; arg = this.rest.shift()) {
      if (arg === '--' || arg === '--end-of-options') {
        if (stopAtOperand) this.operands.push(arg)
        break
      }
      if (arg.startsWith('--')) this.readLong(arg.slice(2))
      else if (arg.startsWith('-') && arg !== '-') this.readShorts(arg.slice(1))
      else if (this.operands.push(arg) && stopAtOperand) break
    }
    this.operands.push(...this.rest)
  }

  /** The last one wins. */
  value(name: string): OptionValue | undefined {
    return this.options.findLast((option) => option.name === name)?.value
  }

  flag(name: string): boolean {
    return this.value(name) === true
  }

  text(name: string): string | undefined {
    const value = this.value(name)
    return typeof value === 'string' ? value : undefined
  }

  /** Of an option that may be repeated. */
  all(name: string): string[] {
    return this.options.flatMap((option) =>
      option.name === name && typeof option.value === 'string' ? [option.value] : [],
    )
  }

  allowOperands(most: number): void {
    if (this.operands.length > most) throw this.misuse('too many arguments')
  }

  misuse(problem: string): Exit {
    return new Exit(USAGE_ERROR, `error: ${problem}\n${usageText(this.syntax)}`)
  }

  private readLong(arg: string): void {
    if (arg === 'help') this.showUsage(0)
    const [name = '', attached] = arg.split(/=(.*)/s)
    const forms = [...this.syntax.options, ...(this.syntax.inherited ?? [])].flatMap((spec) => [
      { spec, spelling: spec.long, isNegated: false },
      ...(spec.positiveOnly ? [] : [{ spec, spelling: `no-${spec.long}`, isNegated: true }]),
    ])
    const exact = forms.filter(({ spelling }) => spelling === name)
    const matches =
      exact.length > 0
        ? exact
        : forms.filter(({ spec, spelling }) => !spec.isOurs && spelling.startsWith(name))
    const [form, other] = matches.slice(-2)
    if (!form) throw this.misuse(`unknown option \`${arg}'`)
    if (other) {
      complain(
        `error: ambiguous option: ${arg} (could be --${form.spelling} or --${other.spelling})`,
      )
      this.showUsage(USAGE_ERROR)
    }

    const { spec, spelling, isNegated } = form
    if (attached !== undefined && (isNegated || spec.value === undefined)) {
      throw new Exit(USAGE_ERROR, `error: option \`${spelling}' takes no value`)
    }
    const needsValue = !isNegated && spec.value?.startsWith('<')
    const value = attached ?? (needsValue ? this.nextValue(`option \`${spelling}'`) : !isNegated)
    this.options.push({ name: spec.long, value })
  }

  private readShorts(letters: string): void {
    const [letter = ''] = letters
    const rest = letters.slice(letter.length)
    const { numberMeans } = this.syntax
    if (numberMeans !== undefined && /^\d+$/.test(letters)) {
      this.options.push({ name: numberMeans, value: letters })
      return
    }
    if (letter === 'h') this.showUsage(USAGE_ERROR)
    const spec = this.syntax.options.find(({ short }) => short === letter)
    if (!spec) throw this.misuse(`unknown switch \`${letter}'`)
    const value = spec.value === undefined ? true : rest || this.nextValue(`switch \`${letter}'`)
    this.options.push({ name: spec.long, value })
    if (value === true && rest !== '') this.readShorts(rest)
  }

  private nextValue(option: string): string {
    const value = this.rest.shift()
    if (value === undefined) throw new Exit(USAGE_ERROR, `error: ${option} requires a value`)
    return value
  }

  private showUsage(code: number): never {
    print(usageText(this.syntax))
    throw new Exit(code)
  }
}

export function usageText({ usage, options, summary, example, footer }: Syntax): string {
  const forms = usage.map((form, index) => `${index === 0 ? 'usage' : '   or'}: gnotes ${form}`)
  const rows = options.map(({ short, long, value = '', help }) => {
    const names = `${short ? `-${short}, ` : ''}--${long}${value.startsWith('<') ? ' ' : ''}${value}`
    return `    ${names.padEnd(30)} ${help}`
  })
  return [
    forms.join('\n'),
    summary,
    rows.join('\n'),
    example && `Example:\n    gnotes ${example}`,
    footer,
  ]
    .filter(Boolean)
    .join('\n\n')
}
