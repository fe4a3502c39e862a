import {
  type ChaseLog,
  factorsOf,
  type LoggedSweep,
  MAX_LOG_ENTRIES,
  MAX_LOG_FACTORS,
  MAX_LOG_ORDER,
  MAX_LOG_SWEEPS,
} from '../core/analysis/check/log.ts';
import { tabulate } from '../core/numeric/matrix.ts';
import { InputError } from '../core/problems/input-error.ts';
import { readComplex, readList, readWhole } from '../core/problems/read-values.ts';
import { evaluate } from '../core/trace/evaluate.ts';
import { readCsvRecord } from './chase-log-csv.ts';
import { readLines, readObject } from './chase-log-lines.ts';
import { decodeText } from './text/decode.ts';
import { readTraceLines, type TracedFrame, type TraceHeader } from './trace-lines.ts';

const MAX_SHIFTS = 64;

/** Keeps the sweeps in order, and the log within its limits. */
class Builder {
  readonly log: ChaseLog = [{ shifts: [], factors: [] }];
  private factors = 0;
  private entries = 0;

  sweep(value: unknown, least: number): LoggedSweep {
    const sweep = readWhole(value, 'sweep', least, MAX_LOG_SWEEPS);
    const last = this.log.length - 1;
    if (sweep < last || sweep > last + 1) {
      throw new InputError(
        `Sweep ${sweep} follows ${last > 0 ? `sweep ${last}` : 'the start'}. Count sweeps 1, 2, … through the whole run.`,
      );
    }
    this.log[sweep] ??= { shifts: [], factors: [] };
    return this.log[sweep];
  }

  reserve(factors: number, entries: number): void {
    this.factors += factors;
    this.entries += entries;
    if (this.factors > MAX_LOG_FACTORS || this.entries > MAX_LOG_ENTRIES) {
      throw new InputError('The log is too long: the limits are a million rotations and 4 million matrix entries.');
    }
  }
}

function addRecord(builder: Builder, record: Record<string, unknown>, at: number): void {
  const has = (...names: string[]): boolean => names.some((name) => name in record);
  if (!has('shift', 'c', 's', 'phase', 'matrix'))
    throw new InputError('Expected "shift", "c" and "s", "phase" or "matrix".');
  const sweep = builder.sweep(record.sweep, has('shift', 'c', 's', 'phase') ? 1 : 0);
  if (has('shift') && sweep.shifts.push(readComplex(record.shift, 'shift')) > MAX_SHIFTS) {
    throw new InputError(`A sweep has at most ${MAX_SHIFTS} shifts.`);
  }
  if (has('c', 's', 'phase')) {
    builder.reserve(1, 0);
    const row = readWhole(record.row, 'row', 1, MAX_LOG_ORDER) - 1;
    sweep.factors.push(
      has('phase')
        ? { at, row, phase: readComplex(record.phase, 'phase') }
        : { at, row, c: readComplex(record.c, 'cosine c'), s: readComplex(record.s, 'sine s') },
    );
  }
  if (has('matrix')) {
    if (sweep.after) throw new InputError(`This sweep already has a matrix, on line ${sweep.after.at}.`);
    const given = readList(record.matrix, 'matrix', 1, MAX_LOG_ORDER);
    const order = given.length;
    builder.reserve(0, order ** 2);
    const rows = given.map((row, i) => readList(row, `matrix's row ${i + 1}`, order, order));
    sweep.after = {
      at,
      matrix: tabulate(order, order, (i, j) => readComplex(rows[i][j], `entry (${i + 1}, ${j + 1})`)),
    };
  }
}

function logOfFrames(frames: Iterable<TracedFrame>): ChaseLog {
  const builder = new Builder();
  const close = ({ sweep, size, expression, line }: TracedFrame): void => {
    builder.reserve(0, size ** 2);
    if (size > 0) builder.log[sweep].after = { at: line, matrix: evaluate(expression, size) };
  };
  let last: TracedFrame | undefined;
  for (const frame of frames) {
    try {
      readWhole(frame.size, 'order of a trace that is checked', 0, MAX_LOG_ORDER);
      const sweep = builder.sweep(frame.sweep, 0);
      if (last && last.sweep < frame.sweep) close(last);
      if (frame.sweep > 0 && frame.shift) sweep.shifts = [frame.shift.value, ...(frame.shift.others ?? [])];
      for (const factor of frame.sweep > 0 && frame.by ? factorsOf(frame.by) : []) {
        builder.reserve(1, 0);
        sweep.factors.push({ ...factor, at: frame.line });
      }
    } catch (error) {
      throw error instanceof InputError ? new InputError(`Line ${frame.line}: ${error.message}`) : error;
    }
    last = frame;
  }
  // Any other ending may lie in the middle of a sweep.
  if (last?.op === 'deflation') close(last);
  return builder.log;
}

/** Reads a user's log, in CSV or JSON Lines, or one of our traces, whose numbers are in the scale of the matrix drawn. */
export function readChaseLog(input: string | Uint8Array): { log: ChaseLog; header?: TraceHeader } {
  const text = decodeText(input);
  const [isTrace] = readLines(text, (line) => line[0] === '{' && 'format' in readObject(line));
  if (isTrace) {
    const { header, frames } = readTraceLines(text);
    return { header, log: logOfFrames(frames) };
  }
  const builder = new Builder();
  const lines = readLines(text, (line, at) =>
    addRecord(builder, line[0] === '{' ? readObject(line) : readCsvRecord(line), at),
  );
  for (const _line of lines);
  const { log } = builder;
  if (!log.some(({ factors, after }) => after || factors.length > 0)) {
    throw new InputError('The log has neither rotations nor matrices, so there is nothing to compare.');
  }
  const unshifted = log.findIndex(({ shifts }, sweep) => sweep > 0 && shifts.length === 0);
  if (unshifted > 0) {
    const { factors, after } = log[unshifted];
    throw new InputError(
      `Line ${(factors[0] ?? after).at}: Sweep ${unshifted} has no shift. Log 0 for a sweep without one.`,
    );
  }
  return { log };
}
