import { chooseMethod } from '../../core/methods/registry/choose.ts';
import { METHODS } from '../../core/methods/registry/index.ts';
import { formatScalar } from '../../core/numeric/format.ts';
import type { Rows } from '../../core/numeric/matrix.ts';
import { InputError } from '../../core/problems/input-error.ts';
import { describeProblem, orderOf, type Problem } from '../../core/problems/problem.ts';
import { loadSource, sourceOfFile } from '../../formats/load-source.ts';
import type { OwnSource } from '../../formats/run-spec.ts';
import { readSavedFile } from '../../formats/saved-file.ts';
import { Report } from '../../formats/shared/report.ts';
import { checkInputSize } from '../../formats/text/decode.ts';
import { withoutFlags } from '../../formats/text/shared/mistakes.ts';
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
    case 'pencil':
      return { caption: 'A', rows: problem.a };
  }
}

const abridge = (row: Rows[number]): string[] => [
  ...row.slice(0, SHOWN).map((x) => formatScalar(x, 3).replaceAll(' ', '')),
  ...(row.length > SHOWN ? ['…'] : []),
];

/** What `auto` would say, or why no method takes the problem as it stands. */
function structureOf(problem: Problem): string {
  try {
    return `With the method on Automatic: ${chooseMethod(problem, {}, METHODS).reason}`;
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
}

/** How the input reads, without solving it. */
export function preview(source: OwnSource): Preview {
  const report = new Report(source.choices);
  const { notes, ambiguities } = report;
  try {
    const problem = loadSource(source, report);
    const { caption, rows } = sampleOf(problem);
    const cells = rows.slice(0, SHOWN).map(abridge);
    if (rows.length > SHOWN) cells.push(cells[0].map(() => '⋮'));
    const found = { description: describeProblem(problem), order: orderOf(problem), structure: structureOf(problem) };
    return { ...found, format: report.format, notes, ambiguities, caption, cells };
  } catch (error) {
    if (error instanceof InputError) return { error: withoutFlags(error.message), place: error.place, ambiguities };
    throw error;
  }
}

/** What a dropped file is: a saved state, as its link, or a problem. */
export async function fileSource(file: File): Promise<OwnSource | { link: string }> {
  checkInputSize(file.size);
  const bytes = new Uint8Array(await file.arrayBuffer());
  const link = readSavedFile(bytes);
  return link === undefined ? sourceOfFile(file.name, bytes) : { link };
}
