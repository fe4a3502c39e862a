import { type CheckSettings, checkLog, type LogCheck } from '../../core/analysis/check/check-log.ts';
import type { ChaseLog } from '../../core/analysis/check/log.ts';
import { replay, startOf } from '../../core/analysis/check/replay.ts';
import type { Options } from '../../core/methods/options.ts';
import { toComplex } from '../../core/numeric/complex.ts';
import { ldexpMatrix, toRows } from '../../core/numeric/matrix.ts';
import { ldexpComplex } from '../../core/numeric/scaling.ts';
import { InputError } from '../../core/problems/input-error.ts';
import { Driver } from '../../core/run/driver.ts';
import { readChaseLog } from '../../formats/chase-log.ts';
import { writeCsvLog } from '../../formats/chase-log-csv.ts';
import { loadSource } from '../../formats/load-source.ts';
import type { RunSpec } from '../../formats/run-spec.ts';
import { checkInputSize } from '../../formats/text/decode.ts';

export interface LogReport extends Omit<LogCheck, 'options'> {
  /** The run that the log was compared with. */
  spec: RunSpec;
  /** How many pairs there were. Only those near the difference cross to the page. */
  compared: number;
  largestGap: number;
  largestTolerance: number;
}

const PAIRS_EITHER_SIDE = 5_000;
const SAMPLE_ENTRIES = 500_000;

const inScale = (log: ChaseLog, exponent: number): ChaseLog =>
  log.map(({ shifts, factors, after }) => ({
    shifts: shifts.map((shift) => ldexpComplex(shift, exponent)),
    factors,
    after: after && { ...after, matrix: ldexpMatrix(after.matrix, exponent) },
  }));

/** A browser refuses to read a file that has changed since it was chosen. */
async function bytesOf(file: Blob): Promise<Uint8Array> {
  checkInputSize(file.size);
  try {
    return new Uint8Array(await file.arrayBuffer());
  } catch {
    const name = file instanceof File ? `The file ${file.name}` : 'The file';
    throw new InputError(`${name} has been rewritten, moved or locked since you chose it. Choose it again.`);
  }
}

/** Without the shifts that an earlier check may have left, since every log brings its own. */
function withoutChosenShifts({ interventions = [], ...options }: Options): Options {
  const others = interventions.filter((item) => !('shift' in item));
  return others.length > 0 ? { ...options, interventions: others } : options;
}

/** A trace brings its own problem and options; any other log is checked against `current`. */
export async function checkChaseLog(
  current: RunSpec,
  input: string | Blob,
  settings?: CheckSettings,
): Promise<LogReport> {
  const { log, header } = readChaseLog(typeof input === 'string' ? input : await bytesOf(input));
  const source = header ? { text: JSON.stringify(header.problem) } : current.source;
  const [problem, given] = [
    header?.problem ?? loadSource(source),
    header?.options ?? withoutChosenShifts(current.options),
  ];
  const scaled = header ? inScale(log, replay(new Driver(problem, { ...given, maxSweeps: 0 })).exponent) : log;
  const { options, pairs, ...check } = checkLog(problem, given, scaled, settings);
  const centre = check.difference ? pairs.indexOf(check.difference) : 0;
  return {
    ...check,
    spec: { source, options },
    pairs: pairs.slice(Math.max(0, centre - PAIRS_EITHER_SIDE), centre + PAIRS_EITHER_SIDE),
    compared: pairs.length,
    largestGap: pairs.reduce((largest, { gap }) => Math.max(largest, gap), 0),
    largestTolerance: pairs.reduce((largest, { tolerance }) => Math.max(largest, tolerance), 0),
  };
}

/** Our own run, free of interventions, as a CSV log: its rotations or, if it is not made of rotations, its matrices. */
export function sampleLog({ source, options: { interventions: _theirs, ...options } }: RunSpec): string {
  const problem = loadSource(source);
  const { log, size } = replay(new Driver(problem, options));
  if (log.length > 1 && log.every(({ factors }) => factors.every((factor) => !('other' in factor))))
    return writeCsvLog(log);
  const maxSweeps = Math.min(log.length - 1, Math.floor(SAMPLE_ENTRIES / size ** 2));
  const matrices = replay(new Driver(problem, { ...options, maxSweeps }), { matrixAfter: () => true });
  return writeCsvLog(matrices.log.map((sweep) => ({ ...sweep, factors: [] })));
}

/** Our matrix at the end of the set-up, as CSV: a row to a line, with real and imaginary parts alternating. */
export function startingMatrix({ source, options }: RunSpec): string {
  const start = startOf(loadSource(source), options);
  const rows = start ? toRows(start) : [];
  return rows.map((row) => `${row.map(toComplex)}\n`).join('');
}
