import { abs, toComplex } from '../numeric/complex.ts';
import type { Recording } from '../results/recording.ts';
import { nodesOf } from '../trace/expression.ts';
import { type Frame, matricesOf } from '../trace/frame.ts';
import type { Reading } from './diagnostic-series.ts';
import { Drift } from './drift.ts';
import { structureLoss } from './structure-loss.ts';

export type MonitorName = 'distance' | 'unitarity' | 'rotations' | 'structure';

export interface MonitorReport {
  series: Record<MonitorName, Reading[]>;
  /** How many frames were measured. */
  measured: number;
}

type Run = Pick<Recording, 'length' | 'visit' | 'sweeps'>;

/** How many frames of this order can be measured in a second or two, but enough for a curve. */
export const affordableFrames = (order: number): number =>
  Math.max(16, Math.min(2000, Math.floor(1e8 / (order ** 4 / 4 + 30 * order ** 3))));

/**
 * Every frame if there is room. Otherwise evenly spaced ones, each moved to the end of its sweep, where the structure
 * is meant to hold, and those on either side of each event.
 */
function framesToMeasure({ length, sweeps }: Run, room: number, events: number[]): Set<number> {
  if (length <= room) return new Set(Array(length).keys());
  const spaced = Array.from({ length: room }, (_, k) => {
    const at = Math.round((k * (length - 1)) / (room - 1));
    return sweeps.find(({ frames }) => frames.first <= at && at <= frames.last)?.frames.last ?? at;
  });
  return new Set([...spaced, ...events.flatMap((at) => [at - 1, at])].filter((at) => at >= 0 && at < length));
}

/** The largest | |c|² + |s|² − 1 |; undefined if no rotation is drawn. */
function rotationDefect(frame: Frame): number | undefined {
  const defects = matricesOf(frame)
    .flatMap(nodesOf)
    .flatMap((node) =>
      node.type === 'rotation' ? [Math.abs(abs(toComplex(node.c)) ** 2 + abs(toComplex(node.s)) ** 2 - 1)] : [],
    );
  return defects.length > 0 ? defects.reduce((a, b) => Math.max(a, b)) : undefined;
}

/** Replays a run once, and measures about `room` of its frames. Overflows are left out. */
export function monitor(
  run: Run,
  room: number,
  events: number[] = [],
  onProgress?: (share: number) => void,
): MonitorReport {
  const wanted = framesToMeasure(run, room, events);
  const series: MonitorReport['series'] = { distance: [], unitarity: [], rotations: [], structure: [] };
  const drift = new Drift();
  run.visit(0, run.length - 1, (step) => {
    drift.follow(step);
    if (!wanted.has(step.index)) return false;
    const note = (name: MonitorName, value: number | undefined): void => {
      if (value !== undefined && Number.isFinite(value)) series[name].push({ frame: step.index, value });
    };
    const frame = step.frame();
    note('distance', drift.distanceOf(frame));
    note('unitarity', drift.lossOfUnitarity);
    note('rotations', rotationDefect(frame));
    note('structure', structureLoss(frame));
    onProgress?.(step.index / run.length);
    return false;
  });
  return { series, measured: wanted.size };
}
