import { readShiftFormula } from '../../arithmetic/shift-formula.ts';
import { type Complex, isFiniteComplex, type Scalar, toComplex, toScalar } from '../../numeric/complex.ts';
import { formatScalar } from '../../numeric/format.ts';
import { ldexpComplex } from '../../numeric/scaling.ts';
import type { Corner } from '../method.ts';
import { SCALAR, type ShiftFunction } from '../option-values.ts';
import type { Options } from '../options.ts';

/**
 * The user's formula or function. From the corner of the matrix held, which is 2^−exponent times the problem's, it gives
 * the shift in the scale of the problem, or a sentence on why there is none.
 */
export type OwnRule = (corner: Corner, sweep: number, exponent: number) => Complex | string;

const remembering = new WeakSet<ShiftFunction>();

/** Options whose function, if they have one, is called once for each sweep, however many runs are made from them. */
export function withRememberedShifts(options: Options): Options {
  const { shift } = options;
  if (typeof shift !== 'function' || remembering.has(shift)) return options;
  const answers = new Map<number, Scalar>();
  const remembered: ShiftFunction = (corner) => {
    const { sweep } = corner;
    // Accepting makes a copy, so the function may reuse the array that it returns.
    const answer = answers.get(sweep) ?? SCALAR.accept(shift(corner)) ?? Number.NaN;
    answers.set(sweep, answer);
    return answer;
  };
  remembering.add(remembered);
  return { ...options, shift: remembered };
}

const ruleFrom =
  (name: string, shiftOf: (corner: Complex[], sweep: number) => Complex | undefined): OwnRule =>
  (held, sweep, exponent) => {
    const corner = held.map((entry) => ldexpComplex(entry, exponent));
    const value = shiftOf(corner, sweep);
    if (value && isFiniteComplex(value)) return value;
    const entries = corner.map((entry, k) => `${'abcd'[k]} = ${formatScalar(entry)}`).join(', ');
    return `The shift ${name} gives no finite number for sweep ${sweep}, where ${entries}.`;
  };

/** Undefined if the shift is one of the built-in ones. A mistake in a formula throws an InputError. */
export function ownRuleOf({ shift }: Options): OwnRule | undefined {
  if (typeof shift === 'object' && 'formula' in shift)
    return ruleFrom(`formula "${shift.formula}"`, readShiftFormula(shift.formula));
  if (typeof shift !== 'function') return undefined;
  return ruleFrom('function', (corner, sweep) => {
    const [a, b, c, d] = corner.map((entry) => toScalar(...entry));
    const answer = SCALAR.accept(shift({ a, b, c, d, sweep }));
    return answer === undefined ? undefined : toComplex(answer);
  });
}
