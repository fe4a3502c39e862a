import { abs, toComplex } from '../numeric/complex.ts';
import type { Range } from '../numeric/matrix.ts';
import type { Recording } from '../results/recording.ts';
import type { Step } from '../run/replay.ts';
import { nodesOf } from '../trace/expression.ts';
import { type Frame, matricesOf } from '../trace/frame.ts';
import type { Breakpoint, Direction, Hit } from './breakpoints.ts';
import { Drift } from './drift.ts';
import { touchesRow } from './touched-rows.ts';

type Run = Pick<Recording, 'visit'>;
type Findings = Map<string, NonNullable<Hit['found']>>;
type Probe = (step: Step) => Pick<Hit, 'found'> | undefined;

/** Keyed by chain and row, as a turnover puts a new rotation in the place of an old one. */
function smallSines(frame: Frame, limit: number): Findings {
  const small: Findings = new Map();
  for (const chain of matricesOf(frame).flatMap(nodesOf)) {
    if (chain.type !== 'product' || !chain.chain) continue;
    for (const node of chain.factors) {
      if (node.type !== 'rotation' || node.role === 'deflated') continue;
      const value = abs(toComplex(node.s));
      if (value > 0 && value < limit) small.set(`${chain.name} ${node.row}`, { value, row: node.row });
    }
  }
  return small;
}

/** Fires on a finding that the step before did not have. */
function onset(find: (step: Step) => Findings): Probe {
  let before: Findings = new Map();
  return (step) => {
    const now = find(step);
    const fresh = [...now].find(([key]) => !before.has(key));
    before = now;
    return fresh && { found: fresh[1] };
  };
}

function probeOf(breakpoint: Breakpoint, drift: Drift): Probe {
  switch (breakpoint.kind) {
    case 'operation':
      return ({ op }) => (op === breakpoint.value ? {} : undefined);
    case 'row':
      return (step) => (touchesRow(step, breakpoint.value - 1) ? {} : undefined);
    case 'sine':
      return onset((step) => smallSines(step.frame(), breakpoint.value));
    case 'error':
      return onset((step) => {
        const value = drift.distanceOf(step.frame());
        return new Map(value <= breakpoint.value ? [] : [['error', { value }]]);
      });
    default:
      return () => undefined;
  }
}

/** The first hit in the range, or going backwards the last. */
function scanOnce(
  run: Run,
  breakpoints: Breakpoint[],
  { first, last }: Range,
  direction: Direction,
  onStep: () => void,
): Hit | undefined {
  const drift = new Drift();
  const needsDrift = breakpoints.some(({ kind }) => kind === 'error');
  const probes = breakpoints.map((breakpoint) => probeOf(breakpoint, drift));
  let hit: Hit | undefined;
  // The step before the range tells a condition whether it held already.
  run.visit(needsDrift ? 0 : Math.max(0, first - 1), last, (step) => {
    const frame = step.index;
    if (needsDrift) drift.follow(step);
    if (frame < first - 1) return false;
    for (let k = 0; k < probes.length; k++) {
      const fired = probes[k](step);
      if (fired && frame >= first && hit?.frame !== frame) hit = { frame, breakpoint: breakpoints[k], ...fired };
    }
    if (frame >= first) onStep();
    return direction > 0 && hit !== undefined;
  });
  return hit;
}

const FIRST_STRETCH = 64;
/** Steps between reports of progress, when a step takes only nanoseconds. */
const CHEAP_STEPS_PER_REPORT = 4096;

/**
 * The first hit in the range, going in that direction, of the breakpoints that need a replay. A run replays only
 * forwards, so going backwards takes stretches of doubling length.
 */
export function scanForHit(
  run: Run,
  breakpoints: Breakpoint[],
  range: Range,
  direction: Direction,
  onProgress?: (share: number) => void,
): Hit | undefined {
  const total = range.last - range.first + 1;
  const period = breakpoints.some(({ kind }) => kind === 'sine' || kind === 'error') ? 1 : CHEAP_STEPS_PER_REPORT;
  let seen = 0;
  const onStep = (): void => {
    if (++seen % period === 0) onProgress?.(seen / total);
  };
  let stretch = direction > 0 ? total : FIRST_STRETCH;
  for (let { last } = range; last >= range.first; last -= stretch, stretch *= 2) {
    const first = Math.max(range.first, last - stretch + 1);
    const hit = scanOnce(run, breakpoints, { first, last }, direction, onStep);
    if (hit) return hit;
  }
  return undefined;
}
