const NUMBER = /^([+-]?)(0|[1-9]\d*|(?=\.))(?:\.(\d+))?(?:e([+-]?\d{1,3}))?$/i
const MAX_LENGTH = 400

/**
 * Returns the text as a JSON number, or undefined if it is no plain number. `.5` is plain, while
 * `007`, `1,5` and `1.2.3` are not.
 */
export function plainNumber(text: string): string | undefined {
  const isPlain = text.length <= MAX_LENGTH && NUMBER.test(text) && Number.isFinite(Number(text))
  return isPlain
    ? text.replace(/^\+/, '').replace(/^(-?)\./, (_, sign: string) => `${sign}0.`)
    : undefined
}

/** A number with exact decimal arithmetic, in which 80.3 minus 79.8 is 0.5. */
export class Decimal {
  private constructor(
    private readonly coefficient: bigint,
    private readonly exponent: number,
  ) {}

  /** Converts a number, or text that `plainNumber` accepts, and throws for anything else. */
  static of(value: string | number): Decimal {
    const [isNumber, sign = '', whole = '', fraction = '', exponent = '0'] =
      NUMBER.exec(`${value}`) ?? []
    if (!isNumber) throw new RangeError(`${value} is not a plain number`)
    return new Decimal(BigInt(sign + whole + fraction), Number(exponent) - fraction.length)
  }

  plus(other: Decimal): Decimal {
    const exponent = Math.min(this.exponent, other.exponent)
    const aligned = (term: Decimal): bigint =>
      term.coefficient * 10n ** BigInt(term.exponent - exponent)
    return new Decimal(aligned(this) + aligned(other), exponent)
  }

  minus(other: Decimal): Decimal {
    return this.plus(other.negated())
  }

  times(other: Decimal): Decimal {
    return new Decimal(this.coefficient * other.coefficient, this.exponent + other.exponent)
  }

  /** Returns this number multiplied by ten to the given power. */
  shifted(power: number): Decimal {
    return new Decimal(this.coefficient, this.exponent + power)
  }

  negated(): Decimal {
    return new Decimal(-this.coefficient, this.exponent)
  }

  abs(): Decimal {
    return this.coefficient < 0n ? this.negated() : this
  }

  /**
   * Returns -1 if this number is less than the other, 0 if they are equal, and 1 if it is greater.
   */
  compare(other: Decimal): number {
    return Math.sign(Number(this.minus(other).coefficient))
  }

  toNumber(): number {
    return Number(`${this.coefficient}e${this.exponent}`)
  }
}
