import type { Rows } from '../core/numeric/matrix.ts';
import { orderOf, type Problem } from '../core/problems/problem.ts';
import { validateProblem } from '../core/problems/validate.ts';
import { readBinary, unpacked } from './binary/read-binary.ts';
import { readCollection } from './collections/read-collection.ts';
import { problemOfFrames, readFrames } from './frame-file.ts';
import { beginsWithFrames } from './run-spec.ts';
import { type Choices, Report } from './shared/report.ts';
import { checkInputSize, decodeText } from './text/decode.ts';
import { readText } from './text/read-text.ts';

export { parseScalar, parseScalars } from './text/typed-values.ts';

const FRAMES = 'frames of a chase';

const transposed = (rows: Rows): Rows => rows.map((_, j) => rows.map((row) => row[j]));

/** What any format leaves open. */
export function oriented(problem: Problem, report: Report): Problem {
  if (report.format === FRAMES) return problem;
  if ((problem.kind === 'matrix' || problem.kind === 'pencil') && orderOf(problem) > 1) {
    const layout = report.choose('layout', 'Orientation', { rows: 'As written', columns: 'Transposed' }, 'rows');
    if (layout === 'rows') return problem;
    return problem.kind === 'matrix'
      ? { kind: 'matrix', rows: transposed(problem.rows) }
      : { kind: 'pencil', a: transposed(problem.a), b: transposed(problem.b) };
  }
  if (report.powersAreExplicit || (problem.kind !== 'polynomial' && problem.kind !== 'matrix-polynomial'))
    return problem;
  const order = report.choose(
    'order',
    'Coefficients',
    { descending: 'Highest degree first', ascending: 'Lowest degree first' },
    'descending',
  );
  return order === 'descending'
    ? problem
    : validateProblem({ ...problem, coefficients: problem.coefficients.toReversed() });
}

function readWritten(input: string | Uint8Array, report: Report): Problem {
  const text = decodeText(input);
  if (beginsWithFrames(text)) {
    report.format = FRAMES;
    return problemOfFrames(readFrames(text));
  }
  return readCollection(text, report) ?? readText(text, report);
}

function readBytes(bytes: Uint8Array, report: Report): Problem {
  checkInputSize(bytes.length);
  const content = unpacked(bytes, report);
  return readBinary(content, report) ?? readWritten(content, report);
}

export const readAsWritten = (input: string | Uint8Array, report: Report): Problem =>
  input instanceof Uint8Array ? readBytes(input, report) : readWritten(input, report);

/** `parse`, telling the report how. */
export const read = (input: string | Uint8Array, report: Report): Problem =>
  oriented(readAsWritten(input, report), report);

/** Reads a problem, finding the format from the content. Throws an InputError that gives the cause and the place. */
export const parse = (input: string | Uint8Array, choices?: Choices): Problem => read(input, new Report(choices));
