import type { Problem } from '../core/problems/problem.ts';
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

/** What any format leaves open. */
function oriented(problem: Problem, report: Report): Problem {
  if (report.format === FRAMES) return problem;
  if (problem.kind === 'matrix' && problem.rows.length > 1) {
    const { rows } = problem;
    const layout = report.choose('layout', 'Orientation', { rows: 'As written', columns: 'Transposed' }, 'rows');
    return layout === 'rows' ? problem : { kind: 'matrix', rows: rows.map((_, j) => rows.map((row) => row[j])) };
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

/** `parse`, telling the report how. */
export const read = (input: string | Uint8Array, report: Report): Problem =>
  oriented(input instanceof Uint8Array ? readBytes(input, report) : readWritten(input, report), report);

/** Reads a problem, finding the format from the content. Throws an InputError that gives the cause and the place. */
export const parse = (input: string | Uint8Array, choices?: Choices): Problem => read(input, new Report(choices));
