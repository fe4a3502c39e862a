// The kinds of value that options take: numbers, lists, formulas, letters and interventions.
import * as v from 'valibot';
import { type Scalar, toComplex } from '../numeric/complex.ts';
import { InputError } from '../problems/input-error.ts';
import { SEQUENCE } from '../rotations/letters.ts';
import type { Form, Syntax } from './option-forms.ts';

const accepting =
  <Value>(schema: v.GenericSchema<Value>) =>
  (value: unknown): Value | undefined => {
    const parsed = v.safeParse(schema, value);
    return parsed.success ? parsed.output : undefined;
  };

const real = v.pipe(v.number(), v.finite());
const scalar = v.union([real, v.strictTuple([real, real])]);
const atLeast = (least: number): v.GenericSchema<number> => v.pipe(v.number(), v.integer(), v.minValue(least));

export const wholeNumber = (least: number, most = Number.POSITIVE_INFINITY): Syntax<number> => ({
  expected: `a whole number${Number.isFinite(most) ? ` from ${least} to ${most}` : `, ${least} or more`}`.replace(
    '-',
    '−',
  ),
  accept: accepting(v.pipe(atLeast(least), v.maxValue(most))),
  read: (text) => (text.trim() === '' ? undefined : Number(text)),
  write: String,
});

export const SCALAR: Syntax<Scalar> = {
  expected: 'a finite number',
  accept: accepting(scalar),
  read: (text, { parseScalar }) => parseScalar(text),
  // At full precision, so that it reads back as it was.
  write(value) {
    const [re, im] = toComplex(value);
    return im === 0 ? String(re) : `${re}${im < 0 ? '' : '+'}${im}i`;
  },
};

export const SCALARS: Syntax<Scalar[]> = {
  expected: 'a list of finite numbers',
  accept: accepting(v.array(scalar)),
  read: (text, { parseScalars }) => parseScalars(text),
  write: (values) => values.map(SCALAR.write).join(', '),
};

/** One number, read as a list is, so that beside a list "1,2" is two numbers and never a decimal comma. */
export const LONE_SCALAR: Syntax<Scalar> = {
  ...SCALAR,
  read(text, { parseScalars }) {
    const values = parseScalars(text);
    return values.length === 1 ? values[0] : undefined;
  },
};

/** A list that is gone through again and again, and so cannot be empty. */
export const SCALAR_CYCLE: Syntax<Scalar[]> = {
  ...SCALARS,
  expected: 'a list of one or more finite numbers',
  accept: accepting<Scalar[]>(v.pipe(v.array(scalar), v.nonEmpty())),
};

/** An entry of a list that is nothing but a word for infinity. */
const INFINITY_WORD = /(?<=^|[\s,;[])[+−-]?(?:infinity|inf|∞)(?=$|[\s,;\]])/gi;

/** A repeating list of numbers that may be infinite. */
export const POLE_CYCLE: Syntax<(Scalar | 'infinity')[]> = {
  expected: 'a list of one or more poles, each a finite number or infinity',
  accept: accepting<(Scalar | 'infinity')[]>(v.pipe(v.array(v.union([scalar, v.literal('infinity')])), v.nonEmpty())),
  // The reader takes only finite numbers, so a digit stands in for the word. Two digits show which entries those are.
  read(text, { parseScalars }) {
    const [values, others] = ['0', '1'].map((digit) =>
      parseScalars(text.replace(INFINITY_WORD, (word) => digit.padEnd(word.length))),
    );
    return values.map((value, k) => (String(value) === String(others[k]) ? value : 'infinity'));
  },
  write: (values) => values.map((value) => (value === 'infinity' ? 'inf' : SCALAR.write(value))).join(', '),
};

export const SHIFT_FORMULA: Syntax<string> = {
  expected: 'a formula in a, b, c, d and sweep of at most 1,000 characters',
  accept: accepting<string>(v.pipe(v.string(), v.maxLength(1000))),
  read(text, { readShiftFormula }) {
    readShiftFormula(text);
    return text.trim();
  },
  write: String,
};

/** Gives the shift of a sweep, counted from 1, from the trailing block [a b; c d]. All is in the units of the problem. */
export type ShiftFunction = (corner: { a: Scalar; b: Scalar; c: Scalar; d: Scalar; sweep: number }) => Scalar;

/** Only code can give it, so it is in no menu, flag, link or trace. */
export const SHIFT_FUNCTION: Form<ShiftFunction> = {
  id: 'function',
  expected: 'a function',
  accept: (given) => (typeof given === 'function' ? (given as ShiftFunction) : undefined),
  offered: () => false,
};

const WORD = 'a word of the letters l and r, such as llr or rl(lr)';

/** The pattern of a zigzag. */
export const LETTERS: Form<string> = {
  id: 'letters',
  expected: WORD,
  accept: accepting(v.pipe(v.string(), v.regex(SEQUENCE))),
  field: { label: 'Letters', expected: WORD, read: (text) => text.replace(/\s/g, '').toLowerCase(), write: String },
  label: 'Your own letters',
  note: 'The first n − 2 letters shape the chain, and the rest enter, one a sweep. The word repeats, or only its part in brackets.',
  initial: () => 'llr',
};

/** A change by hand. Sweeps count from 1; a deflation after sweep 0 is one at the end of the set-up. */
export type Intervention =
  /** That sweep uses this shift, and no fallback. */
  | { sweep: number; shift: Scalar }
  /** The test after that sweep splits, or does not split, after this row of the active block. */
  | { sweep: number; deflate: 'force' | 'forbid'; row: number }
  /** The rotation with this id in that frame has its angle changed, in radians. */
  | { frame: number; rotation: string; angle: number };

const intervention = v.union([
  v.strictObject({ sweep: atLeast(1), shift: scalar }),
  v.strictObject({ sweep: atLeast(0), deflate: v.picklist(['force', 'forbid']), row: atLeast(0) }),
  v.strictObject({ frame: atLeast(0), rotation: v.string(), angle: real }),
]);

export const INTERVENTIONS: Syntax<Intervention[]> = {
  expected: 'a list of at most 10,000 of { sweep, shift }, { sweep, deflate, row } and { frame, rotation, angle }',
  accept: accepting<Intervention[]>(v.pipe(v.array(intervention), v.maxLength(10_000))),
  read(text) {
    try {
      return JSON.parse(text);
    } catch {
      throw new InputError('It must be JSON.');
    }
  },
  write: (value) => JSON.stringify(value),
};
