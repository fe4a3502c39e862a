import type { Intervention, Options } from '../../methods/options.ts';
import { EPS } from '../../numeric/complex.ts';
import type { Problem } from '../../problems/problem.ts';
import { Driver } from '../../run/driver.ts';
import { compareLogs, type Tolerance } from './compare.ts';
import { type Replay, replay } from './replay.ts';

/** Room above the drift that was seen, which is only a sample. */
const SAFETY = 100;
const SHADOWS = 2;
const MAX_INTERVENTIONS = 10_000;

/** In a block up to this size, a disturbed run is kept from splitting anywhere. A larger one converges at its last rows. */
const GUARDED_ROWS = 16;

/** Holds a disturbed run to the shifts and the splits of the given one. */
function decisionsOf({ sweeps, deflations }: Replay): Intervention[] {
  return [
    ...sweeps.flatMap(({ shift, block: { first, last } }, i): Intervention[] => [
      ...(shift.others || shift.fallback ? [] : [{ sweep: i + 1, shift: shift.value }]),
      ...Array.from(
        { length: last - first < GUARDED_ROWS ? last - first : 2 },
        (_, k): Intervention => ({ sweep: i, deflate: 'forbid', row: last - 1 - k }),
      ),
    ]),
    ...deflations.map(({ sweep, row }): Intervention => ({ sweep, deflate: 'force', row })),
  ];
}

/** Measures the run's conditioning: it is repeated with rounding errors added, to see how far that alone moves each step. */
export function measureTolerance(problem: Problem, options: Options, run: Replay, sweeps: number): Tolerance {
  const interventions = [
    ...(options.interventions ?? []),
    ...decisionsOf(run).filter((item) => 'sweep' in item && item.sweep <= sweeps),
  ].slice(0, MAX_INTERVENTIONS);
  const length = run.frames[run.frames.length - 1].last + 1;
  const drift = { matrix: new Float64Array(length), factors: new Float64Array(length) };
  const seriesOf = (kind: string): Float64Array => (kind === 'matrix' ? drift.matrix : drift.factors);
  let draws = 0;
  const noise = (): number => Math.sin((++draws) ** 2);
  for (let i = 0; i < SHADOWS; i++) {
    const driver = new Driver(problem, { ...options, interventions, maxSweeps: sweeps });
    const shadow = replay(driver, { noise, matrixAfter: (sweep) => run.log[sweep]?.after !== undefined });
    // Drift is remembered through a sweep, and by row, so that one ill-determined rotation does not blind all the rest.
    const byPlace = new Map<string, number>();
    for (const { kind, sweep, frame, gap, ours } of compareLogs(
      run,
      shadow.log,
      'plain',
      () => Number.POSITIVE_INFINITY,
    )) {
      const [inSweep, onRow] = [`${kind} in ${sweep}`, `${kind} on ${ours?.row}`];
      for (const place of [inSweep, onRow])
        byPlace.set(place, Math.max(byPlace.get(place) ?? 0, Number.isNaN(gap) ? 1 : gap));
      const series = seriesOf(kind);
      const seen = Math.max(byPlace.get(inSweep) ?? 0, byPlace.get(onRow) ?? 0);
      // The product of a sweep is judged at the sweep's last frame.
      for (const at of [frame, run.frames[sweep].last]) series[at] = Math.max(series[at], seen);
    }
  }
  return (kind, frame) => SAFETY * (run.size * EPS + seriesOf(kind)[frame]);
}
