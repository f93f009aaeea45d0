import { complain, Exit, print } from '../terminal.js'

export interface OptionSpec {
  long: string
  short?: string
  /**
   * The value's name in the help, such as `<file>`. A value in square brackets is optional, and has
   * to be attached with `=`.
   */
  value?: string
  help: string
  /** Whether the option lacks a `--no-` form. */
  positiveOnly?: boolean
  /**
   * Whether the option exists only in gnotes, and not in `git notes`. It must then be typed in
   * full, so that an abbreviation that works in `git notes` does not become ambiguous.
   */
  isOurs?: boolean
}

export interface Syntax {
  usage: readonly string[]
  options: readonly OptionSpec[]
  /** The global options, which the subcommand accepts but does not list in its own help. */
  inherited?: readonly OptionSpec[]
  /** The option for which a bare number is short, as `-5` is for `--max-count=5`. */
  numberMeans?: string
  summary?: string
  example?: string
  footer?: string
}

/** Marks the options as ones that `git notes` lacks, and that have no `--no-` form. */
export function ownOptions(...options: OptionSpec[]): OptionSpec[] {
  return options.map((option) => ({ ...option, isOurs: true, positiveOnly: true }))
}

/** An option's value is its text, `true` for a flag, or `false` for the `--no-` form. */
export type OptionValue = string | boolean

export const USAGE_ERROR = 129

/**
 * Parses a command line by git's rules, which allow `-mtext`, `--opt=value`, abbreviations, and
 * options after operands.
 */
export class Arguments {
  /** The options, in the order in which they were given. */
  readonly options: { name: string; value: OptionValue }[] = []
  readonly operands: string[] = []
  private readonly unread: string[]

  constructor(
    private readonly syntax: Syntax,
    args: readonly string[],
    { stopAtOperand = false } = {},
  ) {
    this.unread = [...args]
    for (let arg = this.unread.shift(); arg !== undefined; arg = this.unread.shift()) {
      if (arg === '--' || arg === '--end-of-options') {
        if (stopAtOperand) this.operands.push(arg)
        break
      }
      if (arg.startsWith('--')) this.readLong(arg.slice(2))
      else if (arg.startsWith('-') && arg !== '-') this.readShorts(arg.slice(1))
      else if (this.operands.push(arg) && stopAtOperand) break
    }
    this.operands.push(...this.unread)
  }

  /** Returns the option's value. If the option was given several times, the last value counts. */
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

  /** Returns every value of an option that may be repeated. */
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
    const [form, secondMatch] = matches.slice(-2)
    if (!form) throw this.misuse(`unknown option \`${arg}'`)
    if (secondMatch) {
      complain(
        `error: ambiguous option: ${arg} (could be --${form.spelling} or --${secondMatch.spelling})`,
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
    const afterLetter = letters.slice(letter.length)
    const { numberMeans } = this.syntax
    if (numberMeans !== undefined && /^\d+$/.test(letters)) {
      this.options.push({ name: numberMeans, value: letters })
      return
    }
    if (letter === 'h') this.showUsage(USAGE_ERROR)
    const spec = this.syntax.options.find(({ short }) => short === letter)
    if (!spec) throw this.misuse(`unknown switch \`${letter}'`)
    const value =
      spec.value === undefined ? true : afterLetter || this.nextValue(`switch \`${letter}'`)
    this.options.push({ name: spec.long, value })
    if (value === true && afterLetter !== '') this.readShorts(afterLetter)
  }

  private nextValue(option: string): string {
    const value = this.unread.shift()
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
