import type { Expression, Operand, Vocabulary } from '../../../core/arithmetic/expression.ts';
import {
  abs,
  add,
  type Complex,
  divide,
  isFiniteComplex,
  isZero,
  multiply,
  negate,
  polar,
  type Scalar,
  squareRoot,
  toScalar,
} from '../../../core/numeric/complex.ts';
import type { Cursor } from '../shared/cursor.ts';
import { MAX_DEGREE, tooHighDegree } from '../shared/grid.ts';

/** Coefficients by power. Only the powers that occur are held, so x^1000000 costs no more than x. */
export type Terms = Map<number, Complex>;

export const POLYNOMIAL_WORDS: Vocabulary = { constants: ['pi', 'π'], functions: { sqrt: 1 } };

const CONSTANTS: Record<string, Complex> = {
  pi: [Math.PI, 0],
  π: [Math.PI, 0],
  i: [0, 1],
  j: [0, 1],
  I: [0, 1],
  J: [0, 1],
};

/** Operations on coefficients, beyond a few for each character: enough for 2,000 linear factors. */
const MAX_WORK = 5e6;
const WORK_PER_CHARACTER = 8;
const OVERFLOW = 'A coefficient overflows here: double precision ends near 1.8e308.';
const UNDERFLOW = 'A coefficient underflows to zero here: double precision ends near 5e-324.';

const constant = (value: Complex): Terms => new Map([[0, value]]);

function degreeOf(terms: Terms): number {
  let degree = 0;
  for (const power of terms.keys()) degree = Math.max(degree, power);
  return degree;
}

/** Highest degree first. */
export function coefficientsOf(terms: Terms): Scalar[] {
  const degree = degreeOf(terms);
  const coefficients = new Array<Scalar>(degree + 1).fill(0);
  // Adding 0 leaves no negative zero.
  for (const [power, [re, im]] of terms) coefficients[degree - power] = toScalar(re + 0, im);
  return coefficients;
}

/** Multiplies out expressions in one variable. */
export class Expansion {
  /** Unless it is given, the first letter that is not a constant. */
  variable: string | undefined;
  readonly #cursor: Cursor;
  #workLeft: number;

  constructor(cursor: Cursor, variable?: string) {
    this.variable = variable;
    this.#cursor = cursor;
    this.#workLeft = MAX_WORK + WORK_PER_CHARACTER * cursor.text.length;
  }

  of(node: Expression): Terms {
    switch (node.kind) {
      case 'number':
        return constant(node.imaginary ? [0, node.value] : [node.value, 0]);
      case 'list':
      case 'string':
        throw this.#cursor.error('This is not a polynomial.', node.offset);
      case 'name':
        return this.#name(node.name, node.offset);
      case 'call':
        return constant(squareRoot(this.#number(node.inputs[0], 'under a square root')));
      case 'sum':
        return this.#sum(node.terms);
      case 'product':
        return node.factors.reduce((terms, factor) => this.#applyFactor(terms, factor), constant([1, 0]));
      case 'power':
        return this.#power(this.of(node.base), this.#number(node.exponent, 'in an exponent'), node.offset);
    }
  }

  #name(name: string, offset: number): Terms {
    if (name !== this.variable && Object.hasOwn(CONSTANTS, name)) return constant(CONSTANTS[name]);
    this.variable ??= name;
    if (name === this.variable) return new Map([[1, [1, 0]]]);
    throw this.#cursor.error(
      `${name} is a second variable, after ${this.variable}. Give each coefficient as a number.`,
      offset,
    );
  }

  #number(node: Expression, where: string): Complex {
    const terms = this.of(node);
    if (degreeOf(terms) === 0) return terms.get(0) ?? [0, 0];
    throw this.#cursor.error(`With ${this.variable} ${where}, this is not a polynomial.`, node.offset);
  }

  #spend(work: number, offset: number): void {
    this.#workLeft -= work;
    if (this.#workLeft < 0)
      throw this.#cursor.error('This is too large to multiply out. Give its coefficients instead.', offset);
  }

  #finite(value: Complex, offset: number): Complex {
    if (!isFiniteComplex(value)) throw this.#cursor.error(OVERFLOW, offset);
    return value;
  }

  /** For a result that cannot be zero in exact arithmetic. */
  #nonzero(value: Complex, offset: number): Complex {
    if (isZero(value)) throw this.#cursor.error(UNDERFLOW, offset);
    return this.#finite(value, offset);
  }

  #sum(operands: Operand[]): Terms {
    const sum: Terms = new Map();
    for (const { value, inverse, offset } of operands) {
      const terms = this.of(value);
      this.#spend(terms.size, offset);
      for (const [power, x] of terms)
        sum.set(power, this.#finite(add(sum.get(power) ?? [0, 0], inverse ? negate(x) : x), offset));
    }
    return sum;
  }

  #applyFactor(terms: Terms, { value, inverse, offset }: Operand): Terms {
    if (!inverse) return this.#product(terms, this.of(value), offset);
    const divisor = this.#number(value, 'in a denominator');
    if (isZero(divisor)) throw this.#cursor.error('This divides by zero.', offset);
    this.#spend(terms.size, offset);
    return new Map(
      Array.from(terms, ([power, x]) => [power, isZero(x) ? x : this.#nonzero(divide(x, divisor), offset)]),
    );
  }

  #product(left: Terms, right: Terms, offset: number): Terms {
    const degree = degreeOf(left) + degreeOf(right);
    if (degree > MAX_DEGREE) throw this.#cursor.error(tooHighDegree(degree), offset);
    this.#spend(left.size * right.size, offset);
    const product: Terms = new Map();
    const underflowed = new Set<number>();
    for (const [p, a] of left) {
      for (const [q, b] of right) {
        const term = multiply(a, b);
        if (isZero(term) && !isZero(a) && !isZero(b)) underflowed.add(p + q);
        product.set(p + q, add(product.get(p + q) ?? [0, 0], term));
      }
    }
    for (const [power, x] of product) underflowed.has(power) ? this.#nonzero(x, offset) : this.#finite(x, offset);
    return product;
  }

  #power(base: Terms, [exponent, imaginary]: Complex, offset: number): Terms {
    if (imaginary !== 0) throw this.#cursor.error('An exponent must be real.', offset);
    const degree = degreeOf(base);
    const whole = Number.isInteger(exponent) && exponent >= 0;
    const value = base.get(0) ?? [0, 0];
    if (degree === 0 && (!whole || value[1] === 0)) return constant(this.#numberPower(value, exponent, offset));
    if (!whole) throw this.#cursor.error(`A power of ${this.variable} must be a whole number, 0 or more.`, offset);
    if (degree * exponent > MAX_DEGREE) throw this.#cursor.error(tooHighDegree(degree * exponent), offset);
    if (base.size === 1 && base.get(degree)?.[0] === 1 && base.get(degree)?.[1] === 0)
      return new Map([[degree * exponent, [1, 0]]]);
    let [result, square] = [constant([1, 0]), base];
    for (let left = exponent; left > 0; left = Math.floor(left / 2)) {
      if (left % 2 === 1) result = this.#product(result, square, offset);
      if (left > 1) square = this.#product(square, square, offset);
    }
    return result;
  }

  /** The principal value. */
  #numberPower(base: Complex, exponent: number, offset: number): Complex {
    if (isZero(base) && exponent < 0) throw this.#cursor.error('This divides by zero.', offset);
    if (isZero(base)) return [0 ** exponent, 0];
    if (base[1] === 0 && (base[0] > 0 || Number.isInteger(exponent)))
      return this.#nonzero([base[0] ** exponent, 0], offset);
    return this.#nonzero(polar(abs(base) ** exponent, Math.atan2(base[1] + 0, base[0]) * exponent), offset);
  }
}
