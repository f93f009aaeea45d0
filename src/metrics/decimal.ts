const NUMBER = /^([+-]?)(0|[1-9]\d*|(?=\.))(?:\.(\d+))?(?:e([+-]?\d{1,3}))?$/i
const MAX_LENGTH = 400

/** The text as a JSON number, if it is a plain one. `007`, `1,5` and `1.2.3` are not; `.5` is. */
export function plainNumber(text: string): string | undefined {
  const isPlain = text.length <= MAX_LENGTH && NUMBER.test(text) && Number.isFinite(Number(text))
  return isPlain
    ? text.replace(/^\+/, '').replace(/^(-?)\./, (_, sign: string) => `${sign}0.`)
    : undefined
}

/** Exact arithmetic, in which 80.3 less 79.8 is 0.5. */
export class Decimal {
  static readonly ZERO = new Decimal(0n, 0)

  private constructor(
    private readonly coefficient: bigint,
    private readonly exponent: number,
  ) {}

  /** Takes a plain number. */
  static of(value: string | number): Decimal {
    const [isNumber, sign = '', whole = '', fraction = '', exponent = '0'] =
      NUMBER.exec(`${value}`) ?? []
    if (!isNumber) throw new RangeError(`${value} is not a plain number`)
    return new Decimal(BigInt(sign + whole + fraction), Number(exponent) - fraction.length)
  }

  plus(other: Decimal): Decimal {
    const exponent = Math.min(this.exponent, other.exponent)
    const aligned = (one: Decimal): bigint =>
      one.coefficient * 10n ** BigInt(one.exponent - exponent)
    return new Decimal(aligned(this) + aligned(other), exponent)
  }

  minus(other: Decimal): Decimal {
    return this.plus(other.negated())
  }

  times(other: Decimal): Decimal {
    return new Decimal(this.coefficient * other.coefficient, this.exponent + other.exponent)
  }

  /** Times ten to this power. */
  shifted(power: number): Decimal {
    return new Decimal(this.coefficient, this.exponent + power)
  }

  negated(): Decimal {
    return new Decimal(-this.coefficient, this.exponent)
  }

  abs(): Decimal {
    return this.coefficient < 0n ? this.negated() : this
  }

  /** -1, 0 or 1. */
  compare(other: Decimal): number {
    return Math.sign(Number(this.minus(other).coefficient))
  }

  toNumber(): number {
    return Number(`${this.coefficient}e${this.exponent}`)
  }
}
