import { chooseMethod } from '../../core/methods/registry/choose.ts';
import { METHODS } from '../../core/methods/registry/index.ts';
import { formatScalar } from '../../core/numeric/format.ts';
import type { Rows } from '../../core/numeric/matrix.ts';
import { InputError } from '../../core/problems/input-error.ts';
import { describeProblem, orderOf, type Problem } from '../../core/problems/problem.ts';
import { checkFileCount, loadSource, sourceOfFiles } from '../../formats/load-source.ts';
import { inOrderOfNames } from '../../formats/pair.ts';
import type { OwnSource } from '../../formats/run-spec.ts';
import { readSavedFile } from '../../formats/saved-file.ts';
import { Report } from '../../formats/shared/report.ts';
import { checkInputSize } from '../../formats/text/decode.ts';
import { withoutFlags } from '../../formats/text/shared/mistakes.ts';
import type { Preview } from './types.ts';

const SHOWN = 4;

function sampleOf(problem: Problem): { caption?: string; rows: Rows; below?: Rows } {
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
      return { caption: 'A, and below it B', rows: problem.a, below: problem.b };
  }
}

const abridge = (row: Rows[number]): string[] => [
  ...row.slice(0, SHOWN).map((x) => formatScalar(x, 3).replaceAll(' ', '')),
  ...(row.length > SHOWN ? ['…'] : []),
];

function cornerOf(rows: Rows): string[][] {
  const cells = rows.slice(0, SHOWN).map(abridge);
  return rows.length > SHOWN ? [...cells, cells[0].map(() => '⋮')] : cells;
}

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
    const { caption, rows, below } = sampleOf(problem);
    const cells = [...cornerOf(rows), ...(below ? [[], ...cornerOf(below)] : [])];
    const found = { description: describeProblem(problem), order: orderOf(problem), structure: structureOf(problem) };
    return { ...found, format: report.format, notes, ambiguities, caption, cells };
  } catch (error) {
    if (error instanceof InputError) return { error: withoutFlags(error.message), place: error.place, ambiguities };
    throw error;
  }
}

/** What dropped files are: a saved state, as its link, or a problem. */
export async function fileSource(dropped: File[]): Promise<OwnSource | { link: string }> {
  checkFileCount(dropped.length);
  for (const { size } of dropped) checkInputSize(size);
  const files = await Promise.all(
    inOrderOfNames(dropped).map(async (file) => ({
      name: file.name,
      content: new Uint8Array(await file.arrayBuffer()),
    })),
  );
  const link = files.length === 1 ? readSavedFile(files[0].content) : undefined;
  return link === undefined ? sourceOfFiles(files) : { link };
}
