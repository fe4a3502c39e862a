import { formatScalar } from '../../core/numeric/format.ts';
import type { Rows } from '../../core/numeric/matrix.ts';
import { InputError } from '../../core/problems/input-error.ts';
import { describeProblem, orderOf, type Problem } from '../../core/problems/problem.ts';
import { parse } from '../../formats/parse.ts';
import type { Preview } from './types.ts';

const SHOWN = 4;

function sampleOf(problem: Problem): { caption?: string; rows: Rows } {
  switch (problem.kind) {
    case 'matrix':
      return { rows: problem.rows };
    case 'polynomial':
      return { caption: 'Coefficients, highest degree first', rows: [problem.coefficients] };
    case 'matrix-polynomial':
      return { caption: 'Leading coefficient', rows: problem.coefficients[0] };
    case 'semiseparable':
      return { caption: 'c, s and v', rows: [problem.c, problem.s, problem.v] };
    case 'unitary-plus-low-rank':
      return { caption: 'X', rows: problem.x };
  }
}

const abridge = (row: Rows[number]): string[] => [
  ...row.slice(0, SHOWN).map((x) => formatScalar(x, 3).replaceAll(' ', '')),
  ...(row.length > SHOWN ? ['…'] : []),
];

/** How the text reads, without solving it. */
export function preview(text: string): Preview {
  try {
    const problem = parse(text);
    const { caption, rows } = sampleOf(problem);
    const cells = rows.slice(0, SHOWN).map(abridge);
    if (rows.length > SHOWN) cells.push(cells[0].map(() => '⋮'));
    return { description: describeProblem(problem), order: orderOf(problem), caption, cells };
  } catch (error) {
    if (error instanceof InputError) return { error: error.message, place: error.place };
    throw error;
  }
}
