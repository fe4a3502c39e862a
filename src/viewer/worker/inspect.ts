import type { Reading } from '../../core/analysis/diagnostic-series.ts';
import { abs } from '../../core/numeric/complex.ts';
import type { Range } from '../../core/numeric/matrix.ts';
import { InputError } from '../../core/problems/input-error.ts';
import { type Board, boardFrom } from '../../core/sandbox/board.ts';
import type { RunSpec } from '../../formats/run-spec.ts';
import { type Changes, changesBetween } from '../inspection/changes.ts';
import { differs, type Probe, type Sample, sampleOf } from '../inspection/probe.ts';
import { NO_PAIR_IN_SANDBOX } from './limits.ts';
import { recorded } from './runs.ts';

export async function changesAt(spec: RunSpec, index: number, full: boolean): Promise<Changes> {
  const { recording } = await recorded(spec);
  return index > 0
    ? changesBetween(recording.frame(index - 1), recording.frame(index), full)
    : { changes: [], omitted: 0 };
}

export async function samplesAt(
  spec: RunSpec,
  index: number,
  probe: Probe,
): Promise<{ before?: Sample; after?: Sample; changed: boolean }> {
  const { recording } = await recorded(spec);
  const [before, after] = [Math.max(0, index - 1), index].map((i) => sampleOf(recording.frame(i), probe));
  return { before, after, changed: differs(before, after) };
}

/** The last of the frames after `first`, up to `last`, in which the probed thing differs from the frame before. */
export async function lastChangeIn(
  spec: RunSpec,
  { first, last }: Range,
  probe: Probe,
): Promise<{ index: number; title: string } | undefined> {
  let previous: Sample | undefined;
  let found: Awaited<ReturnType<typeof lastChangeIn>>;
  (await recorded(spec)).recording.visit(first, last, (step) => {
    const frame = step.frame();
    const sample = sampleOf(frame, probe);
    if (step.index > first && differs(previous, sample)) found = { index: step.index, title: frame.title };
    previous = sample;
    return false;
  });
  return found;
}

const MAX_READINGS = 80;

/** The modulus at evenly spaced frames, the last included, wherever the thing exists. */
export async function moduliIn(spec: RunSpec, { first, last }: Range, probe: Probe): Promise<Reading[]> {
  const stride = Math.ceil((last - first + 1) / MAX_READINGS);
  const readings: Reading[] = [];
  (await recorded(spec)).recording.visit(first, last, (step) => {
    const sample = (last - step.index) % stride === 0 && sampleOf(step.frame(), probe);
    if (sample && Number.isFinite(abs(sample.value))) readings.push({ frame: step.index, value: abs(sample.value) });
    return false;
  });
  return readings;
}

/** A frame as a product for the sandbox. */
export async function boardAt(spec: RunSpec, index: number): Promise<Board> {
  const { expression, b, size } = (await recorded(spec)).recording.frame(index);
  if (b) throw new InputError(NO_PAIR_IN_SANDBOX);
  return boardFrom(expression, size);
}
