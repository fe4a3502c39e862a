import type { Scalar } from '../numeric/complex.ts';
import { InputError } from '../problems/input-error.ts';
import { DEFAULT_PATTERN } from '../rotations/letters.ts';
import { type Declaration, eitherOf, keyed, option, plain, toggle, word } from './option-forms.ts';
import {
  INTERVENTIONS,
  LETTERS,
  LONE_SCALAR,
  POLE_CYCLE,
  SCALAR,
  SCALAR_CYCLE,
  SCALARS,
  SHIFT_FORMULA,
  SHIFT_FUNCTION,
  wholeNumber,
} from './option-values.ts';

export type { Intervention, ShiftFunction } from './option-values.ts';

export const METHOD_IDS = [
  'qh',
  'qr-wedge',
  'qr-vee',
  'zigzag',
  'qh-rank-p',
  'qr-rank-p',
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
  'qz',
  'rational-qz',
  'explicit-qh',
  'explicit-qr',
  'explicit-rational',
] as const;

export const FACTORIZATION_IDS = [
  'wedge',
  'vee',
  'qh',
  'hessenberg-qh',
  'right-left',
  'top-bottom',
  'givens-weight',
  'givens-vector',
  'inverse-iteration',
] as const;

export type FactorizationId = (typeof FACTORIZATION_IDS)[number];

export type MethodId = (typeof METHOD_IDS)[number];

export const MAX_MISFITS = 16;
export const MAX_RANK = 8;

/** The poles of QH. */
export const DEFAULT_POLES = [0];

/** Whether the shift is the same in every sweep. */
export const hasConstantShift = ({ shift }: { shift?: unknown }): boolean =>
  shift === 'none' || (typeof shift === 'object' && shift !== null && 'fixed' in shift);

export const fixedShiftOf = ({ shift }: Options): Scalar | undefined =>
  typeof shift === 'object' && 'fixed' in shift ? shift.fixed : undefined;

const DENSE_VARIANT = {
  group: 'The paper’s variants, for small sizes',
  note: 'One of the paper’s less accurate variants. It is dense here, so only for small sizes.',
};

/** Every option of a run. Its type, its validation, its flag and its control all follow from its entry. */
const DECLARATIONS = {
  /** Default `auto`. */
  method: option({
    help: 'the eigenvalue method',
    default: 'auto',
    forms: [word('auto'), ...METHOD_IDS.map((id) => word(id))],
  }),
  /** Default `wilkinson`. With `none` or a fixed shift there are no safeguards. A function cannot go in a link or a trace. */
  shift: option({
    help: 'the shift rule, a fixed shift such as 1-2i, or a formula such as "d + abs(c)"',
    label: 'Shift',
    default: 'wilkinson',
    forms: [
      word('wilkinson', 'Wilkinson'),
      word('rayleigh', 'Rayleigh'),
      word('smallest-first', 'Smallest first', { offered: ({ smallestFirst }) => smallestFirst }),
      keyed('fixed', SCALAR, { label: 'Fixed', field: 'Fixed shift', initial: () => 1 }),
      keyed('formula', SHIFT_FORMULA, {
        label: 'Your own formula',
        field: 'Formula for the shift',
        initial: () => 'd + abs(c)',
      }),
      word('none', 'None'),
      SHIFT_FUNCTION,
    ],
  }),
  /** `companion-generators`: the shift with which `smallest-first` begins. Default 0. */
  startShift: option({
    help: 'the shift with which the smallest-first rule of companion-generators begins',
    label: 'First shift',
    default: 0,
    forms: [plain(SCALAR)],
    under: 'shift',
    shown: ({ options }) => options.shift === 'smallest-first',
  }),
  /** Default true. When false there are no exceptional shifts and no fallbacks, so a run can be seen to stall. */
  safeguards: toggle({
    help: 'take no exceptional shifts or fallbacks',
    label: 'Exceptional shifts, fallbacks',
    default: true,
    shown: ({ options }) => !hasConstantShift(options),
  }),
  /** Default `normal`. `aggressive` drops what is below √eps instead of eps, and may lose half the digits. */
  deflation: option({
    help: 'whether the matrix splits at couplings below eps (normal) or below √eps (aggressive)',
    label: 'Deflation test',
    default: 'normal',
    forms: [word('normal', 'Normal: eps'), word('aggressive', 'Aggressive: √eps')],
  }),
  /** Default true. When false, entries of ordinary size are never rescaled. */
  balance: toggle({ help: 'do not balance the matrix', label: 'Balance first', default: true }),
  /** Also return eigenvectors of the input. */
  vectors: toggle({ help: 'also find eigenvectors', default: false }),
  /** Also return an estimate of each eigenvalue's absolute error. */
  errors: toggle({ help: 'also estimate the error of each eigenvalue', default: false }),
  /** Stop there, as `stalled`. */
  maxSweeps: option({ help: 'stop after this many sweeps, with the status stalled', forms: [plain(wholeNumber(0))] }),
  /** Stop after this many eigenvalues. */
  count: option({
    help: 'stop after this many eigenvalues',
    label: 'Eigenvalues to find',
    placeholder: 'All',
    forms: [plain(wholeNumber(1))],
  }),
  /** In the order in which they were made. */
  interventions: option({
    help: 'shifts, splits and perturbations to impose on the run, in JSON such as [{"sweep":2,"shift":1.5}]',
    forms: [plain(INTERVENTIONS)],
  }),
  /** `qh`, `qr-wedge`, `qr-vee`: the diagonal D of Z + D, whose entries are the poles. Default `none`. */
  diagonal: option({
    help: 'the diagonal D when QH or QR holds the matrix as Z + D, as one number or a list such as 1,2,3i',
    label: 'Diagonal D',
    default: 'none',
    forms: [
      word('none', 'None'),
      keyed('constant', LONE_SCALAR, { label: 'One constant pole', field: 'Pole', initial: () => 1 }),
      keyed('entries', SCALARS, {
        label: 'A list of poles',
        field: 'Poles',
        initial: (order) => Array.from({ length: order }, (_, i) => i + 1),
      }),
    ],
  }),
  /** `qh`: the entry that enters D at the bottom in each sweep. Default `last`, which repeats the last pole. A list is repeated as needed. */
  beta: option({
    help: 'the entry that each sweep of qh puts at the bottom of D',
    label: 'Entering pole β',
    default: 'last',
    forms: [
      word('last', 'The last pole again'),
      word('first', 'The first pole: D rotates'),
      keyed('fixed', LONE_SCALAR, { label: 'Fixed', field: 'Fixed β', initial: () => 0 }),
      keyed('entries', SCALAR_CYCLE, {
        label: 'A list, one for each sweep',
        field: 'Values of β, repeated as needed',
        initial: () => [1, -1],
      }),
    ],
    shown: ({ options: { diagonal = 'none', beta } }) => diagonal !== 'none' || typeof beta === 'object',
  }),
  /** `explicit-rational`: the κ of (A − μI)(A − κI)⁻¹. 0 gives QH, the default, and `infinity` gives QR. */
  pole: option({
    help: 'the pole κ of explicit-rational, whose sweep factors (A − μI)(A − κI)⁻¹',
    label: 'Pole κ',
    default: 0,
    forms: [word('infinity'), plain(SCALAR)],
  }),
  /** `rational-qz`: a list that repeats. The set-up places the first n − 1, and the rest enter, one a sweep. Default [0]. */
  poles: option({
    help: 'the poles of rational-qz, repeated as needed, such as 0,2i,inf',
    label: 'Poles, repeated as needed',
    default: DEFAULT_POLES,
    forms: [plain(POLE_CYCLE)],
  }),
  /** `zigzag`: letters l and r, repeated. The first n − 2 shape Q, and the rest enter, one a sweep. Default `lr`. */
  pattern: option({
    help: 'whether each rotation of zigzag stands left (l) or right (r) of the next',
    label: 'Pattern',
    default: DEFAULT_PATTERN,
    forms: [
      word('l', 'All l: Hessenberg, QR'),
      word('lr', 'Alternating: CMV'),
      word('r', 'All r: Hessenberg-like, QH'),
      LETTERS,
    ],
  }),
  /** `qh-rank-p`, `qr-rank-p`: the number of chains. Default: the least that fits the input, or 2 for a dense matrix. */
  rank: option({
    help: 'the number of chains of qh-rank-p and qr-rank-p',
    label: 'Chains p',
    placeholder: 'The least that fits, or 2',
    forms: [plain(wholeNumber(1, MAX_RANK))],
  }),
  /** `amvw`: rotations chased at once. Default 1 for small degrees. */
  misfits: option({
    help: 'how many rotations amvw chases at once',
    label: 'Misfits chased at once',
    forms: [plain(wholeNumber(1, MAX_MISFITS))],
  }),
  /** `lfr`: whether Z is stored and rotated along, or recovered from L and R for each picture. Default `explicit`. */
  z: option({
    help: 'whether lfr stores its factor Z (explicit) or computes it for each picture (implicit)',
    label: 'The factor Z',
    default: 'explicit',
    forms: [word('explicit', 'Explicit: stored'), word('implicit', 'Implicit: from L and R')],
  }),
  /** `lfr`, `qh-rank-p`, `qr-rank-p`: whether a rotation's turnovers through several chains are one operation. Default false. */
  groupTurnovers: toggle({
    help: 'show the turnovers of one rotation through several chains as one step',
    label: 'Group the turnovers',
    default: false,
  }),
  /** `givens-weight`: how the band is made narrow again. `truncate` and `divide` are less accurate, and dense. */
  restoration: option({
    help: 'how givens-weight reduces the number of weights, which each sweep increases',
    label: 'Restoration',
    default: 'unitary',
    forms: [
      word('unitary', 'From the unitary part'),
      word('off', 'Off: the band grows'),
      word('truncate', 'Truncate (less accurate)', DENSE_VARIANT),
      word('divide', 'Divide (less accurate)', DENSE_VARIANT),
    ],
  }),
  /** `givens-weight`: sweeps between restorations. Default: the block size. */
  restoreEvery: option({
    help: 'how many sweeps givens-weight makes between restorations',
    label: 'Sweeps between restorations',
    placeholder: 'The block size',
    forms: [plain(wholeNumber(1))],
    shown: ({ options }) => options.restoration !== 'off',
  }),
  /** `givens-weight`: balance by β = 2^scaleExponent, whatever `balance` says. */
  scaleExponent: option({
    help: 'the exponent j when givens-weight divides the eigenvalues by 2^j',
    label: 'Balancing factor β',
    forms: [plain(wholeNumber(-1000, 1000))],
  }),
  /** `companion-generators`: which of the paper's methods updates the generators. Default 3, with 5 for a zero shift. */
  update: option({
    help: 'which of its paper’s numbered methods companion-generators uses to update the generators',
    label: 'Generator update',
    default: 3,
    forms: [word(3, 'Methods 3 and 5'), ...([1, 2, 4] as const).map((k) => word(k, `Method ${k} (loses accuracy)`))],
  }),
};

type Declared = { [Name in keyof typeof DECLARATIONS]?: (typeof DECLARATIONS)[Name]['default'] };

export interface Options extends Declared {}

export const OPTIONS: Record<keyof Options, Declaration<unknown>> = DECLARATIONS;
export const OPTION_NAMES = Object.keys(OPTIONS) as (keyof Options)[];

/** What a method is given: the user's options, and what a rehearsal of the run has settled. */
export interface MethodOptions extends Options {
  /** How much of the usual scaling of the roots to apply, from 0 to 1. Default 1. */
  scalingShare?: number;
  /** For QZ on a polynomial: log₂ of the factor by which to divide the eigenvalues. Default: that of their mean size. */
  logScale?: number;
  /** Whether a dense method is to grade a polynomial's companion matrix, in place of balancing it. */
  graded?: boolean;
}

/** Returns a copy of well-formed options, and throws an InputError otherwise. */
export function validateOptions(value: unknown = {}): Options {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) {
    throw new InputError('The options must be an object.');
  }
  const options: Record<string, unknown> = {};
  for (const [name, given] of Object.entries(value)) {
    if (given === undefined) continue;
    if (!Object.hasOwn(OPTIONS, name)) {
      throw new InputError(`There is no option "${name}". The options are ${OPTION_NAMES.join(', ')}.`);
    }
    const { forms } = OPTIONS[name as keyof Options];
    options[name] = forms.reduce<unknown>((accepted, form) => accepted ?? form.accept(given), undefined);
    if (options[name] === undefined) {
      const list = eitherOf(forms.map(({ expected }) => expected));
      throw new InputError(`The option ${name} must be ${forms.length > 2 ? 'one of ' : ''}${list}.`);
    }
  }
  return options;
}
