import type { Diagnostic } from '../methods/method.ts';
import type { Options } from '../methods/options.ts';
import type { Problem } from '../problems/problem.ts';
import { Driver } from '../run/driver.ts';

/** A value just after the operation of a frame. */
export interface Reading {
  frame: number;
  value: number;
}

export interface DiagnosticSeries extends Pick<Diagnostic<unknown>, 'title' | 'scale'> {
  readings: Reading[];
  /** How many were taken, before thinning. */
  taken: number;
}

const MAX_GROUPS = 256;

/** The lowest and the highest, in their order. */
function extremes(readings: Reading[]): Reading[] {
  const low = readings.reduce((a, b) => (b.value < a.value ? b : a));
  const high = readings.reduce((a, b) => (b.value >= a.value ? b : a));
  return readings.filter((reading) => reading === low || reading === high);
}

/**
 * Keeps the extremes of each group of consecutive readings, and doubles the groups when they grow too many. Keeping
 * every k-th reading instead would flatten a sawtooth whose period divides k.
 */
export class Envelope {
  taken = 0;
  private groups: Reading[][] = [];
  private groupSize = 1;

  add(reading: Reading): void {
    if (this.taken === MAX_GROUPS * this.groupSize) {
      const { groups } = this;
      this.groups = groups.flatMap((group, k) => (k % 2 === 0 ? [extremes([...group, ...groups[k + 1]])] : []));
      this.groupSize *= 2;
    }
    const at = Math.floor(this.taken++ / this.groupSize);
    this.groups[at] = extremes([...(this.groups[at] ?? []), reading]);
  }

  get readings(): Reading[] {
    return this.groups.flat();
  }
}

/** Runs a fresh driver to its end, and reads each of the method's diagnostics after its moves. Overflows are left out. */
export function diagnosticSeries(driver: Driver): DiagnosticSeries[] {
  const watched = (driver.method.analysis?.diagnostics ?? []).map((diagnostic) => ({
    diagnostic,
    envelope: new Envelope(),
  }));
  driver.recorder.watch((move, _row, _detail, frame) => {
    for (const { diagnostic, envelope } of watched) {
      const value = diagnostic.after.includes(move.name) ? diagnostic.read(driver.state) : undefined;
      if (value !== undefined && Number.isFinite(value)) envelope.add({ frame, value });
    }
  });
  while (!driver.done) driver.advance();
  return watched.map(({ diagnostic: { title, scale }, envelope: { readings, taken } }) => ({
    title,
    scale,
    readings,
    taken,
  }));
}

/** What the method measures of itself over a run. Most methods measure nothing. */
export const diagnostics = (problem: Problem, options: Options = {}): DiagnosticSeries[] =>
  diagnosticSeries(new Driver(problem, options));
