import type { Rows } from '../core/numeric/matrix.ts';
import { InputError } from '../core/problems/input-error.ts';
import { describeProblem, type Problem } from '../core/problems/problem.ts';
import { oriented, readAsWritten } from './parse.ts';
import type { Report } from './shared/report.ts';

export interface NamedContent {
  name: string;
  content: string | Uint8Array;
}

/** The choices of a file go under its number, as in `2.variable`. */
function readMatrix({ name, content }: NamedContent, number: number, report: Report): { rows: Rows; format: string } {
  const prefix = `${number}.`;
  const own = report.part(prefix);
  try {
    const problem = readAsWritten(content, own);
    if (problem.kind === 'matrix') return { rows: problem.rows, format: own.format };
    throw new InputError(
      `This is a ${describeProblem(problem)}, but each file of a pencil must hold one square matrix.`,
    );
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`${name}: ${error.message.replaceAll('--read ', `--read ${prefix}`)}`);
  } finally {
    report.include(own, prefix, name);
  }
}

/** The pencil whose A and B are in two files, each of any format. */
export function readPair(files: NamedContent[], report: Report): Problem {
  const matrices = files.map((file, k) => ({ name: file.name, ...readMatrix(file, k + 1, report) }));
  const [first, second] = matrices;
  const roles = report.choose('a', 'A is in', { 1: first.name, 2: second.name }, '1');
  const [a, b] = roles === '1' ? matrices : matrices.toReversed();
  const [m, n] = [a.rows.length, b.rows.length];
  if (m !== n) {
    throw new InputError(
      `${a.name} is ${m} × ${m} and ${b.name} is ${n} × ${n}, but a pencil needs two matrices of one size.`,
    );
  }
  report.format = [...new Set([a.format, b.format])].join(' and ');
  report.note(`The pencil is A x = λ B x, with A from ${a.name} and B from ${b.name}.`);
  return oriented({ kind: 'pencil', a: a.rows, b: b.rows }, report);
}

const MASS = /mass/i;

/** Files come from a drop or a picker in no set order. By their names, A goes before B, K before M, and a mass last. */
export const inOrderOfNames = <File extends { name: string }>(files: File[]): File[] =>
  files.toSorted(
    ({ name: a }, { name: b }) =>
      Number(MASS.test(a)) - Number(MASS.test(b)) || a.localeCompare(b, 'en', { numeric: true }),
  );
