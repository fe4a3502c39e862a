import { abs, complexAt, polar } from '../../numeric/complex.ts';
import type { Range } from '../../numeric/matrix.ts';
import { MAX_DEGREE, MAX_STRUCTURED_ORDER } from '../../problems/limits.ts';
import { orderOf, type Problem } from '../../problems/problem.ts';
import type { Shift } from '../../trace/frame.ts';
import { MAX_POLE_OVER_NORM } from '../hessenberg-like/state.ts';
import { listingLine, type Method } from '../method.ts';
import type { Options } from '../options.ts';
import { breakdown, verify } from './breakdown.ts';
import { corner, deflate, measure } from './deflation.ts';
import { gauges } from './gauges.ts';
import * as moves from './moves.ts';
import { createState, setUp } from './set-up.ts';
import type { GeneratorState } from './state.ts';
import { sweep } from './sweep.ts';

/** The general rule opens with this many steps without a shift. */
const UNSHIFTED_STEPS = 3;

function refusal(problem: Problem, { count }: Options): string | undefined {
  if (problem.kind !== 'polynomial') return 'takes only polynomials';
  const degree = orderOf(problem);
  if (degree > MAX_DEGREE) return `has a limit of degree ${MAX_DEGREE}`;
  // No run may cost more than all the roots at the usual limit.
  return degree * Math.min(degree, count ?? degree) > MAX_STRUCTURED_ORDER ** 2
    ? `has a limit of degree ${MAX_STRUCTURED_ORDER} for all roots, and at this degree needs a count of at most ${Math.floor(MAX_STRUCTURED_ORDER ** 2 / degree)}`
    : undefined;
}

function adaptShift(state: GeneratorState, { last }: Range, shift: Shift, idleSweeps: number): Shift {
  const { a, b, steps, estimate } = state;
  if (shift.kind === 'chosen') return shift;
  if (state.input.options.shift === 'smallest-first') return { kind: 'smallest-first', value: estimate };
  if (shift.kind === 'exceptional') {
    return { ...shift, value: polar(abs(complexAt(a, last)) + abs(complexAt(b, last - 1)), steps + 1) };
  }
  if (shift.kind !== 'wilkinson') return shift;
  if (steps < UNSHIFTED_STEPS) return { kind: 'none', value: [0, 0] };
  return idleSweeps === 0 ? { kind: 'rayleigh', value: complexAt(a, last) } : shift;
}

const deflationLine = listingLine('if the last row splits off: check its root, drop it', [moves.deflation]);

const companionGenerators: Method<GeneratorState> = {
  id: 'companion-generators',
  title: 'Companion QR on generators',
  shortTitle: 'Generators',
  summary: 'Explicit QR steps in O(n) on a few vectors. It leans on the inverse matrix, and can break down.',
  coupling: 'Last subdiagonal entry',
  options: ['update', 'startShift', 'count', 'balance'],
  smallestFirst: true,
  rival: 'amvw',
  rotationOp: 'factor',
  listings: {
    setup: {
      title: 'Set-up',
      lines: [
        listingLine('form the companion matrix', [moves.start]),
        listingLine('write it as A⁻ᴴ + U Vᴴ, in generators', [moves.generators]),
        deflationLine,
      ],
    },
    sweep: {
      title: 'One explicit QR step',
      lines: [
        listingLine('subtract the shift', [moves.shift]),
        listingLine('for each row:'),
        listingLine('clear the subdiagonal entry; rotate z and U', [moves.factorRow], 1),
        listingLine('similarity: Q R becomes R Q', [moves.similarity]),
        listingLine('rotate V; find the new z, t and w', [moves.update]),
        deflationLine,
      ],
    },
  },
  gauges,
  refusal,
  create: createState,
  start: moves.start,
  setUp,
  measure,
  breakdown,
  deflate,
  corner,
  largestShift: ({ norm }) => MAX_POLE_OVER_NORM * norm,
  adaptShift,
  sweep,
  eigenvalue: ({ a }, row) => complexAt(a, row),
  scalesRoots: true,
  verify,
};

export const GENERATOR_METHODS: Method[] = [companionGenerators];
