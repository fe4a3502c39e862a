import * as v from 'valibot';
import type { Scalar } from '../numeric/complex.ts';
import { InputError } from '../problems/input-error.ts';

export const METHOD_IDS = [
  'qh',
  'qr-wedge',
  'qr-vee',
  'semiseparable-qh',
  'semiseparable-qr',
  'amvw',
  'lfr',
  'unitary-qr',
  'givens-weight',
  'companion-generators',
  'hessenberg-qr',
  'double-shift-qr',
  'tridiagonal-qr',
  'explicit-qh',
  'explicit-qr',
  'explicit-rational',
] as const;

export const FACTORIZATION_IDS = ['wedge', 'vee', 'qh', 'hessenberg-qh', 'givens-vector'] as const;

export type FactorizationId = (typeof FACTORIZATION_IDS)[number];

export type MethodId = (typeof METHOD_IDS)[number];

/** A change by hand. Sweeps count from 1; a deflation after sweep 0 is one at the end of the set-up. */
export type Intervention =
  /** That sweep uses this shift, and no fallback. */
  | { sweep: number; shift: Scalar }
  /** The test after that sweep splits, or does not split, after this row of the active block. */
  | { sweep: number; deflate: 'force' | 'forbid'; row: number }
  /** The rotation with this id in that frame has its angle changed, in radians. */
  | { frame: number; rotation: string; angle: number };

export interface Options {
  /** In the order in which they were made. */
  interventions?: Intervention[];
  /** Default `auto`. */
  method?: MethodId | 'auto';
  /** Default `wilkinson`. With `none` or a fixed shift there are no safeguards. */
  shift?: 'wilkinson' | 'rayleigh' | 'smallest-first' | 'none' | { fixed: Scalar };
  /** Stop there, as `stalled`. */
  maxSweeps?: number;
  /** Default true. When false, entries of ordinary size are never rescaled. */
  balance?: boolean;
  /** Also return eigenvectors of the input. */
  vectors?: boolean;
  /** Also return an estimate of each eigenvalue's absolute error. */
  errors?: boolean;
  /** Default `normal`. `aggressive` drops what is below √eps instead of eps, and may lose half the digits. */
  deflation?: 'normal' | 'aggressive';
  /** Stop after this many eigenvalues. */
  count?: number;
  /** Default true. When false there are no exceptional shifts and no fallbacks, so a run can be seen to stall. */
  safeguards?: boolean;
  /** `qh`, `qr-wedge`, `qr-vee`: the diagonal D of Z + D, whose entries are the poles. Default `none`. */
  diagonal?: 'none' | { constant: Scalar } | { entries: Scalar[] };
  /** `qh`: the entry that enters D at the bottom in each sweep. Default `last`, which repeats the last pole. */
  beta?: 'last' | 'first' | { fixed: Scalar };
  /** `explicit-rational`: the κ of (A − μI)(A − κI)⁻¹. 0 gives QH, the default, and `infinity` gives QR. */
  pole?: Scalar | 'infinity';
  /** `amvw`: rotations chased at once. Default 1 for small degrees. */
  misfits?: number;
  /** `lfr`: whether Z is stored and rotated along, or recovered from L and R for each picture. Default `explicit`. */
  z?: 'explicit' | 'implicit';
  /** `lfr`: whether the k turnovers through L, or through R, are one operation. Default false. */
  groupTurnovers?: boolean;
  /** `givens-weight`: how the band is made narrow again. `truncate` and `divide` are less accurate, and dense. */
  restoration?: 'unitary' | 'truncate' | 'divide' | 'off';
  /** `givens-weight`: sweeps between restorations. Default: the block size. */
  restoreEvery?: number;
  /** `givens-weight`: balance by β = 2^scaleExponent, whatever `balance` says. */
  scaleExponent?: number;
  /** `companion-generators`: which of the paper's methods updates the generators. Default 3, with 5 for a zero shift. */
  update?: 1 | 2 | 3 | 4;
  /** `companion-generators`: the shift with which `smallest-first` begins. Default 0. */
  startShift?: Scalar;
}

/** What a method is given: the user's options, and what a rehearsal of the run has settled. */
export interface MethodOptions extends Options {
  /** How much of the usual scaling of the roots to apply, from 0 to 1. Default 1. */
  scalingShare?: number;
}

export const MAX_MISFITS = 16;

const real = v.pipe(v.number(), v.finite());
const scalar = v.union([real, v.strictTuple([real, real])]);
const fixed = v.strictObject({ fixed: scalar });
const wholeNumber = (least: number): v.GenericSchema<number> => v.pipe(v.number(), v.integer(), v.minValue(least));

/** Each option's schema, and what an error says that it must be. */
const RULES: { [Name in keyof Required<Options>]: [schema: v.GenericSchema<Options[Name]>, expected: string] } = {
  method: [v.picklist(['auto', ...METHOD_IDS]), `one of auto, ${METHOD_IDS.join(', ')}`],
  shift: [
    v.union([v.picklist(['wilkinson', 'rayleigh', 'smallest-first', 'none']), fixed]),
    'wilkinson, rayleigh, smallest-first, none or { fixed: a finite number }',
  ],
  maxSweeps: [wholeNumber(0), 'a whole number, 0 or more'],
  balance: [v.boolean(), 'true or false'],
  vectors: [v.boolean(), 'true or false'],
  errors: [v.boolean(), 'true or false'],
  deflation: [v.picklist(['normal', 'aggressive']), 'normal or aggressive'],
  pole: [v.union([v.literal('infinity'), scalar]), 'a finite number or "infinity"'],
  misfits: [v.pipe(wholeNumber(1), v.maxValue(MAX_MISFITS)), `a whole number from 1 to ${MAX_MISFITS}`],
  z: [v.picklist(['explicit', 'implicit']), 'explicit or implicit'],
  groupTurnovers: [v.boolean(), 'true or false'],
  restoration: [v.picklist(['unitary', 'truncate', 'divide', 'off']), 'unitary, truncate, divide or off'],
  restoreEvery: [wholeNumber(1), 'a whole number, 1 or more'],
  scaleExponent: [v.pipe(wholeNumber(-1000), v.maxValue(1000)), 'a whole number from −1000 to 1000'],
  update: [v.picklist([1, 2, 3, 4]), '1, 2, 3 or 4'],
  startShift: [scalar, 'a finite number'],
  interventions: [
    v.pipe(
      v.array(
        v.union([
          v.strictObject({ sweep: wholeNumber(1), shift: scalar }),
          v.strictObject({ sweep: wholeNumber(0), deflate: v.picklist(['force', 'forbid']), row: wholeNumber(0) }),
          v.strictObject({ frame: wholeNumber(0), rotation: v.string(), angle: real }),
        ]),
      ),
      v.maxLength(10_000),
    ),
    'a list of at most 10,000 of { sweep, shift }, { sweep, deflate, row } and { frame, rotation, angle }',
  ],
  count: [wholeNumber(1), 'a whole number, 1 or more'],
  safeguards: [v.boolean(), 'true or false'],
  diagonal: [
    v.union([v.literal('none'), v.strictObject({ constant: scalar }), v.strictObject({ entries: v.array(scalar) })]),
    'none, { constant: a finite number } or { entries: a list of finite numbers }',
  ],
  beta: [v.union([v.picklist(['last', 'first']), fixed]), 'last, first or { fixed: a finite number }'],
};

/** Returns a copy of well-formed options, and throws an InputError otherwise. */
export function validateOptions(value: unknown = {}): Options {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) {
    throw new InputError('The options must be an object.');
  }
  const options: Record<string, unknown> = {};
  for (const [name, given] of Object.entries(value)) {
    if (given === undefined) continue;
    if (!Object.hasOwn(RULES, name)) {
      throw new InputError(`There is no option "${name}". The options are ${Object.keys(RULES).join(', ')}.`);
    }
    const [schema, expected] = RULES[name as keyof Options];
    const parsed = v.safeParse(schema, given);
    if (!parsed.success) throw new InputError(`The option ${name} must be ${expected}.`);
    options[name] = parsed.output;
  }
  return options;
}

/** Whether the shift is the same in every sweep. */
export const hasConstantShift = ({ shift }: Options): boolean => shift === 'none' || typeof shift === 'object';
