import * as v from 'valibot';
import type { Range } from '../numeric/matrix.ts';
import type { History } from '../run/history.ts';
import { OPS } from '../trace/move.ts';

export const MAX_BREAKPOINTS = 32;

const off = v.optional(v.boolean());
const counted = v.pipe(v.number(), v.safeInteger(), v.minValue(1));
const positive = v.pipe(v.number(), v.finite(), v.gtValue(0));

/** Rows and sweeps count from 1, as on the page. */
export const BreakpointsSchema = v.pipe(
  v.array(
    v.variant('kind', [
      v.object({ kind: v.literal('operation'), value: v.picklist(OPS), off }),
      v.object({ kind: v.picklist(['row', 'sweep']), value: counted, off }),
      v.object({ kind: v.picklist(['deflation', 'exceptional']), off }),
      v.object({ kind: v.picklist(['sine', 'error']), value: positive, off }),
    ]),
  ),
  v.maxLength(MAX_BREAKPOINTS),
);

export type Breakpoint = v.InferOutput<typeof BreakpointsSchema>[number];
export type Direction = 1 | -1;

export interface Hit {
  frame: number;
  breakpoint: Breakpoint;
  /** What met a condition. */
  found?: { value: number; row?: number };
}

/** Why a run cannot have the row, the sweep or the sine of a breakpoint, if it cannot. */
export function whyUnreachable(
  breakpoint: Breakpoint,
  run: { drawnOrder: number; sweeps: unknown[]; pair?: boolean },
): string | undefined {
  if (breakpoint.kind === 'sine' && run.pair)
    return 'A pair of matrices has no chain of rotations, and so no sines to watch.';
  if (breakpoint.kind !== 'row' && breakpoint.kind !== 'sweep') return undefined;
  const { kind, value } = breakpoint;
  const count = kind === 'row' ? run.drawnOrder : run.sweeps.length;
  if (value <= count) return undefined;
  const existing = count === 0 ? `no ${kind}s` : count === 1 ? `only one ${kind}` : `${kind}s 1 to ${count}`;
  return `There is no ${kind} ${value}: ${kind === 'row' ? 'the matrix' : 'this run'} has ${existing}.`;
}

/** Whether the run's history is not enough to tell where it stops. */
export const needsReplay = ({ kind }: Breakpoint): boolean => !['sweep', 'deflation', 'exceptional'].includes(kind);

function listedFrames(breakpoint: Breakpoint, { sweeps, deflations }: History): number[] {
  if (breakpoint.kind === 'deflation') return deflations.map(({ frame }) => frame);
  const chosen = sweeps.filter(({ shift }, k) =>
    breakpoint.kind === 'sweep'
      ? k + 1 === breakpoint.value
      : breakpoint.kind === 'exceptional' && (shift.kind === 'exceptional' || shift.fallback !== undefined),
  );
  return chosen.map(({ frames }) => frames.first);
}

/** The first hit in the range, going in that direction, of the breakpoints that need no replay. */
export function listedHit(
  history: History,
  breakpoints: Breakpoint[],
  { first, last }: Range,
  direction: Direction,
): Hit | undefined {
  return breakpoints
    .flatMap((breakpoint) => listedFrames(breakpoint, history).map((frame) => ({ frame, breakpoint })))
    .filter(({ frame }) => first <= frame && frame <= last)
    .sort((a, b) => direction * (a.frame - b.frame))[0];
}
