import type { Problem } from '../../../core/problems/problem.ts';
import { asColumn, asRow, type Value } from './evaluation/values.ts';
import type { Workspace } from './workspace.ts';

/** The array that a print-out shows. `problem` is what its text, `code`, was read as. */
export function printedValue(workspace: Workspace, problem: Problem | undefined, code: string): Value {
  const { arrays } = workspace.evaluator;
  if (problem?.kind === 'polynomial') {
    const { coefficients } = problem;
    const vector = arrays.vector(coefficients.length, (k) => coefficients[k]);
    if (vector.rank === 1) return vector;
    const lines = code.split('\n').filter((line) => /\d/.test(line)).length;
    return lines >= coefficients.length && !code.includes('Column') ? asColumn(vector) : asRow(vector);
  }
  if (problem?.kind !== 'matrix') throw workspace.cursor.error('This print-out is not a matrix.');
  const value = arrays.tabulate(problem.rows.length, problem.rows.length, (i, j) => problem.rows[i][j]);
  return /^[Mm]atrix\(|⎡/.test(code) ? { ...value, algebra: 'matrix' } : value;
}
